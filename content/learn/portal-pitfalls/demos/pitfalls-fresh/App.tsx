import { useLayoutEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useSwitch } from '../../../portals/shared/controls';

function createContainer() {
  return Object.assign(document.createElement('div'), { className: 'container' });
}

function Portal(props: { stable: boolean; tidy: boolean; children: ReactNode }) {
  const [once] = useState(createContainer);
  const container = props.stable ? once : createContainer();

  useLayoutEffect(() => {
    document.body.append(container);
    if (props.tidy) return () => container.remove();
  }, [container, props.tidy]);

  return createPortal(props.children, container);
}

function Note({ text, onChange }: { text: string; onChange: (text: string) => void }) {
  return (
    <label className="panel" style={{ position: 'fixed', inset: 'auto 16px 16px' }}>
      Note <input value={text} onChange={(event) => onChange(event.target.value)} />
    </label>
  );
}

export default function App() {
  const [stable, stableSwitch] = useSwitch('Create it once');
  const [tidy, tidySwitch] = useSwitch('Clean up');
  const [open, openSwitch] = useSwitch('Show the note', true);
  const [text, setText] = useState('');
  return (
    <div className="toolbar">
      {stableSwitch}
      {tidySwitch}
      {openSwitch}
      {open && (
        <Portal stable={stable} tidy={tidy}>
          <Note text={text} onChange={setText} />
        </Portal>
      )}
    </div>
  );
}
