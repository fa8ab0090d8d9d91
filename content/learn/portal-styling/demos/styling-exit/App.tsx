import { useState } from 'react';
import { createPortal } from 'react-dom';
import { useSwitch } from '../../../portals/shared/controls';
import { usePresence } from './usePresence';

export default function App() {
  const [wait, waitSwitch] = useSwitch('Wait for the exit');
  const [open, setOpen] = useState(false);
  const { present, ref } = usePresence<HTMLDivElement>(open);

  return (
    <div className="toolbar">
      <button aria-expanded={open} onClick={() => setOpen(!open)}>
        Details
      </button>
      {waitSwitch}
      {(wait ? present : open) &&
        createPortal(
          <div ref={ref} className="sheet panel" data-open={open} inert={!open}>
            <h2>Invoice 1042</h2>
            Northwind paid €1,280 by bank transfer.
          </div>,
          document.body,
        )}
    </div>
  );
}
