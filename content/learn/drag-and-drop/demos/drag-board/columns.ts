export interface Card {
  id: string;
  title: string;
}

export interface Column {
  id: string;
  title: string;
  cards: Card[];
}

/** Where a card goes. The index counts the column's other cards. */
export interface Place {
  column: string;
  index: number;
}

export function moveCard(columns: Column[], card: Card, place: Place): Column[] {
  return columns.map((column) => {
    const cards = column.cards.filter(({ id }) => id !== card.id);
    if (column.id === place.column) cards.splice(place.index, 0, card);
    return { ...column, cards };
  });
}
