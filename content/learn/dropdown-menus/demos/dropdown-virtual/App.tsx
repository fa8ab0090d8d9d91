import { useEffect, useState } from 'react';
import { makeInvoices } from '../../shared/invoices';
import { MenuButton } from '../../shared/MenuButton';

const INVOICES = makeInvoices(5000);
const ROW = 44;
const RENDERED = 8;

export default function App() {
  const [first, setFirst] = useState(0);
  const [focused, setFocused] = useState<number | null>(null);
  const [keep, setKeep] = useState(false);
  const [status, setStatus] = useState('');

  const indexes = new Set(Array.from({ length: RENDERED }, (_, offset) => first + offset));
  // The fix: the row that holds focus is rendered wherever the list has scrolled to.
  if (keep && focused !== null) indexes.add(focused);

  // For the demo only: shows where focus is as the list scrolls.
  const [focusName, setFocusName] = useState('');
  useEffect(() => {
    const { activeElement, body } = document;
    setFocusName(
      activeElement === body ? 'body' : (activeElement?.closest('li')?.id ?? 'the page'),
    );
  }, [first, focused]);

  function renderRow(index: number) {
    const invoice = INVOICES[index];
    if (!invoice) return null;
    const { id, customer } = invoice;
    const items = [
      { label: 'Duplicate', onSelect: () => setStatus(`Duplicated ${id}.`) },
      { label: 'Send reminder', onSelect: () => setStatus(`Sent a reminder for ${id}.`) },
      { label: 'Archive', onSelect: () => setStatus(`Archived ${id}.`) },
    ];
    return (
      <li
        key={id}
        id={id}
        aria-posinset={index + 1}
        aria-setsize={INVOICES.length}
        style={{ height: ROW, transform: `translateY(${index * ROW}px)` }}
        onFocus={() => setFocused(index)}
      >
        {id} · {customer}
        <MenuButton label={`Actions for ${id}`} items={items}>
          •••
        </MenuButton>
      </li>
    );
  }

  return (
    <>
      <label className="toolbar">
        <input type="checkbox" checked={keep} onChange={() => setKeep(!keep)} />
        Keep the focused row mounted
      </label>
      <div
        className="card viewport"
        onScroll={({ currentTarget }) =>
          setFirst(Math.max(0, Math.floor(currentTarget.scrollTop / ROW) - 1))
        }
      >
        <ul style={{ height: INVOICES.length * ROW }}>
          {[...indexes].sort((a, b) => a - b).map(renderRow)}
        </ul>
      </div>
      <p className="muted">Focus is in: {focusName}</p>
      <p role="status">{status}</p>
    </>
  );
}
