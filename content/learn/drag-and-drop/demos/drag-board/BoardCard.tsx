import { useEffect, useId, useRef, useState, type ComponentProps } from 'react';
import type { Card, Column, Place } from './columns';

interface Props {
  card: Card;
  column: Column;
  columns: Column[];
  dragging: boolean;
  handleProps: ComponentProps<'button'>;
  onMove: (place: Place) => void;
}

export function BoardCard({ card, column, columns, dragging, handleProps, onMove }: Props) {
  const [open, setOpen] = useState(false);
  const item = useRef<HTMLLIElement>(null);
  const id = useId();
  const index = column.cards.indexOf(card);

  useEffect(() => {
    if (open) item.current?.scrollIntoView({ block: 'nearest' });
  }, [open, index]);

  function step(label: string, to: number) {
    const possible = to >= 0 && to < column.cards.length;
    // `aria-disabled`, since a `disabled` button cannot keep the focus.
    return (
      <button
        type="button"
        aria-disabled={!possible}
        onClick={() => possible && onMove({ column: column.id, index: to })}
      >
        {label}
      </button>
    );
  }

  return (
    <li ref={item} className="board-card" data-card={card.id} data-dragging={dragging || undefined}>
      <button
        type="button"
        className="board-handle"
        aria-label={`Move ${card.title}`}
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
        {...handleProps}
      >
        ⠿
      </button>
      {card.title}
      <div id={id} role="group" aria-label={card.title} className="board-moves" hidden={!open}>
        {step('Up', index - 1)}
        {step('Down', index + 1)}
        {columns
          .filter((other) => other !== column)
          .map((other) => (
            <button
              type="button"
              key={other.id}
              onClick={() => onMove({ column: other.id, index: other.cards.length })}
            >
              To {other.title}
            </button>
          ))}
      </div>
    </li>
  );
}
