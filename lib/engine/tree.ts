import {
  boxOf,
  chain,
  expectElement,
  inTopLayer,
  isOwnUi,
  layoutParent,
  type Box,
} from './dom/box';
import { label } from './dom/label';
import { isStacked, modelOrder } from './dom/paint-order';
import { rectOf } from './dom/space';
import { isContext, traitsWith, zIndexOf } from './dom/traits';
import { isRendered } from './checks/hidden';
import type { StackingNode, TreeOptions } from './types';

/** The most elements whose styles are read. */
const SEARCH_LIMIT = 20_000;

function childrenOf(element: Element) {
  const assigned = (element as HTMLSlotElement).assignedElements?.() ?? [];
  return assigned.length ? assigned : (element.shadowRoot ?? element).children;
}

/** The stacking contexts and positioned boxes under `root`, nested as they are compared. */
export function stackingTree(root: Element, { include = [], limit = 200 }: TreeOptions = {}) {
  expectElement(root, 'stackingTree');
  const top = boxOf(root);
  const contextOf = (box: Box) =>
    chain(layoutParent(box), layoutParent).find((each) => each === top || isContext(each)) ?? top;

  const kept = new Set([top]);
  for (const element of [include].flat()) {
    const boxes = chain(boxOf(element, top.reading));
    if (!boxes.includes(top)) continue;
    boxes
      .slice(0, boxes.indexOf(top))
      .forEach((box, at) => (!at || isStacked(box)) && kept.add(box));
  }

  // Breadth first, so that what is left out is the deepest, and a kept box's context is kept too.
  const omitted = new Map<Box, number>();
  const queue = [...childrenOf(root)];
  let room = limit;
  for (const element of queue) {
    const box = boxOf(element, top.reading);
    if (isOwnUi(box) || box.display === 'none') continue;
    for (const child of childrenOf(element)) if (queue.length < SEARCH_LIMIT) queue.push(child);
    if (kept.has(box) || !isStacked(box) || !isRendered(box)) continue;
    if (room-- > 0) kept.add(box);
    else omitted.set(contextOf(box), (omitted.get(contextOf(box)) ?? 0) + 1);
  }

  const members = new Map<Box, Box[]>([...kept].map((box) => [box, []]));
  for (const box of kept) if (box !== top) members.get(contextOf(box))?.push(box);

  function nodeOf(box: Box): StackingNode {
    return {
      element: box.element,
      label: label(box.element),
      stackingContext: isContext(box),
      zIndex: zIndexOf(box),
      position: box.position,
      reasons: box.isRoot
        ? []
        : traitsWith(box, 'stacks').map(({ property, value }) => ({ property, value })),
      topLayer: inTopLayer(box),
      rect: rectOf(box),
      children: (members.get(box) ?? []).sort(modelOrder).map(nodeOf),
      omitted: omitted.get(box) ?? 0,
    };
  }
  return nodeOf(top);
}
