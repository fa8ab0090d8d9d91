import { useEffect, useState, useSyncExternalStore } from 'react';
import { counted, saveAndRestore } from './locks';

function watchBody(notify: () => void) {
  const observer = new MutationObserver(notify);
  observer.observe(document.body, { attributeFilter: ['style'] });
  return () => observer.disconnect();
}

export default function App() {
  const [mended, setMended] = useState(false);
  const [menu, setMenu] = useState<'closed' | 'open' | 'leaving'>('closed');
  const [dialog, setDialog] = useState(false);
  const value = useSyncExternalStore(watchBody, () => document.body.style.pointerEvents);

  // Each overlay blocks the page for as long as it is on screen.
  const lock = mended ? counted : saveAndRestore;
  const menuShown = menu !== 'closed';
  useEffect(() => (menuShown ? lock() : undefined), [menuShown, lock]);
  useEffect(() => (dialog ? lock() : undefined), [dialog, lock]);

  function rename() {
    setMenu('leaving');
    setDialog(true);
  }

  return (
    <>
      <label className="toolbar">
        <input type="checkbox" checked={mended} onChange={() => setMended(!mended)} />
        Count the locks
      </label>
      <p role="status">
        <code>body pointer-events: {value || 'auto'}</code>
      </p>
      <div className="toolbar">
        <button onClick={() => setMenu('open')}>Options</button>
        {value && !menuShown && !dialog && (
          <button className="rescue" onClick={() => (document.body.style.pointerEvents = '')}>
            Stuck. Free the page
          </button>
        )}
      </div>
      {menuShown && (
        <div className={`menu ${menu}`} onAnimationEnd={() => setMenu('closed')}>
          <button autoFocus className="menu-item" onClick={rename}>
            Rename…
          </button>
        </div>
      )}
      {dialog && (
        <div role="dialog" aria-label="Rename" className="panel">
          <p>Close this, then try Options again.</p>
          <button autoFocus onClick={() => setDialog(false)}>
            Close
          </button>
        </div>
      )}
    </>
  );
}
