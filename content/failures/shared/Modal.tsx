import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import './overlays.css';

/** A bare modal: a portal and a backdrop, and nothing else. */
export function Modal({ title, children }: { title: string; children: ReactNode }) {
  return createPortal(
    <div className="backdrop">
      <div className="panel" role="dialog" aria-label={title}>
        <h2>{title}</h2>
        {children}
      </div>
    </div>,
    document.body,
  );
}
