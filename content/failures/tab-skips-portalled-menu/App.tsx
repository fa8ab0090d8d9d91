import { useState } from 'react';
import { Menu } from '../shared/Menu';

export default function App() {
  const [anchor, setAnchor] = useState<HTMLElement>();

  function close() {
    setAnchor(undefined);
  }

  return (
    <div className="card toolbar">
      <button onClick={(event) => (anchor ? close() : setAnchor(event.currentTarget))}>
        Actions
      </button>
      {anchor && (
        <Menu anchor={anchor}>
          <button className="menu-item" onClick={close}>
            Rename
          </button>
          <button className="menu-item" onClick={close}>
            Duplicate
          </button>
        </Menu>
      )}
      <button>Export</button>
      <button>Print</button>
    </div>
  );
}
