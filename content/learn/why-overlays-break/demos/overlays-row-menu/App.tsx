import { useId } from 'react';

const CUSTOMERS = ['Harbour Freightways', 'Juniper Labs', 'Kestrel Print', 'Lumen Works'];
const ACTIONS = ['Send reminder', 'Download PDF', 'Mark as paid'];

function RowMenu({ customer }: { customer: string }) {
  const id = useId();
  return (
    <>
      <button popoverTarget={id} aria-label={`Actions for ${customer}`}>
        Actions
      </button>
      <div id={id} popover="auto" className="menu">
        {ACTIONS.map((action) => (
          <button key={action} className="menu-item" popoverTarget={id} popoverTargetAction="hide">
            {action}
          </button>
        ))}
      </div>
    </>
  );
}

export default function App() {
  return (
    <>
      <div className="card">
        <table aria-label="Unpaid invoices">
          <tbody>
            {CUSTOMERS.map((customer) => (
              <tr key={customer}>
                <td>{customer}</td>
                <td>
                  <RowMenu customer={customer} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <footer className="primary">4 unpaid invoices</footer>
    </>
  );
}
