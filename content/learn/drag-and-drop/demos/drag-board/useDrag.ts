import { useEffect, useRef, useState, type MouseEvent, type PointerEvent } from 'react';
import type { Card, Place } from './columns';
import { placeAt, scrollAt } from './dropTarget';

/** A press that moves less than this is a click. */
const THRESHOLD = 5;

interface Press {
  pointerId: number;
  x: number;
  y: number;
  box: DOMRect;
}

interface Drag {
  card: Card;
  x: number;
  y: number;
  /** The preview's box, in viewport coordinates. */
  preview: { left: number; top: number; width: number };
  place: Place | null;
}

export function useDrag(onDrop: (card: Card, place: Place) => void) {
  const board = useRef<HTMLDivElement>(null);
  const press = useRef<Press | null>(null);
  const moved = useRef(false);
  const [drag, setDrag] = useState<Drag | null>(null);

  useEffect(() => {
    if (!drag) return;
    const { x, y, card } = drag;
    // Each scroll step updates the drag, which schedules the next step.
    const frame = requestAnimationFrame(() => {
      if (!scrollAt(board.current, x, y)) return;
      const place = placeAt(board.current, x, y, card.id);
      setDrag((current) => current && { ...current, place });
    });
    function cancelOnEscape(event: KeyboardEvent) {
      if (event.key !== 'Escape') return;
      // This Escape is ours: a dialog around the board stays open.
      event.preventDefault();
      event.stopPropagation();
      press.current = null;
      setDrag(null);
    }
    window.addEventListener('keydown', cancelOnEscape, true);
    return () => {
      cancelAnimationFrame(frame);
      window.removeEventListener('keydown', cancelOnEscape, true);
    };
  }, [drag]);

  const getHandleProps = (card: Card) => ({
    onPointerDown(event: PointerEvent<HTMLElement>) {
      const box = event.currentTarget.closest('[data-card]')?.getBoundingClientRect();
      if (!box || !event.isPrimary || event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      press.current = { pointerId: event.pointerId, x: event.clientX, y: event.clientY, box };
      moved.current = false;
    },
    onPointerMove({ pointerId, clientX: x, clientY: y }: PointerEvent) {
      if (press.current?.pointerId !== pointerId) return;
      const { box } = press.current;
      const dx = x - press.current.x;
      const dy = y - press.current.y;
      moved.current ||= Math.hypot(dx, dy) >= THRESHOLD;
      if (!moved.current) return;
      const preview = { left: box.left + dx, top: box.top + dy, width: box.width };
      setDrag({ card, x, y, preview, place: placeAt(board.current, x, y, card.id) });
    },
    onPointerUp({ pointerId, clientX, clientY }: PointerEvent) {
      if (press.current?.pointerId !== pointerId) return;
      const place = moved.current && placeAt(board.current, clientX, clientY, card.id);
      press.current = null;
      setDrag(null);
      if (place) onDrop(card, place);
    },
    // Also follows `pointercancel`, when the browser takes the gesture away.
    onLostPointerCapture({ pointerId }: PointerEvent) {
      if (press.current?.pointerId !== pointerId) return;
      press.current = null;
      setDrag(null);
    },
    // A drag ends in a click on the handle. A click from the keyboard has a `detail` of 0.
    onClickCapture(event: MouseEvent) {
      if (moved.current && event.detail > 0) event.stopPropagation();
    },
  });

  return { board, drag, getHandleProps };
}
