import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import '../../shared/sheet.css';

export default function App() {
  const [open, setOpen] = useState(false);
  const [moveIn, setMoveIn] = useState(false);
  const [behind, setBehind] = useState('nothing');
  const [giveBack, setGiveBack] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const field = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (!open) return;
    const opener = trigger.current;
    if (moveIn) field.current?.focus();

    function onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Escape') setOpen(false);
    }
    document.addEventListener('keydown', onKeyDown);
    return () => {
      document.removeEventListener('keydown', onKeyDown);
      // This runs after React has removed `inert`. Any sooner, and `focus()` would do nothing.
      if (giveBack) opener?.focus();
    };
  }, [open, moveIn, giveBack]);

  return (
    <main
      inert={open && behind === 'inert'}
      aria-hidden={(open && behind === 'aria-hidden') || undefined}
    >
      <div className="toolbar">
        <label>
          <input type="checkbox" onChange={(event) => setMoveIn(event.target.checked)} /> Move focus
          in
        </label>
        <label>
          Page gets{' '}
          <select
            aria-label="Page gets"
            value={behind}
            onChange={(event) => setBehind(event.target.value)}
          >
            <option>nothing</option>
            <option>aria-hidden</option>
            <option>inert</option>
          </select>
        </label>
        <label>
          <input type="checkbox" onChange={(event) => setGiveBack(event.target.checked)} /> Return
          focus
        </label>
      </div>
      <section className="card">
        <h2>Quarterly report</h2>
        <button ref={trigger} onClick={() => setOpen(true)}>
          Rename
        </button>{' '}
        <button>Archive</button>
      </section>

      {open &&
        createPortal(
          <div className="backdrop" style={{ alignItems: 'end', paddingBottom: 12 }}>
            <div className="panel sheet" role="dialog" aria-modal aria-labelledby="title">
              <h2 id="title">Rename report</h2>
              <label>
                Name <input ref={field} size={14} defaultValue="Quarterly report" />
              </label>
              <div className="toolbar">
                <button onClick={() => setOpen(false)}>Close</button>
              </div>
            </div>
          </div>,
          document.body,
        )}
    </main>
  );
}
