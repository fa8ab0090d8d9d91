import { autoUpdate, useFloating } from '@floating-ui/react';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { useSwitch } from '../../shared/controls';

export default function App() {
  const [portal, portalSwitch] = useSwitch('Use a portal');
  const [measure, measureSwitch] = useSwitch('Measure the trigger');
  return (
    <>
      <div className="toolbar">
        {portalSwitch}
        {measureSwitch}
      </div>
      <div className="card">
        <span>Invoice 1042, Northwind</span>
        <Actions portal={portal} measure={measure} />
      </div>
    </>
  );
}

function Actions({ portal, measure }: { portal: boolean; measure: boolean }) {
  const [open, setOpen] = useState(true);
  const { refs, floatingStyles } = useFloating({
    placement: 'bottom-end',
    whileElementsMounted: autoUpdate,
  });

  const menu = (
    <div className="menu" ref={refs.setFloating} style={measure ? floatingStyles : undefined}>
      {['Download', 'Duplicate', 'Archive'].map((action) => (
        <button key={action} className="menu-item" onClick={() => setOpen(false)}>
          {action}
        </button>
      ))}
    </div>
  );

  return (
    <div className="anchor">
      <button ref={refs.setReference} aria-expanded={open} onClick={() => setOpen(!open)}>
        Actions
      </button>
      {open && (portal ? createPortal(menu, document.body) : menu)}
    </div>
  );
}
