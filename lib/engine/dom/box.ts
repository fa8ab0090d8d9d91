/** What of an element a box stands for: itself, a pseudo-element, or one of its text nodes. */
export type Part = '' | '::before' | '::after' | '::backdrop' | Text;

/** One reading of a page. Boxes cache what they read, so each public call starts a new one. */
export type Reading = Map<Element, Box>;

/** The parent in the flat tree: through slots, and out of shadow roots. */
export function flatParent(element: Element): Element | null {
  const parent = element.parentNode;
  if (parent?.nodeType === 11) return (parent as ShadowRoot).host ?? null;
  return element.assignedSlot ?? element.parentElement;
}

export const rootOf = (element: Element) => element.getRootNode() as Document | ShadowRoot;

/** Marks the tool's own marks and panels, which the engine does not see. */
export const OWN_UI = 'data-layer-lab';

export class Box {
  private readonly style: CSSStyleDeclaration;
  private readonly values = new Map<string, string>();
  readonly isText: boolean;

  constructor(
    readonly reading: Reading,
    readonly element: Element,
    readonly part: Part = '',
  ) {
    this.isText = typeof part !== 'string';
    const view = element.ownerDocument.defaultView ?? window;
    this.style = view.getComputedStyle(element, typeof part === 'string' ? part : '');
  }

  css(property: string) {
    let value = this.values.get(property);
    if (value === undefined)
      this.values.set(property, (value = this.style.getPropertyValue(property)));
    return value;
  }

  get display() {
    return this.isText ? 'inline' : this.css('display');
  }

  get position() {
    return this.isText || this.display === 'contents' ? 'static' : this.css('position') || 'static';
  }

  get isOutOfFlow() {
    return this.position === 'absolute' || this.position === 'fixed';
  }

  get isRoot() {
    return !this.part && this.element === this.element.ownerDocument.documentElement;
  }

  /** Whether this is the element itself, and matches. False for a selector the browser lacks. */
  is(selector: string) {
    try {
      return !this.part && this.element.matches(selector);
    } catch {
      return false;
    }
  }
}

export function boxOf(element: Element, reading: Reading = new Map()) {
  let box = reading.get(element);
  if (!box) reading.set(element, (box = new Box(reading, element)));
  return box;
}

/** Works a fact out once for each box. */
export function perBox<T>(find: (box: Box) => T) {
  const known = new WeakMap<Box, T>();
  return (box: Box): T => {
    if (!known.has(box)) known.set(box, find(box));
    return known.get(box) as T;
  };
}

export const parentOf = perBox((box): Box | undefined => {
  const { part, element } = box;
  const parent = part ? ((part as Text).assignedSlot ?? element) : flatParent(element);
  return parent ? boxOf(parent, box.reading) : undefined;
});

export const inTopLayer = perBox(
  (box) =>
    box.part === '::backdrop' ||
    (box.isOutOfFlow &&
      !box.isRoot &&
      // `overlay` keeps a closed element there for the length of its exit transition.
      (box.is(':modal') || box.is(':popover-open') || box.css('overlay') === 'auto')),
);

/** The nearest ancestor with a box. The top layer has none. */
export const layoutParent = perBox((box): Box | undefined => {
  if (inTopLayer(box)) return undefined;
  let parent = parentOf(box);
  while (parent?.display === 'contents') parent = parentOf(parent);
  return parent;
});

/** The box, then each one that `next` leads to. */
export function chain(box: Box | undefined, next = parentOf) {
  const boxes = [];
  for (let at = box; at; at = next(at)) boxes.push(at);
  return boxes;
}

export const isWithin = (box: Box, ancestor: Box) => chain(box).includes(ancestor);

export const isOwnUi: (box: Box) => boolean = perBox((box) => {
  const parent = parentOf(box);
  return box.element.hasAttribute(OWN_UI) || (!!parent && isOwnUi(parent));
});

/** The `::before` and `::after` that exist. */
export const pseudosOf = perBox((box) =>
  (['::before', '::after'] as const)
    .map((part) => new Box(box.reading, box.element, part))
    .filter(
      (pseudo) => !/^(none|normal|)$/.test(pseudo.css('content')) && pseudo.display !== 'none',
    ),
);

export const textsOf = perBox((box) =>
  [...box.element.childNodes]
    .filter((node): node is Text => node.nodeType === 3 && /\S/.test(node.nodeValue ?? ''))
    .map((text) => new Box(box.reading, box.element, text)),
);

export function expectElement(value: unknown, name: string): asserts value is Element {
  if ((value as Node | null)?.nodeType !== 1) {
    throw new TypeError(
      `${name}() needs an element, but was given ${value === null ? 'null' : typeof value}.`,
    );
  }
}
