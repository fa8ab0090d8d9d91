import { useState, type CSSProperties } from 'react';
import { createPortal } from 'react-dom';
import './styles.css';

function Menu({ style }: { style: CSSProperties }) {
  return (
    <div id="overlay" className="menu" style={style}>
      <button className="menu-item">Duplicate</button>
      <button className="menu-item">Send reminder</button>
      <button className="menu-item">Archive</button>
    </div>
  );
}

export default function App() {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);
  const [open, setOpen] = useState(false);
  const menu = <Menu style={{ position: 'fixed', top: 110, left: 49, zIndex: 2147483647 }} />;

  return (
    <>
      <button id="edit" onClick={() => dialog?.showModal()}>
        Edit invoice
      </button>
      <dialog
        id="dialog"
        className="panel"
        aria-label="Invoice"
        ref={setDialog}
        onClose={() => setOpen(false)}
      >
        <button id="trigger" onClick={() => setOpen(!open)}>
          Actions
        </button>
        {open && createPortal(menu, document.body)}
      </dialog>
    </>
  );
}
