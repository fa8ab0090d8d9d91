import { useEffect, useState } from 'react';
import { STATUS, useJoyride } from 'react-joyride';
import { Billing, STEPS } from '../../shared/Billing';

export default function App() {
  const [defaultZIndex, setDefaultZIndex] = useState(false);

  const { controls, state, Tour } = useJoyride({
    steps: STEPS,
    continuous: true,
    locale: { last: 'Done' },
    styles: { spotlight: { stroke: 'var(--accent)', strokeWidth: 2 } },
    options: {
      // The default is 100, and this page's header has 200.
      zIndex: defaultZIndex ? 100 : 1000,
      skipBeacon: true,
      buttons: ['back', 'skip', 'primary'],
      // By default both of these close the step and go on to the next.
      dismissKeyAction: false,
      overlayClickAction: false,
      spotlightPadding: 4,
      width: 260,
      arrowColor: 'var(--surface)',
      backgroundColor: 'var(--surface)',
      textColor: 'var(--text)',
      primaryColor: 'var(--accent)',
    },
  });

  // People expect Escape to end the tour.
  const running = state.status === STATUS.RUNNING;
  useEffect(() => {
    if (!running) return;
    function onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Escape') controls.skip();
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [running, controls]);

  return (
    <>
      <Billing onStart={() => controls.start(0)} />
      <label className="toolbar" style={{ marginTop: 12 }}>
        <input type="checkbox" onChange={(event) => setDefaultZIndex(event.target.checked)} />
        Keep Joyride’s default zIndex
      </label>
      {Tour}
    </>
  );
}
