import { useEffect, useRef, type ReactNode } from 'react';

export function Panel({ onClose, children }: { onClose(): void; children: ReactNode }) {
  const panel = useRef<HTMLDivElement>(null);

  useEffect(() => {
    function onPress(event: PointerEvent) {
      if (!panel.current?.contains(event.target as Node)) onClose();
    }
    document.addEventListener('pointerdown', onPress);
    return () => document.removeEventListener('pointerdown', onPress);
  }, [onClose]);

  return (
    <div ref={panel} className="panel">
      <h2>Filter invoices</h2>
      {children}
    </div>
  );
}
