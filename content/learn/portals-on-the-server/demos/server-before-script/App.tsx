import { useEffect, useRef, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Portal } from '../../shared/Portal';

function Page() {
  const [open, setOpen] = useState(false);
  return (
    <div className="card toolbar">
      <button onClick={() => setOpen(!open)}>Portal help</button>
      {open && (
        <Portal>
          <p className="help panel">I needed JavaScript.</p>
        </Portal>
      )}

      <button popoverTarget="help">Popover help</button>
      <p id="help" popover="auto" className="help panel">
        I came with the HTML.
      </p>
    </div>
  );
}

const html = { __html: renderToString(<Page />) };

export default function App() {
  const stage = useRef<HTMLDivElement>(null);
  const [hydrated, setHydrated] = useState(false);

  useEffect(() => {
    if (!hydrated || !stage.current) return;
    const root = hydrateRoot(stage.current, <Page />);
    return () => queueMicrotask(() => root.unmount());
  }, [hydrated]);

  return (
    <>
      <div className="toolbar">
        <button className="primary" onClick={() => setHydrated(true)}>
          Hydrate
        </button>
        <span role="status">{hydrated ? 'React has taken over' : 'Server HTML only'}</span>
      </div>
      <div ref={stage} dangerouslySetInnerHTML={html} />
    </>
  );
}
