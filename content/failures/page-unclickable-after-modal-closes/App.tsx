import { useState } from 'react';
import { Menu } from '../shared/Menu';
import { Modal } from '../shared/Modal';
import { BlockPage } from './BlockPage';

export default function App() {
  const [anchor, setAnchor] = useState<Element>();
  const [asking, setAsking] = useState(false);

  function ask() {
    setAsking(true);
    // The time that an exit animation would take.
    setTimeout(() => setAnchor(undefined), 150);
  }

  return (
    <div className="card">
      <h2>Invoice 1042</h2>
      <button onClick={(event) => setAnchor(event.currentTarget)}>Actions</button>
      {anchor && (
        <Menu anchor={anchor}>
          <BlockPage />
          <button className="menu-item" onClick={ask}>
            Delete
          </button>
        </Menu>
      )}
      {asking && (
        <Modal title="Delete this invoice?">
          <BlockPage />
          <button onClick={() => setAsking(false)}>Cancel</button>
        </Modal>
      )}
    </div>
  );
}
