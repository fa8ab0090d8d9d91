import { boxOf, chain, rootOf } from '../dom/box';

const MUFFLED = ['focus', 'blur', 'focusin', 'focusout', 'beforetoggle'];

export const muffle = (event: Event) => event.stopImmediatePropagation();

function focusedIn(document: Document) {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}

/**
 * Changes the page at once and with no side effect: transitions and entry animations that the
 * change starts are skipped, and focus stays where it was without the page hearing of it.
 */
export function quietly<T>(elements: Element[], change: () => T) {
  const roots = [...new Set(elements.flatMap((each) => [each.ownerDocument, rootOf(each)]))];
  const animations = () => roots.flatMap((root) => root.getAnimations?.() ?? []);
  const running = new Set(animations());
  const document = elements[0]?.ownerDocument;
  const focused = document && focusedIn(document);
  const listening = new AbortController();
  for (const target of [document?.defaultView, ...roots]) {
    MUFFLED.forEach((type) =>
      target?.addEventListener(type, muffle, { capture: true, signal: listening.signal }),
    );
  }
  try {
    return change();
  } finally {
    for (const animation of animations()) {
      if (running.has(animation)) continue;
      if ('transitionProperty' in animation) animation.cancel();
      else if (isFinite(Number(animation.effect?.getComputedTiming().endTime))) animation.finish();
    }
    if (focused && focusedIn(document) !== focused) {
      focusedIn(document)?.blur();
      focused.focus({ preventScroll: true });
    }
    listening.abort();
  }
}

/** The scroll offsets that changing these elements can reset or clamp. */
export function scrollOffsets(elements: Element[], moved: Element[]) {
  const around = elements.flatMap((element) => chain(boxOf(element)).map((box) => box.element));
  const inside = moved.flatMap((element) => [...element.querySelectorAll('*')]);
  return new Map(
    [...new Set([...around, ...inside])].map((element) => [element, offsetOf(element)] as const),
  );
}

export const offsetOf = ({ scrollLeft, scrollTop }: Element) => ({
  left: scrollLeft,
  top: scrollTop,
});

export function isAt(element: Element, offset?: { left: number; top: number }) {
  return element.scrollLeft === offset?.left && element.scrollTop === offset.top;
}
