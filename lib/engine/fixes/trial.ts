import { detailedFindings } from '../diagnose';
import { boxOf, layoutParent } from '../dom/box';
import { rectOf } from '../dom/space';
import type { Change, Rect } from '../types';
import { applyChanges } from './apply';

/** One thing to try. */
export interface Step {
  /** How invasive it is. The costs of a fix's steps add up. */
  cost: number;
  tradeOff: string;
  /** Makes the changes, and returns what it did as a title. */
  run(trial: Trial): string;
}

/** Boxes move by up to this much when a scrollbar goes. */
const SCROLLBAR = 20;

export const measure = (element: Element) => rectOf(boxOf(element));

export function isNear(a: Rect, b: Rect, by = 1) {
  return (['x', 'y', 'width', 'height'] as const).every((key) => Math.abs(a[key] - b[key]) <= by);
}

/** Changes made to the live page, which can be taken back step by step. */
export class Trial {
  readonly changes: Change[] = [];
  private readonly undos: (() => void)[] = [];
  private readonly start: Rect;
  private readonly parent: Element;
  private readonly rects = new Map<Element, Rect>();
  /** Where the overlay belongs. For a displaced one that is not where it is, and may be unknown. */
  home: Rect | undefined;

  constructor(
    readonly subject: Element,
    readonly isDisplaced: boolean,
  ) {
    this.start = measure(subject);
    this.home = isDisplaced ? undefined : this.start;
    this.parent = layoutParent(boxOf(subject))?.element ?? subject;
    this.rects.set(this.parent, measure(this.parent));
  }

  add(change: Change) {
    if (!this.rects.has(change.element)) this.rects.set(change.element, measure(change.element));
    this.undos.push(applyChanges(this.subject, [change]));
    this.changes.push(change);
  }

  set(element: Element, styles: Record<string, string>) {
    for (const [property, to] of Object.entries(styles)) {
      this.add({ kind: 'style', element, property, from: boxOf(element).css(property), to });
    }
  }

  /** Takes back all but the first `count` changes. */
  rewind(count = 0) {
    this.changes.splice(count);
    this.undos
      .splice(count)
      .reverse()
      .forEach((undo) => undo());
  }

  /** Whether the changes after the first `count` set a property that those had set. */
  rewrites(count: number) {
    const styles = (changes: Change[]) => changes.filter((change) => change.kind === 'style');
    return styles(this.changes.slice(count)).some(({ element, property }) =>
      styles(this.changes.slice(0, count)).some(
        (old) => old.element === element && property.startsWith(old.property),
      ),
    );
  }

  findings() {
    return detailedFindings(boxOf(this.subject));
  }

  /** Whether the overlay is where it belongs, and the boxes that were changed are where they were. */
  isInPlace() {
    const stayed = this.changes.every(
      ({ element }) =>
        element === this.subject ||
        isNear(measure(element), this.rects.get(element) ?? this.start, SCROLLBAR),
    );
    const now = measure(this.subject);
    if (!stayed || this.isDisplaced || isNear(now, this.start)) return stayed;
    // With its trigger, it may move into the room that a scrollbar has left.
    const [before = now, after] = [this.rects.get(this.parent), measure(this.parent)];
    const back = { ...now, x: now.x - after.x + before.x, y: now.y - after.y + before.y };
    const lostScrollbar = this.changes.some(
      (change) =>
        change.kind === 'style' &&
        /^overflow/.test(change.property) &&
        /auto|scroll/.test(change.from),
    );
    return lostScrollbar && isNear(now, this.start, SCROLLBAR) && isNear(back, this.start);
  }
}
