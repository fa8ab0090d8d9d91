import { autoUpdate, FloatingPortal, offset, useFloating } from '@floating-ui/react';
import { useLayoutEffect, useState } from 'react';
import { MenuItems, Trap } from '../../../anchor-positioning/shared/Trap';

function Menu({ kind }: { kind: string }) {
  const { refs, elements, floatingStyles } = useFloating({
    strategy: kind === 'absolute' ? 'absolute' : 'fixed',
    placement: 'bottom-start',
    middleware: [offset(4)],
    whileElementsMounted: autoUpdate,
  });
  const isPopover = kind === 'a popover';

  useLayoutEffect(() => {
    if (isPopover) elements.floating?.showPopover();
  }, [isPopover, elements.floating]);

  const menu = (
    <div
      ref={refs.setFloating}
      className="menu"
      popover={isPopover ? 'manual' : undefined}
      // A popover comes with inset: 0 and margin: auto.
      style={{ right: 'auto', bottom: 'auto', margin: 0, ...floatingStyles }}
    >
      <MenuItems />
    </div>
  );

  return (
    <>
      <span className="trigger" ref={refs.setReference}>
        Invoice 1042
      </span>
      {kind === 'in a portal' ? <FloatingPortal>{menu}</FloatingPortal> : menu}
    </>
  );
}

export default function App() {
  const [kind, setKind] = useState('absolute');

  const control = (
    <label>
      Menu is{' '}
      <select onChange={(e) => setKind(e.target.value)}>
        <option>absolute</option>
        <option>fixed</option>
        <option>in a portal</option>
        <option>a popover</option>
      </select>
    </label>
  );

  return (
    <Trap control={control}>
      <Menu key={kind} kind={kind} />
    </Trap>
  );
}
