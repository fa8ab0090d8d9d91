import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { Bench } from '../../shared/Bench';
import { Roles, type PickerProps } from '../../shared/Roles';

function RolePicker({ role, onPick, container }: PickerProps) {
  const trigger = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [place, setPlace] = useState<{ left: number; top: number }>();

  useEffect(() => {
    if (!place) return;
    function closeIfOutside(event: PointerEvent) {
      const inside = (node: EventTarget) => node === trigger.current || node === list.current;
      if (!event.composedPath().some(inside)) setPlace(undefined);
    }
    document.addEventListener('pointerdown', closeIfOutside);
    return () => document.removeEventListener('pointerdown', closeIfOutside);
  }, [place]);

  function toggle() {
    const box = trigger.current?.getBoundingClientRect();
    setPlace(box && !place ? { left: box.left, top: box.bottom + 4 } : undefined);
  }

  function pick(next: string) {
    onPick(next);
    setPlace(undefined);
  }

  return (
    <>
      <button ref={trigger} aria-expanded={Boolean(place)} onClick={toggle}>
        {role}
      </button>
      {place &&
        createPortal(
          <div ref={list} style={{ position: 'fixed', ...place }}>
            <Roles onPick={pick} />
          </div>,
          container,
        )}
    </>
  );
}

export default function App() {
  return <Bench Picker={RolePicker} />;
}
