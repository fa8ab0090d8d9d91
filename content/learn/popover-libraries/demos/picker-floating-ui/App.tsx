import {
  autoUpdate,
  flip,
  FloatingFocusManager,
  FloatingPortal,
  offset,
  shift,
  useClick,
  useDismiss,
  useFloating,
  useInteractions,
  useRole,
} from '@floating-ui/react';
import { useState } from 'react';
import { Bench } from '../../shared/Bench';
import { Roles, type PickerProps } from '../../shared/Roles';

function RolePicker({ role, onPick, container }: PickerProps) {
  const [open, setOpen] = useState(false);
  const { refs, floatingStyles, context } = useFloating({
    open,
    onOpenChange: setOpen,
    strategy: 'fixed',
    placement: 'bottom-start',
    middleware: [offset(4), flip(), shift()],
    whileElementsMounted: autoUpdate,
  });
  const { getReferenceProps, getFloatingProps } = useInteractions([
    useClick(context),
    useDismiss(context),
    useRole(context),
  ]);

  function pick(next: string) {
    onPick(next);
    setOpen(false);
  }

  return (
    <>
      <button ref={refs.setReference} {...getReferenceProps()}>
        {role}
      </button>
      {open && (
        <FloatingPortal root={container}>
          <FloatingFocusManager context={context} modal={false}>
            <div
              ref={refs.setFloating}
              style={floatingStyles}
              aria-label="Choose a role"
              {...getFloatingProps()}
            >
              <Roles onPick={pick} />
            </div>
          </FloatingFocusManager>
        </FloatingPortal>
      )}
    </>
  );
}

export default function App() {
  return <Bench Picker={RolePicker} />;
}
