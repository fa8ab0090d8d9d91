import { useState } from 'react';
import { Menu } from '../shared/Menu';

export default function App() {
  const [anchor, setAnchor] = useState<Element>();
  const close = () => setAnchor(undefined);
  return (
    <div className="card plum">
      <h2>Orbit</h2>
      <button onClick={(event) => (anchor ? close() : setAnchor(event.currentTarget))}>
        Account
      </button>
      {anchor && (
        <Menu anchor={anchor}>
          {['Profile', 'Sign out'].map((item) => (
            <button key={item} className="menu-item" onClick={close}>
              {item}
            </button>
          ))}
        </Menu>
      )}
    </div>
  );
}
