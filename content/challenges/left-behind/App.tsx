import { offset, useFloating } from '@floating-ui/react';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import './styles.css';

export default function App() {
  const [open, setOpen] = useState(false);
  const { refs, floatingStyles } = useFloating({
    placement: 'bottom-start',
    middleware: [offset(4)],
  });
  const menu = (
    <div id="overlay" className="menu" ref={refs.setFloating} style={floatingStyles}>
      <button className="menu-item">Duplicate</button>
      <button className="menu-item">Send reminder</button>
      <button className="menu-item">Archive</button>
    </div>
  );

  return (
    <div id="list" className="card list">
      <p>INV-1039</p>
      <p>INV-1040</p>
      <button id="trigger" ref={refs.setReference} onClick={() => setOpen(!open)}>
        Actions
      </button>
      {open && createPortal(menu, document.body)}
    </div>
  );
}
