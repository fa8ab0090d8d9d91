import { useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { useSwitch } from '../../shared/controls';

export default function App() {
  const [raised, raisedSwitch] = useSwitch('z-index: 2147483647');
  const [undone, setUndone] = useState(0);
  const dialog = useRef<HTMLDialogElement>(null);

  return (
    <>
      <header>Billing</header>
      <div className="toolbar">
        {raisedSwitch}
        <button onClick={() => dialog.current?.showModal()}>Open a modal dialog</button>
      </div>

      {createPortal(
        <div className="toast" style={{ zIndex: raised ? 2147483647 : undefined }}>
          Invoice archived
          <button onClick={() => setUndone(undone + 1)}>Undo ({undone})</button>
        </div>,
        document.body,
      )}

      <dialog ref={dialog} className="panel" aria-label="Settings">
        <p>No z-index here.</p>
        <button onClick={() => dialog.current?.close()}>Close</button>
      </dialog>
    </>
  );
}
