import { useState } from 'react';
import { makeInvoices } from '../../shared/invoices';
import { MenuButton } from '../../shared/MenuButton';
import '../../shared/table.css';

export default function App() {
  const [status, setStatus] = useState('');

  const actionsFor = (id: string) => [
    { label: 'Duplicate', onSelect: () => setStatus(`Duplicated ${id}.`) },
    { label: 'Send reminder', onSelect: () => setStatus(`Sent a reminder for ${id}.`) },
    { label: 'Refund', disabled: true, onSelect: () => setStatus(`Refunded ${id}.`) },
    { label: 'Archive', onSelect: () => setStatus(`Archived ${id}.`) },
  ];

  return (
    <>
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
                <td>
                  <MenuButton label={`Actions for ${id}`} items={actionsFor(id)}>
                    •••
                  </MenuButton>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p role="status">{status}</p>
    </>
  );
}
