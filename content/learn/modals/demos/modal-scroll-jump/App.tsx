import { useRef, useState } from 'react';
import { Ledger } from '../../shared/Ledger';

export default function App() {
  const dialog = useRef<HTMLDialogElement>(null);
  const [shift, setShift] = useState(0);

  function open(lock: 'none' | 'hidden' | 'gutter') {
    if (!dialog.current) return;
    const before = document.body.offsetWidth;
    // styles.css locks the page according to this attribute.
    dialog.current.dataset.lock = lock;
    dialog.current.showModal();
    setShift(document.body.offsetWidth - before);
  }

  return (
    <>
      <div className="toolbar">
        <button onClick={() => open('none')}>No lock</button>
        <button onClick={() => open('hidden')}>overflow: hidden</button>
        <button onClick={() => open('gutter')}>With a gutter</button>
      </div>
      <Ledger />
      <dialog ref={dialog} className="panel" aria-label="Scroll lock">
        <p>The page grew by {shift} px.</p>
        <p className="muted">Now try to scroll it.</p>
        <button onClick={() => dialog.current?.close()}>Close</button>
      </dialog>
    </>
  );
}
