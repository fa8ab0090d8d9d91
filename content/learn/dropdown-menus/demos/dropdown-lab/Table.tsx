import { useState } from 'react';
import { makeInvoices } from '../../shared/invoices';
import type { Fix, Trial } from './cases';
import { MENUS } from './fixes';

export function Table({ fix, trial }: { fix: Fix; trial: Trial }) {
  const [open, setOpen] = useState<{ id: string; trigger: HTMLElement } | null>(null);
  const Menu = MENUS[fix];
  const menu = open && <Menu key={open.id} trigger={open.trigger} />;
  const scrolls = ['overflow', 'transform', 'scroll'].includes(trial);

  return (
    <div
      className="stage"
      data-trial={trial}
      onKeyDown={(event) => event.key === 'Escape' && setOpen(null)}
    >
      <div className="card">
        <table>
          <tbody>
            {makeInvoices(scrolls ? 10 : 3).map(({ id, customer }) => (
              <tr key={id}>
                <td>{id}</td>
                <td>{customer}</td>
                <td className="actions">
                  <button
                    aria-label={`Actions for ${id}`}
                    aria-expanded={id === open?.id}
                    onClick={({ currentTarget: trigger }) =>
                      setOpen(id === open?.id ? null : { id, trigger })
                    }
                  >
                    •••
                  </button>
                  {id === open?.id && fix !== 'moved' && menu}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {trial === 'stacking' && <footer>Three invoices are due this week.</footer>}
      {fix === 'moved' && menu}
    </div>
  );
}
