import { useEffect, useState } from 'react';
import { Modal } from '../../shared/Modal';
import { Loading } from './Loading';

export default function App() {
  const [filtering, setFiltering] = useState(false);
  const [overdueOnly, setOverdueOnly] = useState(false);
  const [busy, setBusy] = useState(false);

  // Stands in for a request.
  useEffect(() => {
    if (!busy) return;
    const timer = setTimeout(() => setBusy(false), 2000);
    return () => clearTimeout(timer);
  }, [busy]);

  return (
    <>
      <div className="toolbar">
        <button onClick={() => setFiltering(true)}>Filters</button>
        <button onClick={() => setBusy(true)}>Refresh</button>
      </div>
      <Loading busy={busy}>
        <div className="card">
          <h2>Invoices</h2>
          <label>
            <input type="checkbox" /> INV-1001, overdue
          </label>
          {!overdueOnly && (
            <label>
              <input type="checkbox" /> INV-1002, paid
            </label>
          )}
        </div>
      </Loading>
      {filtering && (
        <Modal title="Filters" variant="drawer" onClose={() => setFiltering(false)}>
          <label>
            <input
              type="checkbox"
              checked={overdueOnly}
              onChange={() => setOverdueOnly(!overdueOnly)}
            />{' '}
            Overdue only
          </label>
        </Modal>
      )}
    </>
  );
}
