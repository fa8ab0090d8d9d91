import { useState } from 'react';
import { BoardCard } from './BoardCard';
import { moveCard, type Card, type Column, type Place } from './columns';
import { DragPreview } from './DragPreview';
import { useDrag } from './useDrag';

interface Props {
  columns: Column[];
  onChange: (columns: Column[]) => void;
}

export function Board({ columns, onChange }: Props) {
  const [message, setMessage] = useState('');
  // In another column a card is a new element, which has to take the focus back.
  const [arriving, setArriving] = useState<string | null>(null);
  const { board, drag, getHandleProps } = useDrag(move);

  // Dragging and the buttons both end here.
  function move(card: Card, place: Place) {
    const next = moveCard(columns, card, place);
    const column = next.find(({ id }) => id === place.column);
    if (!column) return;
    onChange(next);
    const from = columns.find(({ cards }) => cards.some(({ id }) => id === card.id));
    if (from?.id !== column.id) setArriving(card.id);
    const position = `${place.index + 1} of ${column.cards.length}`;
    setMessage(`${card.title} is now ${position} in ${column.title}.`);
  }

  return (
    <div ref={board}>
      <div className="board">
        {columns.map((column) => {
          const others = column.cards.filter(({ id }) => id !== drag?.card.id);
          const target = drag?.place?.column === column.id ? drag.place : null;
          const line = <li key="drop line" className="board-line" aria-hidden />;
          return (
            <section key={column.id} className="board-column" data-column={column.id}>
              <h2>{column.title}</h2>
              <ul aria-label={column.title}>
                {column.cards.flatMap((card) => [
                  target && others[target.index] === card && line,
                  <BoardCard
                    key={card.id}
                    card={card}
                    column={column}
                    columns={columns}
                    dragging={drag?.card.id === card.id}
                    handleProps={{
                      ...getHandleProps(card),
                      autoFocus: arriving === card.id,
                      onFocus: () => setArriving(null),
                    }}
                    onMove={(place) => move(card, place)}
                  />,
                ])}
                {target?.index === others.length && line}
              </ul>
            </section>
          );
        })}
      </div>
      <p role="status" className="board-status">
        {message}
      </p>
      {drag && <DragPreview style={drag.preview}>{drag.card.title}</DragPreview>}
    </div>
  );
}
