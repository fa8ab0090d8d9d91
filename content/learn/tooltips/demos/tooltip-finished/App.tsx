import { useState } from 'react';
import { Tooltip, TooltipProvider } from './Tooltip';

const ACTIONS = [
  { name: 'Export', hint: 'Saves every row as a CSV file', done: 'Exported.' },
  { name: 'Remind', hint: 'Emails customers who are overdue', done: 'Reminders sent.' },
  { name: 'Archive', hint: 'Hides paid invoices from this list', done: 'Archived.' },
];

export default function App() {
  const [status, setStatus] = useState('');

  return (
    <TooltipProvider>
      <p className="muted">Rest on a button, then slide along the row. Try Tab and Escape.</p>
      <div className="card toolbar">
        {ACTIONS.map(({ name, hint, done }) => (
          <Tooltip key={name} text={hint}>
            {(id) => (
              <button aria-describedby={id} onClick={() => setStatus(done)}>
                {name}
              </button>
            )}
          </Tooltip>
        ))}
      </div>
      <p role="status">{status}</p>
    </TooltipProvider>
  );
}
