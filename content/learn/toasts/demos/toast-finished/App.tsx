import { useRef, useState } from 'react';
import { Modal } from '../../../modals/shared/Modal';
import { AlertOutlet, AlertProvider, useAlert } from './alerts';

function Invoices() {
  const alert = useAlert();
  const [open, setOpen] = useState(false);
  const invoice = useRef(1001);
  const send = () => alert(`INV-${invoice.current++} sent.`, 'success');

  return (
    <>
      <div className="toolbar">
        <button onClick={send}>Send</button>
        <button onClick={() => alert('The export has started.')}>Export</button>
        <button onClick={() => alert('The card expires soon.', 'warning')}>Check card</button>
        <button onClick={() => alert('The card was declined.', 'error')}>Charge</button>
        <button onClick={() => setOpen(true)}>Open a dialog</button>
      </div>
      {open && (
        <Modal title="Invoice" onClose={() => setOpen(false)}>
          <button onClick={send}>Send from here</button>
          {/* Toasts move in here for as long as the dialog is open. */}
          <AlertOutlet />
        </Modal>
      )}
    </>
  );
}

export default function App() {
  return (
    <AlertProvider>
      <Invoices />
    </AlertProvider>
  );
}
