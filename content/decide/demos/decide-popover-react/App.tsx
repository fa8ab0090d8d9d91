import { useId, useLayoutEffect, useRef, useState } from 'react';
import { follow } from '../../shared/follow';
import '../../shared/card.css';

export default function App() {
  const id = useId();
  const trigger = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    if (open && trigger.current && panel.current) return follow(trigger.current, panel.current);
  }, [open]);

  return (
    <div className="card">
      Invoice INV-1042
      <button ref={trigger} popoverTarget={id}>
        Details
      </button>
      <div
        ref={panel}
        id={id}
        className="panel"
        popover="auto"
        onBeforeToggle={({ newState }) => setOpen(newState === 'open')}
      >
        <p>Sent on 3 March. Due in 12 days.</p>
      </div>
    </div>
  );
}
