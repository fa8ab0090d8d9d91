import { useEffect, useState } from 'react';

/** False in the static HTML, and true once the page's script is running. */
export function useLive(): boolean {
  const [live, setLive] = useState(false);
  useEffect(() => setLive(true), []);
  return live;
}
