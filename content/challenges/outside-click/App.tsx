import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import './styles.css';

function Status() {
  const [open, setOpen] = useState(false);
  const list = (
    <div className="menu list">
      <button id="option" className="menu-item" onClick={() => setOpen(false)}>
        Overdue
      </button>
    </div>
  );
  return (
    <>
      <button id="status" onClick={() => setOpen(true)}>
        Status
      </button>
      {open && createPortal(list, document.body)}
    </>
  );
}

export default function App() {
  const [open, setOpen] = useState(false);
  const popover = useRef<HTMLDivElement>(null);

  useEffect(() => {
    function onPress(event: PointerEvent) {
      if (!popover.current?.contains(event.target as Node)) setOpen(false);
    }
    document.addEventListener('pointerdown', onPress);
    return () => document.removeEventListener('pointerdown', onPress);
  }, []);

  return (
    <>
      <h1 id="title">Invoices</h1>
      <button id="trigger" onClick={() => setOpen(true)}>
        Filters
      </button>
      {open && (
        <div id="overlay" className="panel filters" ref={popover}>
          <Status />
        </div>
      )}
    </>
  );
}
