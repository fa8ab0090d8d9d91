import { useEffect, useRef, useState } from 'react';

const TRAPS = [
  'overflow: hidden',
  'transform: translateX(0)',
  'contain: paint',
  'clip-path: inset(0)',
  'mask: linear-gradient(#000, #000)',
  'filter: grayscale(1)',
  'opacity: 0',
  'display: none',
  'visibility: hidden',
  'content-visibility: hidden',
  'pointer-events: none',
  'inert',
];

export default function App() {
  const [isPopover, setIsPopover] = useState(false);
  const [trap, setTrap] = useState('overflow: hidden');
  const menu = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (isPopover) menu.current?.showPopover();
  }, [isPopover]);

  return (
    <>
      <div className="toolbar">
        <label>
          <input type="checkbox" onChange={(e) => setIsPopover(e.target.checked)} /> Make it a
          popover
        </label>
        <select aria-label="The card has" onChange={(e) => setTrap(e.target.value)}>
          {TRAPS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>

      {trap !== 'inert' && <style>{`.invoice { ${trap} }`}</style>}
      <div className="card invoice" inert={trap === 'inert'}>
        <span className="trigger">Invoice 1042</span>
        {/* "manual" stays open while you work the controls above. */}
        <div ref={menu} className="menu" popover={isPopover ? 'manual' : undefined}>
          <button className="menu-item">Download</button>
          <button className="menu-item">Duplicate</button>
          <button className="menu-item">Send reminder</button>
          <button className="menu-item">Archive</button>
        </div>
      </div>

      <div className="card banner">z-index: 2147483647</div>
    </>
  );
}
