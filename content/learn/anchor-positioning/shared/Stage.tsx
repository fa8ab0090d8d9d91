import type { ReactNode } from 'react';
import './stage.css';

function centre(scroller: HTMLElement | null) {
  scroller?.scrollTo(
    (scroller.scrollWidth - scroller.clientWidth) / 2,
    (scroller.scrollHeight - scroller.clientHeight) / 2,
  );
}

/** A small stand-in for the viewport. Scroll it to carry the trigger to any edge. */
export function Stage({ trigger, children }: { trigger: ReactNode; children: ReactNode }) {
  return (
    <div className="stage">
      <div className="scroller" ref={centre} tabIndex={0} role="group" aria-label="Scroll me">
        <div className="canvas">{trigger}</div>
      </div>
      {children}
    </div>
  );
}
