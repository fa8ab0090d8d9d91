import { useRef, useState, type PointerEvent } from 'react';
import { createPortal } from 'react-dom';

const INVOICES = ['Northwind', 'Contoso', 'Fabrikam', 'Tailspin', 'Woodgrove', 'Litware'];

interface Drag {
  name: string;
  /** Where the card was when the drag began, in viewport coordinates. */
  box: DOMRect;
  from: { x: number; y: number };
  to: { x: number; y: number };
}

export default function App() {
  const [mode, setMode] = useState('translate');
  const [transformed, setTransformed] = useState(false);
  const [drag, setDrag] = useState<Drag | null>(null);
  const list = useRef<HTMLUListElement>(null);
  const archive = useRef<HTMLDivElement>(null);

  function start(name: string, event: PointerEvent<HTMLElement>) {
    event.currentTarget.setPointerCapture(event.pointerId);
    const from = { x: event.clientX, y: event.clientY };
    setDrag({ name, box: event.currentTarget.getBoundingClientRect(), from, to: from });
  }

  function move(event: PointerEvent<HTMLElement>) {
    if (!drag || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    setDrag({ ...drag, to: { x: event.clientX, y: event.clientY } });
  }

  // A drag held still, so that the modes can be compared.
  function freeze() {
    const card = list.current?.firstElementChild;
    if (drag || !card || !archive.current) return setDrag(null);
    card.scrollIntoView({ block: 'nearest' });
    const box = card.getBoundingClientRect();
    const zone = archive.current.getBoundingClientRect();
    const from = { x: box.left + box.width / 2, y: box.top + box.height / 2 };
    setDrag({ name: 'Northwind', box, from, to: { x: zone.left, y: from.y + 24 } });
  }

  const dx = drag ? drag.to.x - drag.from.x : 0;
  const dy = drag ? drag.to.y - drag.from.y : 0;
  const copy = drag && (
    <div
      className="invoice preview"
      style={{
        position: 'fixed',
        left: drag.box.left + dx,
        top: drag.box.top + dy,
        width: drag.box.width,
      }}
    >
      {drag.name}
    </div>
  );

  return (
    <>
      <div className="toolbar">
        <label>
          Preview{' '}
          <select value={mode} onChange={(event) => setMode(event.target.value)}>
            <option value="translate">The card itself</option>
            <option value="fixed">A fixed copy</option>
            <option value="portal">A fixed copy in a portal</option>
          </select>
        </label>
        <label>
          <input type="checkbox" onChange={(event) => setTransformed(event.target.checked)} />{' '}
          Transform on the panel
        </label>
        <button aria-pressed={drag !== null} onClick={freeze}>
          Freeze a drag
        </button>
      </div>

      <div className="desk">
        <section className="card inbox" style={transformed ? { transform: 'translateX(0)' } : {}}>
          <h2>Inbox</h2>
          <ul ref={list} tabIndex={0} aria-label="Invoices">
            {INVOICES.map((name) => {
              const moving = mode === 'translate' && drag?.name === name;
              return (
                <li
                  key={name}
                  className={moving ? 'invoice preview' : 'invoice'}
                  style={moving ? { translate: `${dx}px ${dy}px` } : {}}
                  onPointerDown={(event) => start(name, event)}
                  onPointerMove={move}
                  onLostPointerCapture={() => setDrag(null)}
                >
                  {name}
                </li>
              );
            })}
            {mode === 'fixed' && drag && <li>{copy}</li>}
            {mode === 'portal' && createPortal(copy, document.body)}
          </ul>
        </section>
        <div ref={archive} className="archive muted">
          Archive
        </div>
      </div>

      {drag && <div className="pointer" style={{ left: drag.to.x, top: drag.to.y }} />}
    </>
  );
}
