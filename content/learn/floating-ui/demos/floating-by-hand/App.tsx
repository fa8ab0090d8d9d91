import { autoUpdate, offset, useFloating } from '@floating-ui/react';
import { useLayoutEffect, useRef, useState } from 'react';

function ByHand({ listen }: { listen: boolean }) {
  const trigger = useRef<HTMLElement>(null);
  const [place, setPlace] = useState({ left: 0, top: 0 });

  useLayoutEffect(() => {
    function measure() {
      const box = trigger.current?.getBoundingClientRect();
      if (box) setPlace({ left: box.left, top: box.bottom + 6 });
    }
    measure();
    if (!listen) return;

    const listening = new AbortController();
    const { signal } = listening;
    // Scroll events do not bubble. Capturing hears every scroller.
    addEventListener('scroll', measure, { capture: true, signal });
    addEventListener('resize', measure, { signal });
    return () => listening.abort();
  }, [listen]);

  return (
    <>
      <b ref={trigger}>Invoice 1042</b>
      <div className="tip" style={{ position: 'fixed', ...place }}>
        Due on 1 March
      </div>
    </>
  );
}

function WithLibrary({ update }: { update: boolean }) {
  const { refs, floatingStyles } = useFloating({
    strategy: 'fixed',
    placement: 'bottom-start',
    middleware: [offset(6)],
    whileElementsMounted: update ? autoUpdate : undefined,
  });

  return (
    <>
      <b ref={refs.setReference}>Invoice 1042</b>
      <div className="tip" ref={refs.setFloating} style={floatingStyles}>
        Due on 1 March
      </div>
    </>
  );
}

export default function App() {
  const [step, setStep] = useState('once');
  const [banner, setBanner] = useState(false);

  return (
    <>
      <div className="toolbar">
        <select aria-label="Positioning" onChange={(e) => setStep(e.target.value)}>
          <option value="once">1. Measure once</option>
          <option value="listen">2. Listen for scroll and resize</option>
          <option value="hook">3. useFloating</option>
          <option value="auto">4. useFloating with autoUpdate</option>
        </select>
        <label>
          <input type="checkbox" onChange={(e) => setBanner(e.target.checked)} /> Show a banner
        </label>
      </div>
      {banner && <p className="banner">Your trial ends in 3 days.</p>}

      <div className="card scroller" tabIndex={0} role="group" aria-label="Scroll me">
        <div key={step} className="content">
          {step === 'once' || step === 'listen' ? (
            <ByHand listen={step === 'listen'} />
          ) : (
            <WithLibrary update={step === 'auto'} />
          )}
        </div>
      </div>
    </>
  );
}
