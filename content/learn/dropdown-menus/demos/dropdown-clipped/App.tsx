import { useState } from 'react';
import { makeInvoices } from '../../shared/invoices';
import '../../shared/table.css';

export default function App() {
  const [openId, setOpenId] = useState<string | null>('INV-1002');

  return (
    <div className="card scroller">
      <table>
        <thead>
          <tr>
            <th>Invoice</th>
            <th>Customer</th>
            <th>Actions</th>
          </tr>
        </thead>
        <tbody>
          {makeInvoices(8).map(({ id, customer }) => (
            <tr key={id}>
              <td>{id}</td>
              <td>{customer}</td>
              <td className="actions">
                <button
                  aria-label={`Actions for ${id}`}
                  aria-expanded={id === openId}
                  onClick={() => setOpenId(id === openId ? null : id)}
                >
                  •••
                </button>
                {id === openId && (
                  <div className="menu" onClick={() => setOpenId(null)}>
                    <button className="menu-item">Duplicate</button>
                    <button className="menu-item">Send reminder</button>
                    <button className="menu-item">Archive</button>
                  </div>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
