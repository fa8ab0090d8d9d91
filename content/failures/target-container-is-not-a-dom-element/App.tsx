import { useRef, useState } from 'react';
import { createPortal } from 'react-dom';

function Editor({ onDone }: { onDone(): void }) {
  const slot = useRef<HTMLDivElement>(null);
  const save = <button onClick={onDone}>Save</button>;
  return (
    <>
      <div className="toolbar" ref={slot} />
      <input aria-label="Customer" defaultValue="Globex" />
      {createPortal(save, slot.current as Element)}
    </>
  );
}

export default function App() {
  const [editing, setEditing] = useState(false);
  return (
    <div className="card">
      <h2>Invoice 1042</h2>
      {editing ? (
        <Editor onDone={() => setEditing(false)} />
      ) : (
        <button onClick={() => setEditing(true)}>Edit</button>
      )}
    </div>
  );
}
