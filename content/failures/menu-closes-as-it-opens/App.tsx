import { useEffect, useRef, useState } from 'react';

export default function App() {
  const [open, setOpen] = useState(false);
  const [dismissals, setDismissals] = useState(0);
  const inside = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!open) return;
    function onClick(event: MouseEvent) {
      if (inside.current?.contains(event.target as Node)) return;
      setOpen(false);
      setDismissals((count) => count + 1);
    }
    const listening = new AbortController();
    const signal = listening.signal;
    document.addEventListener('click', onClick, { signal });
    return () => listening.abort();
  }, [open]);

  return (
    <div className="card">
      <p role="status">Closed by an outside click: {dismissals}</p>
      <div className="dropdown">
        <button onClick={() => setOpen(!open)}>Actions</button>
        {open && (
          <div className="menu" ref={inside}>
            <button className="menu-item">Send reminder</button>
            <button className="menu-item">Download PDF</button>
          </div>
        )}
      </div>
    </div>
  );
}
