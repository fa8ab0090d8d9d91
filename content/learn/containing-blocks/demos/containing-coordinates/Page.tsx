import { useState, type ReactNode } from 'react';

export interface Method {
  position: 'absolute' | 'fixed';
  addScroll?: boolean;
  follow?: boolean;
}

const METHODS = {
  'absolute, rect': { position: 'absolute' },
  'absolute, rect + scroll': { position: 'absolute', addScroll: true },
  'fixed, rect': { position: 'fixed' },
  'fixed, rect on every scroll': { position: 'fixed', follow: true },
} satisfies Record<string, Method>;

type Name = keyof typeof METHODS;

const CUSTOMERS = ['Juniper Labs', 'Kestrel Print', 'Lumen Works', 'Nettle Studio'];

/** A page that scrolls, around a list that scrolls too. */
export function Page({ children }: { children: (method: Method) => ReactNode }) {
  const [name, setName] = useState<Name>('absolute, rect');
  return (
    <>
      <label className="toolbar">
        Method
        <select value={name} onChange={(event) => setName(event.target.value as Name)}>
          {Object.keys(METHODS).map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      </label>
      <h2>Unpaid invoices</h2>
      <p className="muted">The page scrolls, and so does the list.</p>
      <ul className="card">
        <li>Harbour Freightways</li>
        <li>{children(METHODS[name])} Meridian Foods</li>
        {CUSTOMERS.map((customer) => (
          <li key={customer}>{customer}</li>
        ))}
      </ul>
    </>
  );
}
