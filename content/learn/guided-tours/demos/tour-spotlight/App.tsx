import { autoUpdate } from '@floating-ui/dom';
import { useLayoutEffect, useRef, useState } from 'react';
import { Billing, STEPS } from '../../shared/Billing';

/** The whole box, less a rectangle. */
function holeAround({ left, top, right, bottom }: DOMRect) {
  const [l, t, r, b] = [left - 4, top - 4, right + 4, bottom + 4].map((edge) => `${edge}px`);
  return `polygon(evenodd, 0 0, 100% 0, 100% 100%, 0 100%, 0 0,
    ${l} ${t}, ${r} ${t}, ${r} ${b}, ${l} ${b}, ${l} ${t})`;
}

export default function App() {
  const [index, setIndex] = useState(-1);
  const [cutHole, setCutHole] = useState(false);
  const [scroll, setScroll] = useState(false);
  const dimmer = useRef<HTMLDivElement>(null);
  const step = STEPS[index];

  useLayoutEffect(() => {
    const target = step && document.querySelector(step.target);
    const dim = dimmer.current;
    if (!target || !dim) return;
    if (scroll) target.scrollIntoView({ block: 'nearest' });

    if (!cutHole) {
      target.classList.add('raised');
      return () => target.classList.remove('raised');
    }
    const stop = autoUpdate(target, dim, () => {
      dim.style.clipPath = holeAround(target.getBoundingClientRect());
    });
    return () => {
      stop();
      dim.style.clipPath = '';
    };
  }, [step, cutHole, scroll]);

  return (
    <>
      <Billing onStart={() => setIndex(0)} />
      {step && (
        <>
          <div ref={dimmer} className="dimmer" />
          <div className="caption panel">
            <h2>
              {index + 1}. {step.title}
            </h2>
            <div className="toolbar">
              <button
                autoFocus
                className="primary"
                onClick={() => setIndex((index + 1) % STEPS.length)}
              >
                Next
              </button>
              <button onClick={() => setIndex(-1)}>End</button>
              <label>
                <input type="checkbox" checked={cutHole} onChange={() => setCutHole(!cutHole)} />{' '}
                Cut a hole
              </label>
              <label>
                <input type="checkbox" checked={scroll} onChange={() => setScroll(!scroll)} />{' '}
                Scroll to the target
              </label>
            </div>
          </div>
        </>
      )}
    </>
  );
}
