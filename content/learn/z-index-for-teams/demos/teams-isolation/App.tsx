import { autoUpdate, flip, offset, useFloating } from '@floating-ui/react';
import { useEffect, useState } from 'react';
import '../../shared/tokens.css';

export default function App() {
  const [isolate, setIsolate] = useState(false);
  const [topLayer, setTopLayer] = useState(false);

  return (
    <div className={isolate ? 'page isolated' : 'page'}>
      <header className="toolbar header">
        <label>
          <input type="checkbox" onChange={(event) => setIsolate(event.target.checked)} /> Isolate
          the cards
        </label>
        <label>
          <input type="checkbox" onChange={(event) => setTopLayer(event.target.checked)} /> Details
          in the top layer
        </label>
      </header>

      {['Starter', 'Team', 'Business', 'Enterprise', 'Education'].map((name) => (
        <section key={name} className="card plan" aria-label={name}>
          <span className="badge">Save 20%</span>
          <h2>{name}</h2>
          <Details key={String(topLayer)} topLayer={topLayer} />
        </section>
      ))}
    </div>
  );
}

function Details({ topLayer }: { topLayer: boolean }) {
  const [open, setOpen] = useState(false);
  const { refs, elements, floatingStyles } = useFloating({
    strategy: topLayer ? 'fixed' : 'absolute',
    placement: 'bottom-start',
    middleware: [offset(4), flip()],
    whileElementsMounted: autoUpdate,
  });

  useEffect(() => {
    if (topLayer) elements.floating?.togglePopover(true);
  }, [topLayer, elements.floating]);

  return (
    <>
      <button ref={refs.setReference} aria-expanded={open} onClick={() => setOpen(!open)}>
        Details
      </button>
      {open && (
        <ul
          ref={refs.setFloating}
          className="panel details"
          style={floatingStyles}
          popover={topLayer ? 'manual' : undefined}
        >
          <li>Unlimited invoices</li>
          <li>Automatic reminders</li>
          <li>Export to CSV</li>
        </ul>
      )}
    </>
  );
}
