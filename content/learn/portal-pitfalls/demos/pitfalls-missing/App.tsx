import { useState } from 'react';
import { createPortal } from 'react-dom';
import { Boundary } from '../../../portals/shared/Boundary';
import { useChoice } from '../../../portals/shared/controls';

function LookedUp() {
  // The cast quiets TypeScript. The element below is not in the document until after this render.
  const slot = document.getElementById('slot') as HTMLElement;
  return (
    <div className="card">
      <div id="slot" />
      {createPortal(<button>Export</button>, slot)}
    </div>
  );
}

function InState() {
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  return (
    <div className="card">
      <div id="slot" ref={setSlot} />
      {slot && createPortal(<button>Export</button>, slot)}
    </div>
  );
}

export default function App() {
  const [mode, modeChoice] = useChoice('Page', ['closed', 'getElementById', 'ref in state']);
  return (
    <>
      <div className="toolbar">{modeChoice}</div>
      <Boundary key={mode}>
        {mode === 'closed' && <p className="muted">Pick a way to find the container.</p>}
        {mode === 'getElementById' && <LookedUp />}
        {mode === 'ref in state' && <InState />}
      </Boundary>
    </>
  );
}
