// Plays both parts in one browser: React's real server renderer, then real hydration.
import { useEffect, useRef, useState, type ComponentType, type ReactNode } from 'react';
import { hydrateRoot, type Root } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

export const server = { rendering: false };

type Overlay = ComponentType<{ children: ReactNode }>;

interface Props {
  variants: Record<string, Overlay>;
  page: (overlay: Overlay) => ReactNode;
}

const firstSentence = (error: unknown) => String(error).split('. ')[0] + '.';

function OnMount({ run, children }: { run: () => void; children: ReactNode }) {
  useEffect(run, [run]);
  return children;
}

export function Bench({ variants, page }: Props) {
  const [report, setReport] = useState<Record<string, string>>({});
  const add = (step: string, result: string) => setReport((all) => ({ ...all, [step]: result }));
  const stage = useRef<HTMLDivElement>(null);
  const root = useRef<Root>(null);

  useEffect(() => () => queueMicrotask(() => root.current?.unmount()), []);

  function run(name: string, overlay: Overlay) {
    root.current?.unmount();
    const container = document.createElement('div');
    stage.current?.replaceChildren(container);
    setReport({ Variant: name });

    let sent: Element | null = null;
    const check = () => add('Server DOM', sent?.isConnected ? 'Kept' : 'Thrown away and rebuilt');
    const app = <OnMount run={check}>{page(overlay)}</OnMount>;

    try {
      server.rendering = true;
      container.innerHTML = renderToString(app);
    } catch (error) {
      return add('Server', firstSentence(error));
    } finally {
      server.rendering = false;
    }
    sent = container.firstElementChild;
    add('Server', container.innerHTML.replace(/<template.*<\/template>/s, '<template …>'));
    add('Hydration', 'No error');
    root.current = hydrateRoot(container, app, {
      onRecoverableError: (error) => add('Hydration', firstSentence(error)),
    });
  }

  return (
    <>
      <div className="toolbar">
        {Object.entries(variants).map(([name, overlay]) => (
          <button key={name} onClick={() => run(name, overlay)}>
            {name}
          </button>
        ))}
      </div>
      <dl aria-live="polite">
        {Object.entries(report).map(([step, result]) => (
          <div key={step} data-failed={/^Error|^Thrown/.test(result)}>
            <dt>{step}</dt>
            <dd>{result}</dd>
          </div>
        ))}
      </dl>
      {!report.Variant && <p className="muted">Pick a way to write the portal.</p>}
      <div ref={stage} />
    </>
  );
}
