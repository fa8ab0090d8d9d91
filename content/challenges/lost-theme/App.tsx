import { useState, type CSSProperties } from 'react';
import { createPortal } from 'react-dom';
import './styles.css';

function Menu({ style }: { style: CSSProperties }) {
  return (
    <div id="overlay" className="menu" style={style}>
      <button className="menu-item">Duplicate</button>
      <button className="menu-item">Send reminder</button>
      <button className="menu-item">Archive</button>
    </div>
  );
}

export default function App() {
  const [open, setOpen] = useState(false);
  const menu = <Menu style={{ position: 'fixed', top: 70, left: 33 }} />;

  return (
    <>
      <section id="section" className="card brand">
        <button id="trigger" onClick={() => setOpen(!open)}>
          Actions
        </button>
        {open && createPortal(menu, document.body)}
      </section>
      <p id="plain" className="card">
        The rest of the page.
      </p>
    </>
  );
}
