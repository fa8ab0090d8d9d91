import { useEffect, useState } from 'react';

/**
 * The address's fragment, without its `#`, each time that it is changed from outside: on load,
 * by a link, by hand or by Back. Null until the page is live. `writeFragment` does not set it off.
 * Every visit gives a new object, even to the same text.
 */
export function useFragmentVisit(): { text: string } | null {
  const [visit, setVisit] = useState<{ text: string } | null>(null);
  useEffect(() => {
    const read = () => setVisit({ text: location.hash.slice(1) });
    read();
    addEventListener('hashchange', read);
    return () => removeEventListener('hashchange', read);
  }, []);
  return visit;
}

/** The fragment as text, for a page that never writes it. */
export function useFragment(): string | null {
  return useFragmentVisit()?.text ?? null;
}

/** Puts state in the address without adding to the history. */
export function writeFragment(fragment: string): void {
  const url = location.pathname + location.search + (fragment ? `#${fragment}` : '');
  try {
    history.replaceState(history.state, '', url);
  } catch {
    // Browsers limit how often this may be called, and how long the URL is.
  }
}
