import { useState, type MouseEvent } from 'react';
import { Modal } from '../shared/Modal';

export default function App() {
  const [clicks, setClicks] = useState(0);
  const [asking, setAsking] = useState(false);

  function ask(event: MouseEvent) {
    event.stopPropagation();
    setAsking(true);
  }

  const confirmation = asking && (
    <Modal title="Delete this invoice?">
      <button onClick={() => setAsking(false)}>Cancel</button>
    </Modal>
  );

  return (
    <>
      <div className="card" onClick={() => setClicks(clicks + 1)}>
        <h2>Invoice 1042</h2>
        <button onClick={ask}>Delete</button>
        {confirmation}
      </div>
      <p role="status">Clicks on the card: {clicks}</p>
    </>
  );
}
