import { autoUpdate, flip, offset, shift, useFloating } from '@floating-ui/react';
import { useCallback, useState, type ComponentProps, type ComponentType } from 'react';
import { createPortal } from 'react-dom';
import type { Fix } from './cases';

interface Props {
  trigger: HTMLElement;
}

// Placement only: the finished menu adds the roles and the keys.
function Box({ className = '', ...props }: ComponentProps<'div'>) {
  return (
    <div className={`menu ${className}`} {...props}>
      <button className="menu-item">Duplicate</button>
      <button className="menu-item">Send reminder</button>
      <button className="menu-item">Archive</button>
    </div>
  );
}

function show(popover: HTMLElement | null) {
  popover?.showPopover();
}

/** Where the trigger was when the menu opened: from the viewport's corner, or an element's. */
function useMeasured(trigger: HTMLElement, origin?: Element | null) {
  const [style] = useState(() => {
    const { bottom, right } = trigger.getBoundingClientRect();
    const { x, y } = origin?.getBoundingClientRect() ?? { x: 0, y: 0 };
    return { top: bottom - y + 4, left: right - x, translate: '-100%' };
  });
  return style;
}

function useTracked(trigger: HTMLElement) {
  return useFloating({
    elements: { reference: trigger },
    strategy: 'fixed',
    placement: 'bottom-end',
    middleware: [offset(4), flip(), shift()],
    whileElementsMounted: autoUpdate,
  });
}

function Absolute() {
  return <Box className="absolute" />;
}

// Table.tsx renders this one after the card, and not in the row.
function Moved({ trigger }: Props) {
  return <Box className="moved" style={useMeasured(trigger, trigger.closest('.stage'))} />;
}

function Fixed({ trigger }: Props) {
  return <Box className="fixed" style={useMeasured(trigger)} />;
}

function Portal({ trigger }: Props) {
  return createPortal(<Fixed trigger={trigger} />, document.body);
}

function Anchor() {
  return <Box className="anchored" />;
}

function Popover({ trigger }: Props) {
  return <Box popover="manual" ref={show} style={useMeasured(trigger)} />;
}

function PortalFloating({ trigger }: Props) {
  const { refs, floatingStyles } = useTracked(trigger);
  return createPortal(<Box ref={refs.setFloating} style={floatingStyles} />, document.body);
}

function PopoverAnchor() {
  return <Box popover="manual" ref={show} className="anchored" />;
}

function PopoverFloating({ trigger }: Props) {
  const { refs, floatingStyles } = useTracked(trigger);
  const ref = useCallback(
    (popover: HTMLElement | null) => {
      show(popover);
      refs.setFloating(popover);
    },
    [refs],
  );
  return <Box popover="manual" ref={ref} style={floatingStyles} />;
}

export const MENUS: Record<Fix, ComponentType<Props>> = {
  absolute: Absolute,
  moved: Moved,
  fixed: Fixed,
  portal: Portal,
  anchor: Anchor,
  popover: Popover,
  portalFloating: PortalFloating,
  popoverAnchor: PopoverAnchor,
  popoverFloating: PopoverFloating,
};
