import { paddingEdge } from './checks/displaced';
import { detailedFindings } from './diagnose';
import { boxOf, chain, expectElement, rootOf } from './dom/box';
import { label } from './dom/label';
import { rulesOf, sheetsOf } from './dom/source';
import { rectOf } from './dom/space';
import { containerOf, traitsWith } from './dom/traits';
import { viewportOf } from './dom/viewport';
import type { Explanation } from './types';

/** The findings, with all that a view needs to draw them. */
export function explain(element: Element): Explanation {
  expectElement(element, 'explain');
  const box = boxOf(element);
  const container = containerOf(box);
  const { scrollX = 0, scrollY = 0 } = element.ownerDocument.defaultView ?? {};
  const { visible } = viewportOf(box);
  const fixed = box.position === 'fixed';
  const [trait] =
    container && box.isOutOfFlow
      ? traitsWith(container, fixed ? 'holdsFixed' : 'holdsAbsolute')
      : [];
  return {
    findings: detailedFindings(box),
    box: rectOf(box),
    containingBlock: container
      ? {
          element: container.element,
          rect: paddingEdge(container),
          reason: trait && { property: trait.property, value: trait.value },
        }
      : { element: null, rect: fixed ? visible : { ...visible, x: 0 - scrollX, y: 0 - scrollY } },
  };
}

/** What the engine could not look into for this element, a sentence each. */
export function blindSpots(element: Element) {
  const notes = chain(boxOf(element))
    .slice(1)
    .filter(
      (box) => !box.element.shadowRoot && box.element.localName.includes('-') && box.is(':defined'),
    )
    .map(
      (box) => `${label(box.element)} may have a closed shadow root, whose boxes cannot be seen.`,
    );
  const view = element.ownerDocument.defaultView;
  if (view && view.parent !== view && !view.frameElement) {
    notes.push('The page around this frame is from another origin, and cannot be seen.');
  }
  if (element.localName === 'iframe' && !(element as HTMLIFrameElement).contentDocument) {
    notes.push('This frame is from another origin, so what is inside it cannot be seen.');
  }
  if (sheetsOf(rootOf(element)).some((sheet) => !rulesOf(sheet))) {
    notes.push(
      'A stylesheet from another origin cannot be read. Its effects are seen, but not its selectors.',
    );
  }
  return notes;
}
