export interface Entry {
  node: HTMLElement;
  isPassive: () => boolean;
  onEscape: (event: KeyboardEvent) => void;
  onOutsideClick: (event: PointerEvent) => void;
}

const byDocumentOrder = (a: Entry, b: Entry) =>
  a.node.compareDocumentPosition(b.node) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

const isModalDialog = (target: EventTarget): target is HTMLDialogElement =>
  target instanceof HTMLDialogElement && target.matches(':modal');

/** One pair of listeners for all layers, so that one event has one recipient. */
export function createStack() {
  const entries = new Set<Entry>();

  /** The uppermost layer that takes events, then any passive ones above it. */
  function fromTop(event: Event) {
    // A modal <dialog> is above every layer, except those inside it.
    const dialog = event.composedPath().find(isModalDialog);
    const sorted = [...entries]
      .filter(({ node }) => dialog?.contains(node) ?? true)
      .sort(byDocumentOrder);
    const top = sorted.findLastIndex((entry) => !entry.isPassive());
    return top < 0 ? [] : sorted.slice(top);
  }

  function onKeyDown(event: KeyboardEvent) {
    // Leave it if it is held down, cancels text composition, or was used by a control.
    if (event.key !== 'Escape' || event.repeat || event.isComposing || event.defaultPrevented)
      return;
    const [top] = fromTop(event);
    if (!top) return;
    event.preventDefault(); // Or a <dialog> around the layer would close too.
    top.onEscape(event);
  }

  function onPointerDown(event: PointerEvent) {
    const layers = fromTop(event);
    const path = event.composedPath();
    if (!layers.some(({ node }) => path.includes(node))) layers[0]?.onOutsideClick(event);
  }

  return {
    /** Returns the function that removes the entry. */
    add(entry: Entry) {
      entries.add(entry);
      // Adding the same listener again does nothing.
      document.addEventListener('keydown', onKeyDown);
      document.addEventListener('pointerdown', onPointerDown, true);
      return () => {
        entries.delete(entry);
        if (entries.size > 0) return;
        document.removeEventListener('keydown', onKeyDown);
        document.removeEventListener('pointerdown', onPointerDown, true);
      };
    },
  };
}
