import { useState } from 'react';
import { useLayer } from 'react-laag';
import { Bench } from '../../shared/Bench';
import { Roles, type PickerProps } from '../../shared/Roles';

function RolePicker({ role, onPick, container }: PickerProps) {
  const [open, setOpen] = useState(false);
  const { triggerProps, layerProps, renderLayer } = useLayer({
    isOpen: open,
    container,
    placement: 'bottom-start',
    possiblePlacements: ['bottom-start', 'bottom-end', 'top-start', 'top-end'],
    auto: true,
    triggerOffset: 4,
    onOutsideClick: () => setOpen(false),
  });

  function pick(next: string) {
    onPick(next);
    setOpen(false);
  }

  return (
    <>
      <button {...triggerProps} aria-expanded={open} onClick={() => setOpen(!open)}>
        {role}
      </button>
      {open &&
        renderLayer(
          <div {...layerProps}>
            <Roles onPick={pick} />
          </div>,
        )}
    </>
  );
}

export default function App() {
  return <Bench Picker={RolePicker} />;
}
