import { useId, useRef, useState } from 'react';
import { Ledger } from '../../shared/Ledger';
import { Modal } from '../../shared/Modal';

interface EditorProps {
  name: string;
  onDone: (status: string, name?: string) => void;
}

function Editor({ name, onDone }: EditorProps) {
  const [draft, setDraft] = useState(name);
  const [confirming, setConfirming] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const keep = useRef<HTMLButtonElement>(null);
  const warningId = useId();

  return (
    <Modal title="Edit customer" initialFocus={input} onClose={() => onDone('')}>
      <form action={() => onDone('Saved.', draft)}>
        <label>
          Name
          <input ref={input} required value={draft} onChange={(e) => setDraft(e.target.value)} />
        </label>
        <div className="modal-actions">
          <button type="button" onClick={() => setConfirming(true)}>
            Archive…
          </button>
          <button className="primary">Save</button>
        </div>
      </form>

      {confirming && (
        <Modal
          title={`Archive ${name}?`}
          role="alertdialog"
          describedBy={warningId}
          initialFocus={keep}
          onClose={() => setConfirming(false)}
        >
          <p id={warningId}>Its invoices will be hidden.</p>
          <div className="modal-actions">
            <button ref={keep} onClick={() => setConfirming(false)}>
              Keep
            </button>
            <button onClick={() => onDone('Archived.')}>Archive</button>
          </div>
        </Modal>
      )}
    </Modal>
  );
}

export default function App() {
  const [name, setName] = useState('Northwind');
  const [editing, setEditing] = useState(false);
  const [status, setStatus] = useState('');

  function finish(newStatus: string, newName = name) {
    setStatus(newStatus);
    setName(newName);
    setEditing(false);
  }

  return (
    <>
      <h1>{name}</h1>
      <div className="toolbar">
        <button onClick={() => setEditing(true)}>Edit customer</button>
        <span role="status">{status}</span>
      </div>
      {editing && <Editor name={name} onDone={finish} />}
      <Ledger />
    </>
  );
}
