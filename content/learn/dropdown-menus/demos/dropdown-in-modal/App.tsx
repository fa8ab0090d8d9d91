import { useState } from 'react';
import { Modal } from '../../../modals/shared/Modal';
import { Select, type Layer } from './Select';

const CURRENCIES = ['Euro', 'Pound sterling', 'Swiss franc', 'US dollar', 'Yen'];

export default function App() {
  const [layer, setLayer] = useState<Layer | 'native' | null>(null);
  const [currency, setCurrency] = useState('Euro');

  return (
    <>
      <p>Open the dialog, then its list of currencies.</p>
      <div className="toolbar">
        <button onClick={() => setLayer('inline')}>Absolute</button>
        <button onClick={() => setLayer('portal')}>Portal to body</button>
        <button onClick={() => setLayer('popover')}>Popover</button>
        <button onClick={() => setLayer('native')}>Native select</button>
      </div>
      {layer && (
        <Modal title="Currency" onClose={() => setLayer(null)}>
          {layer === 'native' ? (
            <select
              aria-label="Currency"
              value={currency}
              onChange={(event) => setCurrency(event.target.value)}
            >
              {CURRENCIES.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          ) : (
            <Select
              label="Currency"
              layer={layer}
              options={CURRENCIES}
              value={currency}
              onChange={setCurrency}
            />
          )}
        </Modal>
      )}
    </>
  );
}
