import { useState, type CSSProperties } from 'react';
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
  const [box, setBox] = useState<DOMRect>();
  const place = box && { top: box.bottom + 4, left: box.left };

  return (
    <section id="card" className="card slide">
      <button
        id="trigger"
        onClick={(event) => setBox(box ? undefined : event.currentTarget.getBoundingClientRect())}
      >
        Actions
      </button>
      {place && <Menu style={{ position: 'fixed', ...place }} />}
    </section>
  );
}
