import { useState } from 'react';
import { Popover } from 'react-tiny-popover';
import { Bench } from '../../shared/Bench';
import { Roles, type PickerProps } from '../../shared/Roles';

function RolePicker({ role, onPick, container }: PickerProps) {
  const [open, setOpen] = useState(false);

  function pick(next: string) {
    onPick(next);
    setOpen(false);
  }

  return (
    <Popover
      isOpen={open}
      positions={['bottom', 'top']}
      align="start"
      padding={4}
      parentElement={container}
      // The boundary is an element's box, and by default the parent's. Here body fills the viewport.
      boundaryElement={document.body}
      onClickOutside={() => setOpen(false)}
      content={<Roles onPick={pick} />}
    >
      <button aria-expanded={open} onClick={() => setOpen(!open)}>
        {role}
      </button>
    </Popover>
  );
}

export default function App() {
  return <Bench Picker={RolePicker} />;
}
