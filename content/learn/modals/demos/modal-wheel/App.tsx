import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { Ledger } from '../../shared/Ledger';

type Setup = 'broken' | 'inside' | 'overflow';

function Dialog({ setup, onClose }: { setup: Setup; onClose: () => void }) {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (setup === 'overflow') return;
    // The lock: cancel scrolling that starts outside the dialog's element.
    function block(event: Event) {
      if (!ref.current?.contains(event.target as Node)) event.preventDefault();
    }
    document.addEventListener('wheel', block, { passive: false });
    document.addEventListener('touchmove', block, { passive: false });
    return () => {
      document.removeEventListener('wheel', block);
      document.removeEventListener('touchmove', block);
    };
  }, [setup]);

  // Stands in for the open list of a select.
  const list = (
    <ul className="menu years" tabIndex={0} aria-label="Years">
      {Array.from({ length: 30 }, (_, index) => (
        <li key={index} className="menu-item">
          {2026 - index}
        </li>
      ))}
    </ul>
  );

  return (
    <div className="backdrop" data-setup={setup}>
      <div ref={ref} role="dialog" aria-label="Tax year" className="panel">
        <span>Scroll the years</span>
        <button autoFocus onClick={onClose}>
          Close
        </button>
        {setup === 'inside' ? list : createPortal(list, document.body)}
      </div>
    </div>
  );
}

export default function App() {
  const [setup, setSetup] = useState<Setup | null>(null);

  return (
    <>
      <div className="toolbar">
        <button onClick={() => setSetup('broken')}>List in a portal</button>
        <button onClick={() => setSetup('inside')}>List in the dialog</button>
        <button onClick={() => setSetup('overflow')}>Lock with overflow</button>
      </div>
      <Ledger />
      {setup && <Dialog setup={setup} onClose={() => setSetup(null)} />}
    </>
  );
}
