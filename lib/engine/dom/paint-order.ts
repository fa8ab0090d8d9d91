import {
  boxOf,
  chain,
  inTopLayer,
  isWithin,
  layoutParent,
  parentOf,
  perBox,
  type Box,
} from './box';
import { browserEngine } from './browser';
import { hitOrder } from './hit';
import { topLayerOrder } from './top-layer';
import {
  isContext,
  isFlexOrGrid,
  isInline,
  isItem,
  isPositioned,
  isReplaced,
  isSvgContent,
  zIndexOf,
} from './traits';

/** The steps in which a stacking context paints what is in it (CSS 2.2, appendix E). */
const [NEGATIVE, BLOCK, FLOAT, INLINE, LAYERED, STACKED, TOP_LAYER] = [0, 1, 2, 3, 4, 5, 6];

/** Chromium gives these a layer of their own, painted after the content around them. */
const isLayered = (box: Box) =>
  browserEngine() === 'blink' &&
  !box.isText &&
  box.display !== 'contents' &&
  !isInline(box) &&
  box.css('backface-visibility') === 'hidden';

/** Sorted by z-index in the nearest stacking context, rather than painted with its parent. */
export const isStacked = (box: Box) =>
  isSvgContent(box) ? false : isContext(box) || isPositioned(box);

export const levelOf = (box: Box) => (isStacked(box) && +zIndexOf(box)) || 0;

const phaseOf = perBox((box) => {
  if (inTopLayer(box)) return TOP_LAYER;
  if (isStacked(box)) return levelOf(box) < 0 ? NEGATIVE : STACKED;
  if (box.display === 'contents') return BLOCK;
  if (box.isText || isSvgContent(box)) return INLINE;
  if (isLayered(box)) return LAYERED;
  // `float` does not apply to a flex or grid item, but Firefox still paints it with the floats.
  if (box.css('float') !== 'none' && (!isItem(box) || browserEngine() === 'gecko')) return FLOAT;
  if (isItem(box) || (isReplaced(box) && !box.is('svg'))) return INLINE;
  return /^(inline|ruby|-webkit-inline)/.test(box.display) ? INLINE : BLOCK;
});

/** Paints its in-flow content in one go, as floats, inline blocks and flex items do. */
const isAtomic = (box: Box) => isStacked(box) || (phaseOf(box) !== BLOCK && !isInline(box));

/** The box that paints this one. */
export const painterOf = perBox((box) => {
  if (inTopLayer(box)) return boxOf(box.element.ownerDocument.documentElement, box.reading);
  const isLayer = (each: Box) => isStacked(each) || isLayered(each);
  const paints = isStacked(box) ? isContext : isLayered(box) ? isLayer : isAtomic;
  let parent = layoutParent(box);
  while (parent && !paints(parent)) parent = layoutParent(parent);
  return parent;
});

/** Where two chains part: the last box they share, and the next one on each side. */
function fork(a: Box, b: Box, next: (box: Box) => Box | undefined) {
  const [left, right] = [chain(a, next), chain(b, next)];
  let shared: Box | undefined;
  while (left.length && left.at(-1) === right.at(-1)) {
    shared = left.pop();
    right.pop();
  }
  return [left.at(-1), right.at(-1), shared];
}

function treeOrder(a: Box, b: Box) {
  const [left, right] = fork(a, b, parentOf);
  if (!left || !right) return left ? 1 : -1;
  const end = (box: Box) => +(box.part === '::after') - +(box.part === '::before');
  const node = (box: Box) => (typeof box.part === 'string' ? box.element : box.part);
  return end(left) - end(right) || (node(left).compareDocumentPosition(node(right)) & 2 ? 1 : -1);
}

/** Document order, as changed by `order` in flex and grid containers. */
export function sourceOrder(a: Box, b: Box) {
  const [left, right, parent] = fork(a, b, layoutParent);
  const order = (box: Box) => (box.isText || box.isOutOfFlow ? 0 : +box.css('order'));
  const reordered = left && right && isFlexOrGrid(parent) ? order(left) - order(right) : 0;
  if (!reordered) return treeOrder(a, b);
  if (browserEngine() === 'gecko' || !isStacked(a)) return reordered;
  if (browserEngine() === 'webkit') return treeOrder(a, b);

  // Chromium reorders layers only down to the container's grandchildren.
  const isShallow = (box: Box, item?: Box) => {
    const layer = chain(box, layoutParent);
    const depth = layer.slice(0, layer.indexOf(item ?? box) + 1).findLastIndex(isStacked);
    const outermost = layer[depth];
    return (
      outermost === item || (!!outermost && layoutParent(outermost) === item && !isFlexOrGrid(item))
    );
  };
  return isShallow(a, left) && isShallow(b, right) ? reordered : treeOrder(a, b);
}

/** The two boxes, each the given one or an ancestor of it, whose comparison decides the order. */
export const contenders = (a: Box, b: Box) => fork(a, b, painterOf);

/** Positive when `a` paints over `b`, going by styles. */
export function modelOrder(a: Box, b: Box): number {
  const [left, right] = contenders(a, b);
  // A box's background is under all that it paints.
  if (!left || !right) return +!!left - +!!right;
  // An inline box is split around a block inside it, so it does not paint over that block.
  const wraps = (outer: Box, inner: Box) =>
    isInline(outer) && !isStacked(inner) && isWithin(inner, outer);
  if (wraps(left, right) || wraps(right, left)) return wraps(left, right) ? -1 : 1;
  const phases = phaseOf(left) - phaseOf(right);
  if (phases) return phases;
  if (!inTopLayer(left)) return levelOf(left) - levelOf(right) || sourceOrder(left, right);
  if (left.element === right.element) return left.part ? -1 : 1;
  return topLayerOrder(boxOf(left.element, a.reading), boxOf(right.element, a.reading));
}

/** Whether styles alone may not tell the order. */
function isDoubtful(a: Box, b: Box) {
  const [left, right] = contenders(a, b);
  const parent = fork(a, b, layoutParent)[2];
  // A 3D scene is sorted by depth.
  if (chain(parent, layoutParent).some((box) => box.css('transform-style') === 'preserve-3d')) {
    return true;
  }
  if (!parent || !left || !right) return false;
  // An inline box is painted line by line.
  if (isInline(parent)) return true;
  if (phaseOf(left) !== phaseOf(right) || levelOf(left) !== levelOf(right)) return false;
  // Chromium applies `order` unevenly to layers, and paints a line from left to right.
  const isUneven =
    phaseOf(left) === INLINE ? parent.css('direction') === 'rtl' : isFlexOrGrid(parent);
  return isUneven && browserEngine() === 'blink';
}

/** Positive when `a` paints over `b`. Both are in one document. */
export function paintOrder(a: Box, b: Box) {
  return (a !== b && isDoubtful(a, b) && hitOrder(a, b)) || modelOrder(a, b);
}
