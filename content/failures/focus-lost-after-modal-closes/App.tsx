import { useEffect, useState } from 'react';
import { Modal } from '../shared/Modal';

export default function App() {
  const [open, setOpen] = useState(false);
  const [focused, setFocused] = useState('');

  useEffect(() => {
    const element = document.activeElement;
    setFocused(element instanceof HTMLButtonElement ? element.innerText : 'body');
  }, [open]);

  function close() {
    setOpen(false);
  }

  return (
    <>
      <div className="card">
        <h2>Invoice 1042</h2>
        <button onClick={() => setOpen(true)}>Delete</button>
      </div>
      <p role="status">Focus is on: {focused}</p>
      {open && (
        <Modal title="Delete this invoice?">
          <button autoFocus onClick={close}>
            Cancel
          </button>
        </Modal>
      )}
    </>
  );
}
