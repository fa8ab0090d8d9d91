import { autoUpdate, offset, useFloating } from '@floating-ui/react';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useOutsidePress } from './useOutsidePress';

interface Props {
  label: string;
  className: string;
  tree: 'DOM tree' | 'React tree';
  children: (close: () => void) => ReactNode;
}

export function Popover({ label, className, tree, children }: Props) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  const { refs, floatingStyles } = useFloating<HTMLElement>({
    placement: 'bottom-start',
    middleware: [offset(6)],
    whileElementsMounted: autoUpdate,
  });

  const inside = useOutsidePress((event) => {
    const own = [refs.domReference.current, refs.floating.current];
    if (!own.some((element) => element?.contains(event.target as Node))) close();
  });

  return (
    // Without these props, only the contains() check above is left.
    <span {...(tree === 'React tree' && inside)}>
      <button ref={refs.setReference} aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
      </button>
      {open &&
        createPortal(
          <div ref={refs.setFloating} className={className} style={floatingStyles}>
            {children(close)}
          </div>,
          document.body,
        )}
    </span>
  );
}
