import { autoUpdate, flip, offset, shift, useFloating, type Middleware } from '@floating-ui/react';
import { useLayoutEffect, useState, type CSSProperties } from 'react';

const PADDING = 4;
const CENTRED: CSSProperties = { left: '50%', top: '50%', translate: '-50% -50%' };

/** Hands back the target's box, so that one measurement places both card and spotlight. */
const targetBox: Middleware = {
  name: 'targetBox',
  fn({ elements }) {
    const { left, top, width, height } = elements.reference.getBoundingClientRect();
    const data = {
      left: left - PADDING,
      top: top - PADDING,
      width: width + 2 * PADDING,
      height: height + 2 * PADDING,
    };
    return { data };
  },
};

export function useSpotlight(selector: string | undefined) {
  const [target, setTarget] = useState<Element | null>(null);
  const { refs, floatingStyles, middlewareData } = useFloating({
    elements: { reference: target },
    strategy: 'fixed',
    placement: 'bottom-start',
    middleware: [offset(12), flip(), shift({ padding: 8, crossAxis: true }), targetBox],
    whileElementsMounted: autoUpdate,
  });

  useLayoutEffect(() => {
    const found = selector ? document.querySelector(selector) : null;
    // An element that is not rendered has no boxes, and nothing to point at.
    const shown = found?.getClientRects().length ? found : null;
    shown?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    setTarget(shown);
  }, [selector]);

  const spotlight: CSSProperties | undefined = target ? middlewareData.targetBox : CENTRED;
  return { spotlight, card: { ref: refs.setFloating, style: target ? floatingStyles : CENTRED } };
}
