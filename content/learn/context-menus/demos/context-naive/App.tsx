import { useState } from 'react';

function show(popover: HTMLElement | null) {
  popover?.showPopover();
}

export default function App() {
  const [point, setPoint] = useState<{ left: number; top: number } | null>(null);
  const [asPopover, setAsPopover] = useState(false);

  return (
    <div className="page" onClick={() => setPoint(null)}>
      <label className="toolbar">
        <input type="checkbox" checked={asPopover} onChange={() => setAsPopover(!asPopover)} />
        Make it a popover
      </label>
      <div
        className="card canvas"
        onContextMenu={(event) => {
          event.preventDefault();
          setPoint({ left: event.clientX, top: event.clientY });
        }}
      >
        Right-click here, then in the bottom corner.
        {point && (
          <div
            className="menu"
            style={point}
            popover={asPopover ? 'manual' : undefined}
            ref={asPopover ? show : undefined}
          >
            <button className="menu-item">Open</button>
            <button className="menu-item">Rename</button>
            <button className="menu-item">Download</button>
          </div>
        )}
      </div>
    </div>
  );
}
