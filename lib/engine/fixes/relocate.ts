import { boxOf, chain, inTopLayer, isWithin, rootOf } from '../dom/box';
import { label } from '../dom/label';
import { sourceOf } from '../dom/source';
import { blockerOf } from '../dom/top-layer';
import { isNear, measure, type Step, type Trial } from './trial';

/** What a box stops inheriting when it moves, or is given by the browser's popover styles. */
const LOOKS =
  'color background-color font-family font-size line-height direction padding margin border-width overflow'.split(
    ' ',
  );

/** The browser centres a popover with these. */
const CENTRING = ['top', 'right', 'bottom', 'left', 'width', 'height'];

const FOLLOW = 'A positioning library or CSS anchor must then keep it at its trigger.';

/** Makes a move, then adds the styles that keep the overlay looking the same and where it belongs. */
function keepInPlace(trial: Trial, move: () => void, styles: Record<string, string> = {}) {
  const element = trial.subject;
  const { home } = trial;
  const before = boxOf(element);
  [...LOOKS, 'width', 'height'].forEach((name) => before.css(name));
  move();
  const moved = boxOf(element);
  for (const name of LOOKS)
    if (moved.css(name) !== before.css(name)) styles[name] = before.css(name);

  const mark = trial.changes.length;
  function place(more: Record<string, string>) {
    trial.rewind(mark);
    Object.assign(styles, more);
    if (Object.keys(styles).length) trial.add({ kind: 'place', element, styles: { ...styles } });
    return measure(element);
  }
  if (isNear(place({}), home ?? measure(element)) || !home) return;
  if (!/^(none|)$/.test(moved.css('position-area'))) styles['position-area'] = 'none';
  let rect = place({ top: '0px', left: '0px', right: 'auto', bottom: 'auto' });
  for (const size of ['width', 'height'] as const) {
    if (Math.abs(rect[size] - home[size]) > 0.5) rect = place({ [size]: before.css(size) });
  }
  const zoom = element.currentCSSZoom ?? 1;
  const px = (distance: number) => `${+(distance / zoom).toFixed(2)}px`;
  place({ left: px(home.x - rect.x), top: px(home.y - rect.y) });
}

/** Ways to take the overlay out of its ancestors' reach. */
export function relocations(element: Element): Step[] {
  const box = boxOf(element);
  const name = label(element);
  const blocker = blockerOf(box);
  const isBlocked = blocker && !isWithin(box, blocker);
  const isPopover = box.is(':popover-open');
  // Taking a box out of the flow would move the page around it.
  if (!box.isOutOfFlow || box.is(':modal')) return [];

  const follow = box.position === 'absolute' ? ` ${FOLLOW}` : '';

  function raise(trial: Trial) {
    const unset = CENTRING.filter(
      (side) => !isPopover && sourceOf(element, side).kind === 'unknown',
    );
    const styles = Object.fromEntries(unset.map((side) => [side, 'auto']));
    keepInPlace(trial, () => trial.add({ kind: 'top-layer', element }), styles);
    return isPopover
      ? `Show ${name} again, so that it is on top`
      : `Show ${name} as a popover, in the top layer`;
  }
  const steps: Step[] = [];
  if (!isBlocked) {
    const tradeOff = isPopover
      ? 'It must be hidden and shown each time that something opens over it.'
      : `It keeps its place in the DOM, but is opened by showPopover().${follow}`;
    steps.push({ cost: 6, tradeOff, run: raise });
  }
  if (!isBlocked && box.position === 'absolute') {
    steps.push({
      cost: 5,
      tradeOff: `It no longer scrolls with the page. ${FOLLOW}`,
      run(trial) {
        keepInPlace(trial, () => trial.set(element, { position: 'fixed' }));
        return `Give ${name} position: fixed`;
      },
    });
  }

  const layer = isBlocked ? blocker : chain(box).slice(1).find(inTopLayer);
  const container = layer?.element ?? element.ownerDocument.body;
  // Out of its shadow root, a box would lose its stylesheet.
  const keepsStyles = !('host' in rootOf(element)) || rootOf(element) === rootOf(container);
  if (
    !container ||
    container === element.parentNode ||
    element.contains(container) ||
    !keepsStyles
  ) {
    return steps;
  }
  function portal(trial: Trial) {
    const styles: Record<string, string> =
      layer && box.position !== 'fixed' ? { position: 'fixed' } : {};
    keepInPlace(trial, () => trial.add({ kind: 'portal', element, container }), styles);
    return `Move ${name} into ${label(container)}, as a portal would`;
  }
  const tradeOff = `It leaves its place in the tab order, and the styles that it inherited.${follow}`;
  if (isBlocked || !isPopover) steps.push({ cost: 7, tradeOff, run: portal });
  if (isBlocked) {
    const run = (trial: Trial) => `${portal(trial)}, and ${raise(trial).replace('Show', 'show')}`;
    steps.push({ cost: 13, tradeOff, run });
  }
  return steps;
}
