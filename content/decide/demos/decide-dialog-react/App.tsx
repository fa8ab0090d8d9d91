import { useRef } from 'react';
import '../../shared/card.css';

export default function App() {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <div className="card">
      Invoice INV-1042
      <button onClick={() => dialog.current?.showModal()}>Details</button>
      <dialog ref={dialog} className="panel" aria-label="Details">
        <p>Sent on 3 March. Due in 12 days.</p>
        <form method="dialog">
          <button>Close</button>
        </form>
      </dialog>
    </div>
  );
}
