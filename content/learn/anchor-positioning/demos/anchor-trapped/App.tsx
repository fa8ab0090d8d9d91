import { useState } from 'react';
import { MenuItems, Trap } from '../../shared/Trap';

const show = (popover: HTMLElement | null) => popover?.showPopover();

export default function App() {
  const [kind, setKind] = useState('absolute');
  const isPopover = kind === 'a popover';

  const control = (
    <label>
      Menu is{' '}
      <select onChange={(e) => setKind(e.target.value)}>
        <option>absolute</option>
        <option>fixed</option>
        <option>a popover</option>
      </select>
    </label>
  );

  return (
    <Trap control={control}>
      <span className="trigger" style={{ anchorName: '--invoice' }}>
        Invoice 1042
      </span>
      <div
        className="menu"
        popover={isPopover ? 'manual' : undefined}
        ref={isPopover ? show : undefined}
        style={{
          position: kind === 'absolute' ? 'absolute' : 'fixed',
          positionAnchor: '--invoice',
          inset: 'calc(anchor(bottom) + 4px) auto auto anchor(left)',
        }}
      >
        <MenuItems />
      </div>
    </Trap>
  );
}
