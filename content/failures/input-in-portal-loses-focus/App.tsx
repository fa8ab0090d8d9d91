import { useState } from 'react';
import { Portal } from './Portal';

export default function App() {
  const [name, setName] = useState('');
  return (
    <>
      <h2>Project: {name || 'Untitled'}</h2>
      <Portal>
        <label className="panel toolbar">
          Name
          <input value={name} onChange={(event) => setName(event.target.value)} />
        </label>
      </Portal>
    </>
  );
}
