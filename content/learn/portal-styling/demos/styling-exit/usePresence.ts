import { useEffect, useRef, useState } from 'react';

/** `present` stays true after `open` turns false, until the element's animations have ended. */
export function usePresence<T extends Element>(open: boolean) {
  const ref = useRef<T>(null);
  const [present, setPresent] = useState(open);
  if (open && !present) setPresent(true);

  useEffect(() => {
    if (open) return;
    let reopened = false;
    // With no animation to wait for, as under reduced motion, this settles at once.
    const exits = ref.current?.getAnimations().map((animation) => animation.finished) ?? [];
    void Promise.allSettled(exits).then(() => {
      if (!reopened) setPresent(false);
    });
    return () => {
      reopened = true;
    };
  }, [open]);

  return { present, ref };
}
