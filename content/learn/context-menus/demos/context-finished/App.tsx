import { useState } from 'react';
import type { Item } from './NestedMenu';
import { useContextMenu } from './useContextMenu';

const FILES = ['Budget.xlsx', 'Contract.pdf', 'Roadmap.md'];

function File({ name, report }: { name: string; report: (status: string) => void }) {
  const folder = (label: string): Item => ({
    label,
    onSelect: () => report(`Moved ${name} to ${label}.`),
  });
  const { areaProps, buttonProps, menu } = useContextMenu(`Actions for ${name}`, [
    { label: 'Open', onSelect: () => report(`Opened ${name}.`) },
    {
      label: 'Move to',
      items: [
        folder('Inbox'),
        folder('Shared'),
        { label: 'Archive', items: [folder('2025'), folder('2026')] },
      ],
    },
    { label: 'Download', onSelect: () => report(`Downloaded ${name}.`) },
  ]);

  return (
    <li {...areaProps}>
      {name}
      <button {...buttonProps}>•••</button>
      {menu}
    </li>
  );
}

export default function App() {
  const [status, setStatus] = useState('');

  return (
    <>
      <p className="muted">Right-click a file, press its button, or Tab to it and use Shift+F10.</p>
      <ul className="card files">
        {FILES.map((name) => (
          <File key={name} name={name} report={setStatus} />
        ))}
      </ul>
      <p role="status">{status}</p>
    </>
  );
}
