import { useState } from 'react';

export default function App() {
  const [scrolls, setScrolls] = useState(true);

  return (
    <>
      <label className="toolbar">
        <input type="checkbox" checked={scrolls} onChange={() => setScrolls(!scrolls)} />
        <code>overflow-y: auto</code>
      </label>
      <div className="menu" style={{ overflowY: scrolls ? 'auto' : 'visible' }}>
        <button className="menu-item">Open</button>
        <div className="parent">
          <button className="menu-item">Move to ›</button>
          <div className="menu submenu">
            <button className="menu-item">Archive</button>
            <button className="menu-item">Contracts</button>
          </div>
        </div>
        <button className="menu-item">Download</button>
        <button className="menu-item">Rename</button>
      </div>
    </>
  );
}
