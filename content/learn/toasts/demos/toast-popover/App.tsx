import { useEffect, useRef, useState } from 'react';

interface Props {
  mode: 'auto' | 'manual';
  text: string;
  bottom: number;
}

function ToastButton({ mode, text, bottom }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function show() {
    ref.current?.showPopover();
    // Or the timer from the last showing would cut this one short.
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => ref.current?.hidePopover(), 5000);
  }

  return (
    <>
      <button onClick={show}>Show “{text}”</button>
      <div ref={ref} popover={mode} className="panel" style={{ bottom }}>
        {text}
      </div>
    </>
  );
}

export default function App() {
  const [manual, setManual] = useState(false);
  const mode = manual ? 'manual' : 'auto';

  return (
    <>
      <label className="toolbar">
        <input type="checkbox" checked={manual} onChange={() => setManual(!manual)} />
        <code>popover="manual"</code>
      </label>
      <div className="toolbar">
        <ToastButton mode={mode} text="Saved" bottom={16} />
        <ToastButton mode={mode} text="Sent" bottom={78} />
      </div>
    </>
  );
}
