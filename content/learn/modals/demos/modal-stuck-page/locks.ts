const { style } = document.body;

/** Broken: puts back whatever it found, which may be another overlay's lock. */
export function saveAndRestore() {
  const found = style.pointerEvents;
  style.pointerEvents = 'none';
  return () => {
    style.pointerEvents = found;
  };
}

let holders = 0;
let original = '';

/** Mended: the first holder saves, and the last one restores. */
export function counted() {
  if (holders++ === 0) {
    original = style.pointerEvents;
    style.pointerEvents = 'none';
  }
  return () => {
    if (--holders === 0) style.pointerEvents = original;
  };
}
