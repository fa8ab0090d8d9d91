import { useState } from 'react';
import { createPortal } from 'react-dom';
import { useChoice } from '../../shared/controls';

export default function App() {
  const [target, targetChoice] = useChoice('Render', ['in place', 'in body', 'in #modal-root']);
  const [open, setOpen] = useState(true);

  const container = {
    'in place': null,
    'in body': document.body,
    'in #modal-root': document.getElementById('modal-root'),
  }[target];
  const sheet = <Sheet onClose={() => setOpen(false)} />;

  return (
    <>
      <div className="toolbar">{targetChoice}</div>
      <div className="card">
        <h2>Quarterly report</h2>
        <button onClick={() => setOpen(true)}>Share</button>
        {open && (container ? createPortal(sheet, container) : sheet)} <button>Print</button>
      </div>
    </>
  );
}

function Sheet({ onClose }: { onClose: () => void }) {
  return (
    <div className="sheet panel">
      <span>Anyone with the link can view.</span>
      <button onClick={onClose}>Done</button>
    </div>
  );
}
