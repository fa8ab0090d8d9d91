import { useState } from 'react';
import { createPortal } from 'react-dom';
import './styles.css';

function Delete() {
  const [asking, setAsking] = useState(false);
  const confirmation = (
    <div id="overlay" className="panel confirm">
      <p>Delete this invoice?</p>
      <button id="cancel" onClick={() => setAsking(false)}>
        Cancel
      </button>
    </div>
  );
  return (
    <>
      <button
        id="trigger"
        onClick={(event) => {
          event.stopPropagation();
          setAsking(true);
        }}
      >
        Delete
      </button>
      {asking && createPortal(confirmation, document.body)}
    </>
  );
}

export default function App() {
  const [opened, setOpened] = useState(false);
  return (
    <div id="row" className="card" onClick={() => setOpened(true)}>
      <p id="name">INV-1041</p>
      <Delete />
      {opened && <p id="details">Sent on 3 March.</p>}
    </div>
  );
}
