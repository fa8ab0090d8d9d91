import { useRef, useState } from 'react';
import { createPortal } from 'react-dom';

function Content({ onClose }: { onClose: () => void }) {
  return (
    <>
      <h2>Change plan</h2>
      <p>Try Tab, then Escape.</p>
      <button onClick={onClose}>Close</button>
    </>
  );
}

export default function App() {
  const [way, setWay] = useState<'absolute' | 'fixed' | 'portal' | null>(null);
  const dialog = useRef<HTMLDialogElement>(null);

  const modal = way && (
    <div className="backdrop" style={{ position: way === 'absolute' ? 'absolute' : 'fixed' }}>
      <div className="panel">
        <Content onClose={() => setWay(null)} />
      </div>
    </div>
  );

  return (
    <>
      <header>Northwind billing</header>
      <section className="card">
        <h2>Team plan</h2>
        <div className="toolbar">
          <button onClick={() => setWay('absolute')}>Inline, absolute</button>
          <button onClick={() => setWay('fixed')}>Inline, fixed</button>
          <button onClick={() => setWay('portal')}>Portal</button>
          <button onClick={() => dialog.current?.showModal()}>Dialog</button>
        </div>
        {way === 'portal' ? createPortal(modal, document.body) : modal}
        <dialog ref={dialog} className="panel" aria-label="Change plan">
          <Content onClose={() => dialog.current?.close()} />
        </dialog>
      </section>
    </>
  );
}
