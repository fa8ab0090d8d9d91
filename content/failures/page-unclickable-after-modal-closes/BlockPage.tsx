import { useEffect } from 'react';

export function BlockPage() {
  useEffect(() => {
    const { style } = document.body;
    const saved = style.pointerEvents;
    style.pointerEvents = 'none';
    return () => {
      style.pointerEvents = saved;
    };
  }, []);
  return null;
}
