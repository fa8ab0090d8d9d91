import { useState } from 'react';
import { Menu } from '../shared/Menu';
import { Modal } from '../shared/Modal';
import { OnEscape } from './OnEscape';

function RegionSelect() {
  const [anchor, setAnchor] = useState<Element>();
  const close = () => setAnchor(undefined);
  return (
    <>
      <button onClick={(event) => setAnchor(event.currentTarget)}>Region</button>
      {anchor && (
        <Menu anchor={anchor}>
          <OnEscape run={close} />
          {['Frankfurt', 'Dublin'].map((region) => (
            <button key={region} className="menu-item" onClick={close}>
              {region}
            </button>
          ))}
        </Menu>
      )}
    </>
  );
}

export default function App() {
  const [open, setOpen] = useState(false);
  return (
    <div className="card">
      <h2>Workspaces</h2>
      <button onClick={() => setOpen(true)}>New workspace</button>
      {open && (
        <Modal title="Where should it run?">
          <OnEscape run={() => setOpen(false)} />
          <RegionSelect /> <button onClick={() => setOpen(false)}>Cancel</button>
        </Modal>
      )}
    </div>
  );
}
