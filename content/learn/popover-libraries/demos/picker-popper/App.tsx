import { useState } from 'react';
import { createPortal } from 'react-dom';
import { usePopper } from 'react-popper';
import { Bench } from '../../shared/Bench';
import { Roles, type PickerProps } from '../../shared/Roles';

function RolePicker({ role, onPick, container }: PickerProps) {
  const [open, setOpen] = useState(false);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const [list, setList] = useState<HTMLElement | null>(null);
  // Flipping, shifting and following scroll are on by default.
  const { styles, attributes } = usePopper(trigger, list, {
    strategy: 'fixed',
    placement: 'bottom-start',
    modifiers: [{ name: 'offset', options: { offset: [0, 4] } }],
  });

  function pick(next: string) {
    onPick(next);
    setOpen(false);
  }

  return (
    <>
      <button ref={setTrigger} aria-expanded={open} onClick={() => setOpen(!open)}>
        {role}
      </button>
      {open &&
        createPortal(
          <div ref={setList} style={styles.popper} {...attributes.popper}>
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
