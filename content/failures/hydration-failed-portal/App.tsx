import { useEffect, useRef, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import '../shared/overlays.css';
import { Portal } from './Portal';
import { renderOnServer } from './server';

function Page({ onReady }: { onReady(): void }) {
  useEffect(onReady, [onReady]);
  return (
    <main className="card">
      <h2>Billing</h2>
      <Portal>
        <aside className="panel">Welcome back. This banner is a portal.</aside>
      </Portal>
    </main>
  );
}

export default function App() {
  const [started, setStarted] = useState(false);
  const [outcome, setOutcome] = useState('');
  const [error, setError] = useState('');
  const stage = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const container = stage.current;
    if (!started || !container) return;
    const check = () =>
      setOutcome(`The server’s HTML was ${sent?.isConnected ? 'kept' : 'thrown away'}.`);
    const page = <Page onReady={check} />;
    container.innerHTML = renderOnServer(page);
    const sent = container.firstElementChild;
    const root = hydrateRoot(container, page, {
      onRecoverableError: (problem) => setError(`${String(problem).split('. ')[0]}.`),
    });
    return () => queueMicrotask(() => root.unmount());
  }, [started]);

  return (
    <>
      <div className="toolbar">
        <button onClick={() => setStarted(true)}>Render and hydrate</button>
        <b role="status">{outcome}</b>
      </div>
      {error && <p style={{ color: 'var(--danger)' }}>{error}</p>}
      <div ref={stage} />
    </>
  );
}
