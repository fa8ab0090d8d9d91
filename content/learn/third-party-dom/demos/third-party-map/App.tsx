import { createContext, useContext, useEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createMap, type Popup } from './map-library';

const Currency = createContext('GBP');

export default function App() {
  const [currency, setCurrency] = useState('EUR');
  const [mode, setMode] = useState('root');
  const [booked, setBooked] = useState(0);
  const [popup, setPopup] = useState<Popup | null>(null);
  const container = useRef<HTMLDivElement>(null);
  const slot = document.getElementById('bookings');

  useEffect(() => {
    if (!container.current) return;
    const map = createMap(container.current, { onPopup: setPopup });
    return () => map.destroy();
  }, []);

  const offer = popup && <Offer name={popup.name} onBook={() => setBooked((n) => n + 1)} />;

  return (
    <Currency value={currency}>
      <div className="toolbar">
        <label>
          Popup{' '}
          <select value={mode} onChange={(event) => setMode(event.target.value)}>
            <option value="root">A second root</option>
            <option value="portal">A portal</option>
          </select>
        </label>
        <label>
          Currency{' '}
          <select value={currency} onChange={(event) => setCurrency(event.target.value)}>
            <option>EUR</option>
            <option>USD</option>
            <option>GBP</option>
          </select>
        </label>
      </div>

      {/* No children here: everything inside belongs to the library. */}
      <div ref={container} className="map" />

      {popup && mode === 'portal' && createPortal(offer, popup.node)}
      {popup && mode === 'root' && <SecondRoot node={popup.node}>{offer}</SecondRoot>}
      {slot && createPortal(<span role="status">Bookings: {booked}</span>, slot)}
    </Currency>
  );
}

function Offer({ name, onBook }: { name: string; onBook: () => void }) {
  const currency = useContext(Currency);
  return (
    <>
      <p>
        <strong>{name}</strong>, paid in {currency}
      </p>
      <button className="primary" onClick={onBook}>
        Book
      </button>
    </>
  );
}

/** The version to avoid: a separate React app, which knows nothing of this one. */
function SecondRoot({ node, children }: { node: HTMLElement; children: ReactNode }) {
  useEffect(() => {
    const host = node.appendChild(document.createElement('div'));
    const root = createRoot(host);
    root.render(children);
    return () => {
      host.remove();
      // React will not unmount one root while it is rendering another.
      queueMicrotask(() => root.unmount());
    };
  }, [node, children]);
  return null;
}
