import { useEffect, useRef, type ComponentRef } from 'react';
import { Popup } from 'reactjs-popup';
import { Bench } from '../../shared/Bench';
import { Roles, type PickerProps } from '../../shared/Roles';

function RolePicker({ role, onPick, container }: PickerProps) {
  const popup = useRef<ComponentRef<typeof Popup>>(null);

  // There is no container prop. It renders into the first #popup-root, or adds one to body.
  useEffect(() => {
    if (container === document.body) return;
    container.id = 'popup-root';
    return () => container.removeAttribute('id');
  }, [container]);

  function pick(next: string) {
    onPick(next);
    popup.current?.close();
  }

  return (
    <Popup
      ref={popup}
      trigger={(open: boolean) => <button aria-expanded={open}>{role}</button>}
      position={['bottom left', 'top left']}
      keepTooltipInside
      arrow={false}
    >
      <Roles onPick={pick} />
    </Popup>
  );
}

export default function App() {
  return <Bench Picker={RolePicker} />;
}
