import { usePanel } from '../../shared/usePanel';
import '../../shared/card.css';

export default function App() {
  const { open, trigger, panel } = usePanel();
  return (
    <div className="card">
      Invoice INV-1042
      <button {...trigger}>Details</button>
      {open && (
        <div className="panel" {...panel}>
          <p>Sent on 3 March. Due in 12 days.</p>
        </div>
      )}
    </div>
  );
}
