import { useEffect, useState, type RefObject } from 'react';

/** Wider than the margin for coming near, so that a box at the edge does not flicker. */
const FAR_MARGIN = '1600px 0px';
const NEAR_MARGIN = '500px 0px';

/** True from when the element comes near the viewport until it is far from it. */
export function useNear(ref: RefObject<Element | null>): boolean {
  const [near, setNear] = useState(false);
  useEffect(() => {
    if (!ref.current) return;
    const observer = new IntersectionObserver(
      (changes) => setNear(changes.at(-1)?.isIntersecting ?? false),
      { rootMargin: near ? FAR_MARGIN : NEAR_MARGIN },
    );
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref, near]);
  return near;
}
