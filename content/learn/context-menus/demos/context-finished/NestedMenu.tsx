import type { Placement, ReferenceElement } from '@floating-ui/dom';
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { itemsOf, moveFocus } from '../../../dropdown-menus/shared/menuKeys';
import { useAnchoredPopover } from '../../../dropdown-menus/shared/useAnchoredPopover';
import '../../../dropdown-menus/shared/menu.css';

export type Item = { label: string; onSelect: () => void } | { label: string; items: Item[] };

interface Props {
  id: string;
  label: string;
  items: Item[];
  anchor: ReferenceElement;
  placement?: Placement;
  /** Closes every level. */
  onClose: () => void;
  /** For a submenu: closes this level only. */
  onBack?: () => void;
}

/** Long enough to cross a neighbouring item on the way to a submenu. */
const HOVER_DELAY = 250;

const isRtl = (element: Element) => getComputedStyle(element).direction === 'rtl';

export function NestedMenu({ id, label, items, anchor, placement, onClose, onBack }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const timer = useRef<number>(undefined);
  const [expanded, setExpanded] = useState<{ index: number; trigger: HTMLElement } | null>(null);
  const isRoot = !onBack;
  useAnchoredPopover(ref, anchor, placement ?? 'bottom-start');

  useLayoutEffect(() => {
    if (isRoot && ref.current) itemsOf(ref.current)[0]?.focus({ preventScroll: true });
  }, [isRoot, anchor]);

  useEffect(() => () => clearTimeout(timer.current), []);

  /** Opens this item's submenu if it has one, and closes any other. */
  function expand(index: number | null) {
    clearTimeout(timer.current);
    if (index === null || !ref.current) return setExpanded(null);
    const trigger = itemsOf(ref.current)[index];
    setExpanded(trigger?.ariaHasPopup ? { index, trigger } : null);
  }

  function enter(index: number) {
    flushSync(() => expand(index));
    const submenu = ref.current?.querySelector('[role=menu]');
    if (submenu) itemsOf(submenu)[0]?.focus({ preventScroll: true });
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const { key, target, currentTarget: menu } = event;
    // A submenu's keys bubble through here too.
    if ((target as Element).closest('[role=menu]') !== menu) return;
    const [forward, back] = isRtl(menu) ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];

    if (key === 'Tab') {
      onClose();
    } else if (key === 'Escape' || (key === back && onBack)) {
      event.preventDefault();
      event.stopPropagation();
      (onBack ?? onClose)();
    } else if (key === forward) {
      event.preventDefault();
      enter(itemsOf(menu).findIndex((item) => item === target));
    } else if (moveFocus(event)) {
      expand(null);
    }
  }

  return (
    <div
      ref={ref}
      id={id}
      popover="manual"
      role="menu"
      aria-label={label}
      tabIndex={-1}
      className="menu"
      onKeyDown={onKeyDown}
    >
      {items.map((item, index) => {
        const isParent = 'items' in item;
        const trigger = expanded?.index === index ? expanded.trigger : null;
        return (
          // Holds the submenu too, so arriving there cancels a neighbour's timer.
          <div
            key={item.label}
            role="none"
            onPointerEnter={({ pointerType }) => {
              if (pointerType === 'touch') return;
              clearTimeout(timer.current);
              timer.current = window.setTimeout(() => expand(index), HOVER_DELAY);
            }}
          >
            <button
              type="button"
              role="menuitem"
              aria-haspopup={isParent ? 'menu' : undefined}
              aria-expanded={isParent ? trigger !== null : undefined}
              tabIndex={-1}
              className="menu-item"
              onPointerMove={(event) => event.currentTarget.focus({ preventScroll: true })}
              onClick={() => {
                if (isParent) return enter(index);
                onClose();
                item.onSelect();
              }}
            >
              {item.label}
            </button>
            {isParent && trigger && (
              <NestedMenu
                id={`${id}-${index}`}
                label={item.label}
                items={item.items}
                anchor={trigger}
                placement={isRtl(trigger) ? 'left-start' : 'right-start'}
                onClose={onClose}
                onBack={() => {
                  trigger.focus();
                  expand(null);
                }}
              />
            )}
          </div>
        );
      })}
    </div>
  );
}
