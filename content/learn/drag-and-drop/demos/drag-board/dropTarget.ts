import type { Place } from './columns';

const EDGE = 28;
const PIXELS_PER_FRAME = 6;

/** Hit-testing needs no cached rectangles, so scrolling and text direction cannot upset it. */
function columnAt(board: Element | null, x: number, y: number) {
  const column = document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-column]');
  return column && board?.contains(column) ? column : null;
}

export function placeAt(board: Element | null, x: number, y: number, id: string): Place | null {
  const column = columnAt(board, x, y);
  if (!column?.dataset.column) return null;
  const above = [...column.querySelectorAll<HTMLElement>('[data-card]')].filter((card) => {
    const { top, height } = card.getBoundingClientRect();
    return card.dataset.card !== id && top + height / 2 < y;
  });
  return { column: column.dataset.column, index: above.length };
}

/** Scrolls the list whose edge the pointer is near, and says whether it moved. */
export function scrollAt(board: Element | null, x: number, y: number) {
  const list = columnAt(board, x, y)?.querySelector('ul');
  if (!list) return false;
  const { top, bottom } = list.getBoundingClientRect();
  const before = list.scrollTop;
  if (y < top + EDGE) list.scrollTop -= PIXELS_PER_FRAME;
  else if (y > bottom - EDGE) list.scrollTop += PIXELS_PER_FRAME;
  return list.scrollTop !== before;
}
