import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { document } from './server';

export function Portal({ children }: { children: ReactNode }) {
  if (typeof document === 'undefined') return null;
  return createPortal(children, document.body);
}
