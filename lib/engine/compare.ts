import { frameOf } from './diagnose';
import { boxOf, chain, expectElement } from './dom/box';
import { paintOrder } from './dom/paint-order';

/** Positive when a paints over b, negative when under, whether or not they overlap. */
export function comparePaintOrder(a: Element, b: Element): number {
  expectElement(a, 'comparePaintOrder');
  expectElement(b, 'comparePaintOrder');
  const first = boxOf(a);
  const second = boxOf(b, first.reading);
  // What is in a frame is painted where the frame is, over the frame's own background.
  for (const left of a.isConnected && b.isConnected ? chain(first, frameOf) : []) {
    const { ownerDocument } = left.element;
    const right = chain(second, frameOf).find((box) => box.element.ownerDocument === ownerDocument);
    if (right) return Math.sign(paintOrder(left, right)) || +(left !== first) - +(right !== second);
  }
  throw new Error('comparePaintOrder() needs two elements that are attached to the same page.');
}
