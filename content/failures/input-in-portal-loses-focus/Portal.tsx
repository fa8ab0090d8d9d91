import { useEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

export function Portal({ children }: { children: ReactNode }) {
  const container = document.createElement('div');

  useEffect(() => {
    document.body.append(container);
    return () => container.remove();
  }, [container]);

  return createPortal(children, container);
}
