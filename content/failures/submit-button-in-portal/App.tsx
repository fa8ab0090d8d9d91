import { useState, type SyntheticEvent } from 'react';
import { Modal } from '../shared/Modal';

export default function App() {
  const [asking, setAsking] = useState(false);
  const [sent, setSent] = useState(0);

  function send(event: SyntheticEvent) {
    event.preventDefault();
    setSent(sent + 1);
    setAsking(false);
  }

  return (
    <form onSubmit={send}>
      <div className="card toolbar">
        <input aria-label="Email" defaultValue="billing@globex.example" />
        <button type="button" onClick={() => setAsking(true)}>
          Invite
        </button>
      </div>
      <p role="status">Invitations sent: {sent}</p>
      {asking && (
        <Modal title="Send the invitation?">
          <button type="submit">Send</button>{' '}
          <button type="button" onClick={() => setAsking(false)}>
            Cancel
          </button>
        </Modal>
      )}
    </form>
  );
}
