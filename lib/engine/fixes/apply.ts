import { boxOf, rootOf } from '../dom/box';
import { browserEngine } from '../dom/browser';
import { topLayerOrder } from '../dom/top-layer';
import type { Change } from '../types';
import { isAt, muffle, offsetOf, quietly, scrollOffsets } from './quietly';

type Undo = () => void;

function setStyles(element: Element, styles: Record<string, string>): Undo {
  const { style } = element as HTMLElement;
  const attribute = element.getAttribute('style');
  const text = style.cssText;
  const read = () =>
    [...style].map(
      (name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const,
    );
  const before = read();
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value, 'important');
  const applied = element.getAttribute('style');
  const ours = read().filter((now) => !before.some((old) => `${old}` === `${now}`));

  return () => {
    if (element.getAttribute('style') !== applied) {
      // The page has set styles of its own since, and keeps them.
      for (const [name, value] of ours) {
        if (style.getPropertyValue(name) !== value) continue;
        const [, old = '', priority] = before.find(([other]) => other === name) ?? [];
        style.setProperty(name, old, priority);
      }
    } else if (attribute === null) element.removeAttribute('style');
    else {
      // A strict CSP blocks the attribute, so it is set only to restore the author's spelling.
      style.cssText = text;
      if (element.getAttribute('style') !== attribute) element.setAttribute('style', attribute);
    }
  };
}

/** Puts the attributes back in their order, where taking one off for a moment does no harm. */
function keepOrder(element: Element): Undo {
  const order = [...element.attributes];
  return () => {
    const from = order.findIndex(({ name }, at) => element.attributes[at]?.name !== name);
    const later = from < 0 ? [] : order.slice(from + 1);
    if (later.some(({ name }) => /^(src|popover|open|type|on|style)/.test(name))) return;
    for (const node of later) {
      if (node.ownerElement) element.setAttributeNode(element.removeAttributeNode(node));
    }
  };
}

function setAttribute(element: Element, name: string, to: string | null): Undo {
  const set = (value: string | null) =>
    value === null ? element.removeAttribute(name) : element.setAttribute(name, value);
  const from = element.getAttribute(name);
  const reorder = keepOrder(element);
  set(to);
  return () => {
    set(from);
    reorder();
  };
}

/** Closes and reopens an element of the top layer, which puts it on top. */
function reopen(element: Element) {
  const dialog = element as HTMLDialogElement;
  if (dialog.matches('dialog:modal')) {
    const root = rootOf(dialog);
    root.addEventListener(
      'close',
      function unheard(event) {
        if (event.target !== dialog) return;
        // One listener answers for one closing, so the others must not hear this event either.
        muffle(event);
        root.removeEventListener('close', unheard, true);
      },
      true,
    );
    dialog.close();
    dialog.showModal();
  } else {
    dialog.togglePopover(false);
    dialog.togglePopover(true);
  }
}

function raise(element: Element): Undo {
  const box = boxOf(element);
  if (box.is(':popover-open')) {
    const roots = new Set([element.ownerDocument, rootOf(element)]);
    const above = [...roots]
      .flatMap((root) => [...root.querySelectorAll(':popover-open,dialog:modal')])
      .map((other) => boxOf(other, box.reading))
      .filter((other) => other !== box && topLayerOrder(other, box) > 0)
      .sort(topLayerOrder);
    if (above[0] && element.getAttribute('popover') !== 'manual') {
      throw new DOMException('Reopening this popover would close others.', 'InvalidStateError');
    }
    reopen(element);
    return () =>
      above.forEach((other) => other.is(':popover-open,:modal') && reopen(other.element));
  }
  const undo = setAttribute(element, 'popover', 'manual');
  try {
    (element as HTMLElement).showPopover();
  } catch (error) {
    undo();
    throw error;
  }
  return () => {
    if (element.matches(':popover-open')) (element as HTMLElement).hidePopover();
    undo();
  };
}

/** `moveBefore` keeps focus, frames, animations and the top layer, where the browser has it. */
function move(element: Element, parent: ParentNode, next: Node | null) {
  const before = next?.parentNode === parent ? next : null;
  if ('moveBefore' in parent) return parent.moveBefore(element, before);
  const wasOpen = boxOf(element).is(':popover-open');
  (parent as Node).insertBefore(element, before);
  if (wasOpen) (element as HTMLElement).showPopover();
}

function applyOne(change: Change): Undo {
  const { element } = change;
  if (change.kind === 'style') return setStyles(element, { [change.property]: change.to });
  if (change.kind === 'place') return setStyles(element, change.styles);
  if (change.kind === 'attribute') return setAttribute(element, change.name, change.to);
  if (change.kind === 'top-layer') return raise(element);
  const { parentNode, nextSibling } = element;
  move(element, change.container, null);
  return () =>
    parentNode &&
    element.isConnected &&
    parentNode.isConnected &&
    move(element, parentNode, nextSibling);
}

/** Makes the changes, or none if one fails. Returns the undo, which does nothing a second time. */
export function applyChanges(subject: Element, changes: Change[]): Undo {
  const containers = changes.flatMap((change) =>
    change.kind === 'portal' ? [change.container] : [],
  );
  const touched = [subject, ...changes.map((change) => change.element), ...containers];
  const moves = changes.some(({ kind }) => kind === 'portal' || kind === 'top-layer');
  const before = scrollOffsets(touched, moves ? [subject] : []);
  const undos: Undo[] = [];
  const after: typeof before = new Map();

  function undo() {
    if (!undos.length) return;
    // A box that the user has scrolled since stays where they left it.
    const offsets = [...before].map(
      ([element, offset]) =>
        [
          element,
          !after.size || isAt(element, after.get(element)) ? offset : offsetOf(element),
        ] as const,
    );
    quietly(touched, () =>
      undos
        .splice(0)
        .reverse()
        .forEach((each) => each()),
    );
    for (const change of changes) {
      // Chromium acts on an animation that fills again only at the element's next restyle.
      if (change.kind !== 'style' || change.property !== 'animation-fill-mode') continue;
      quietly(
        touched,
        quietly(touched, () => setStyles(change.element, { [change.property]: change.from })),
      );
    }
    if (moves && browserEngine() === 'gecko') {
      // Firefox keeps the scrollable area of a box that has left the root, until that is laid out.
      const root = subject.ownerDocument.documentElement;
      const nudge = root.animate(
        { paddingBottom: ['1px', '1px'] },
        { duration: 1e6, composite: 'add' },
      );
      root.getBoundingClientRect();
      nudge.cancel();
    }
    for (const [element, offset] of offsets) {
      if (!isAt(element, offset)) element.scrollTo({ ...offset, behavior: 'instant' });
    }
  }

  try {
    quietly(touched, () => changes.forEach((change) => undos.push(applyOne(change))));
  } catch (error) {
    undo();
    throw error;
  }
  for (const element of before.keys()) after.set(element, offsetOf(element));
  return undo;
}
