import type { CSSProperties, ReactNode } from 'react';

function show(element: HTMLElement | null) {
  element?.togglePopover(true);
}

/** In the top layer: no ancestor clips, covers or displaces it, and it still inherits the theme. */
export function DragPreview({ style, children }: { style: CSSProperties; children: ReactNode }) {
  return (
    <div ref={show} popover="manual" className="drag-preview" style={style} aria-hidden>
      {children}
    </div>
  );
}
