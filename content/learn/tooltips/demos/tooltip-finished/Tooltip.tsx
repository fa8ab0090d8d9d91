import { createContext, use, useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { useAnchoredPopover } from '../../../dropdown-menus/shared/useAnchoredPopover';

const OPEN_DELAY = 500;
/** Time to cross the gap to the tooltip, or to the next trigger. */
const CLOSE_DELAY = 200;

interface Group {
  openId: string | null;
  /** Shows one tooltip, or none. Replaces any change that is still waiting. */
  show: (id: string | null, delay?: number) => void;
}

const GroupContext = createContext<Group | null>(null);

export function TooltipProvider({ children }: { children: ReactNode }) {
  const [openId, setOpenId] = useState<string | null>(null);
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function show(id: string | null, delay = 0) {
    clearTimeout(timer.current);
    if (delay === 0) setOpenId(id);
    else timer.current = window.setTimeout(() => setOpenId(id), delay);
  }

  return <GroupContext value={{ openId, show }}>{children}</GroupContext>;
}

interface Props {
  text: string;
  /** Renders the trigger, which must point at this id with `aria-describedby`. */
  children: (id: string) => ReactNode;
}

export function Tooltip({ text, children }: Props) {
  const group = use(GroupContext);
  if (!group) throw new Error('Tooltip needs a TooltipProvider above it.');
  const { openId, show } = group;

  const id = useId();
  const ref = useRef<HTMLSpanElement>(null);
  const hovered = useRef(false);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const open = openId === id;
  useAnchoredPopover(ref, open ? anchor : null, 'bottom');

  // On the document, because a hovered trigger need not have focus.
  useEffect(() => {
    if (!open) return;
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape') return;
      // Keep this press from also closing a dialog around the trigger.
      event.preventDefault();
      event.stopPropagation();
      show(null);
    }
    document.addEventListener('keydown', onKeyDown, true);
    return () => document.removeEventListener('keydown', onKeyDown, true);
  }, [open, show]);

  return (
    // The tooltip is inside this element, so resting on it counts as hovering.
    <span
      ref={setAnchor}
      className="tooltip-anchor"
      onPointerEnter={({ pointerType }) => {
        if (pointerType === 'touch') return;
        hovered.current = true;
        show(id, openId ? 0 : OPEN_DELAY);
      }}
      onPointerLeave={({ currentTarget }) => {
        hovered.current = false;
        if (!open || !currentTarget.querySelector(':focus-visible')) show(null, CLOSE_DELAY);
      }}
      // Focus from a click or a tap is not :focus-visible.
      onFocus={({ target }) => {
        if (target.matches(':focus-visible')) show(id);
      }}
      onBlur={() => {
        if (open && !hovered.current) show(null);
      }}
      // Pressing the trigger dismisses the tooltip. Selecting its text does not.
      onClick={({ target }) => {
        if (target !== ref.current) show(null);
      }}
    >
      {children(id)}
      {/* Rendered even when closed, so that the description is always there. */}
      <span ref={ref} id={id} role="tooltip" popover="manual" className="tooltip">
        {text}
      </span>
    </span>
  );
}
