/** Every key that the site writes starts with this. */
export const PREFIX = 'layer-lab:';

/** The format version of every stored entry. */
export const STORE_VERSION = 1;

/** Fired on `window` when this tab changes an entry. Other tabs get the `storage` event. */
export const STORE_CHANGE = 'layer-lab:store';

/** Moves text that this release cannot read out of the way, and keeps it. */
function setAside(key: string, text: string): void {
  let slot = 0;
  while (localStorage.getItem(`${PREFIX}unreadable:${slot}:${key}`) !== null) slot++;
  localStorage.setItem(`${PREFIX}unreadable:${slot}:${key}`, text);
  localStorage.removeItem(PREFIX + key);
}

function decode<T>(text: string, accepts: (value: unknown) => value is T): T | undefined {
  try {
    const { v, value } = JSON.parse(text) as { v?: unknown; value?: unknown };
    return v === STORE_VERSION && accepts(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/**
 * One kind of stored entry. Each entry has a key of its own, so two tabs that work on different
 * things never overwrite each other. Nothing here throws when storage is full or blocked.
 */
export function entries<T>(kind: string, accepts: (value: unknown) => value is T) {
  function readOrThrow(id: string): T | undefined {
    const text = localStorage.getItem(`${PREFIX}${kind}:${id}`);
    if (text === null) return undefined;
    const value = decode(text, accepts);
    if (value === undefined) setAside(`${kind}:${id}`, text);
    return value;
  }

  return {
    read(id: string): T | undefined {
      try {
        return readOrThrow(id);
      } catch {
        return undefined;
      }
    },

    /** Whether it was stored. `undefined` removes the entry. */
    write(id: string, value: T | undefined): boolean {
      try {
        readOrThrow(id);
        const key = `${PREFIX}${kind}:${id}`;
        if (value === undefined) localStorage.removeItem(key);
        else localStorage.setItem(key, JSON.stringify({ v: STORE_VERSION, value }));
        dispatchEvent(new Event(STORE_CHANGE));
        return true;
      } catch {
        return false;
      }
    },

    ids(): string[] {
      const start = `${PREFIX}${kind}:`;
      try {
        return Object.keys(localStorage)
          .filter((key) => key.startsWith(start))
          .map((key) => key.slice(start.length));
      } catch {
        return [];
      }
    },
  };
}
