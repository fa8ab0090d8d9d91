import { useState } from 'react';
import { Billing, STEPS } from '../../shared/Billing';
import { Tour } from './Tour';

export default function App() {
  const [running, setRunning] = useState(false);

  return (
    <>
      <Billing onStart={() => setRunning(true)} />
      {running && <Tour steps={STEPS} onEnd={() => setRunning(false)} />}
    </>
  );
}
