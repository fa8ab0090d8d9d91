import { useEffect, useRef, useState } from 'react';
import '../../shared/tokens.css';
import { mountChat } from './chat-widget';

export default function App() {
  const [mode, setMode] = useState('token');
  const drawer = useRef<HTMLDialogElement>(null);
  const pen = useRef<HTMLDivElement>(null);

  useEffect(() => mountChat((mode === 'pen' && pen.current) || document.body), [mode]);

  function open() {
    // `show()` leaves the dialog in the page. `showModal()` puts it in the top layer.
    if (mode === 'top-layer') drawer.current?.showModal();
    else drawer.current?.show();
  }

  return (
    <>
      <div className="toolbar">
        <label>
          Defence{' '}
          <select
            value={mode}
            onChange={(event) => {
              drawer.current?.close();
              setMode(event.target.value);
            }}
          >
            <option value="token">Our token</option>
            <option value="max">An even larger number</option>
            <option value="pen">A wrapper for the widget</option>
            <option value="top-layer">The top layer</option>
          </select>
        </label>
        <button onClick={open}>Checkout</button>
      </div>

      <dialog
        ref={drawer}
        className="panel drawer"
        style={mode === 'max' ? { zIndex: 99999999999 } : {}}
        aria-labelledby="title"
      >
        <h2 id="title">Checkout</h2>
        <p>Team plan, billed yearly.</p>
        <form method="dialog">
          <button className="primary">Pay now</button>
        </form>
      </dialog>

      <div ref={pen} className="vendor-pen" />
    </>
  );
}
