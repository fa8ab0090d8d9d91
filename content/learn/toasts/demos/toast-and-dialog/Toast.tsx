import { useState } from 'react';

function show(popover: HTMLElement | null) {
  popover?.showPopover();
}

export function Toast({ topLayer = false }) {
  const [undone, setUndone] = useState(false);

  return (
    <div
      className="panel toast"
      popover={topLayer ? 'manual' : undefined}
      ref={topLayer ? show : undefined}
    >
      {undone ? 'Not sent.' : 'Invoice sent.'}
      <button onClick={() => setUndone(true)}>Undo</button>
    </div>
  );
}
