import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import type { Placement, ReferenceElement } from '@floating-ui/dom';
import { useLayoutEffect, type RefObject } from 'react';

const padding = 8;

/** Shows a popover, and keeps it by its anchor and on screen. A null anchor hides it. */
export function useAnchoredPopover(
  ref: RefObject<HTMLElement | null>,
  anchor: ReferenceElement | null,
  placement: Placement,
) {
  useLayoutEffect(() => {
    const popover = ref.current;
    if (!popover || !anchor) return;

    // Undo the centring that the browser gives every popover.
    Object.assign(popover.style, { inset: '0 auto auto 0', margin: '0' });
    popover.showPopover();

    const stop = autoUpdate(anchor, popover, async () => {
      const { x, y } = await computePosition(anchor, popover, {
        strategy: 'fixed',
        placement,
        middleware: [
          offset(4),
          flip({ padding }),
          // On a phone a submenu may fit on neither side: let it overlap its parent.
          shift({ padding, crossAxis: /^(left|right)/.test(placement) }),
          size({
            padding,
            apply({ availableHeight }) {
              popover.style.maxHeight = `${Math.max(0, availableHeight)}px`;
            },
          }),
        ],
      });
      Object.assign(popover.style, { left: `${x}px`, top: `${y}px` });
    });

    return () => {
      stop();
      popover.hidePopover();
    };
  }, [ref, anchor, placement]);
}
