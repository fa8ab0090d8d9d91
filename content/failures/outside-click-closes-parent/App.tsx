import { useState } from 'react';
import { Menu } from '../shared/Menu';
import { Panel } from './Panel';

function Select({ onPick }: { onPick(status: string): void }) {
  const [anchor, setAnchor] = useState<Element>();

  function pick(status: string) {
    onPick(status);
    setAnchor(undefined);
  }

  return (
    <>
      <button onClick={(event) => setAnchor(event.currentTarget)}>Status</button>
      {anchor && (
        <Menu anchor={anchor}>
          {['Paid', 'Overdue'].map((status) => (
            <button key={status} className="menu-item" onClick={() => pick(status)}>
              {status}
            </button>
          ))}
        </Menu>
      )}
    </>
  );
}

export default function App() {
  const [open, setOpen] = useState(false);
  const [status, setStatus] = useState('All');
  return (
    <>
      <div className="toolbar">
        <button onClick={() => setOpen(true)}>Filters</button>
        <span role="status">Showing: {status}</span>
      </div>
      {open && (
        <Panel onClose={() => setOpen(false)}>
          <Select onPick={setStatus} />
        </Panel>
      )}
    </>
  );
}
