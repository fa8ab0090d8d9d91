import type { KeyboardEvent } from 'react';

/** A menu's own items, without those of its submenus. */
export function itemsOf(menu: Element) {
  const items = [...menu.querySelectorAll<HTMLElement>('[role=menuitem]')];
  return items.filter((item) => item.closest('[role=menu]') === menu);
}

/** Up, Down, Home, End and first letters. Returns whether the key moved focus. */
export function moveFocus(event: KeyboardEvent<HTMLElement>) {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;

  const items = itemsOf(event.currentTarget);
  const index = items.findIndex((item) => item === event.target);
  // Every item, starting after the current one.
  const ahead = [...items.slice(index + 1), ...items.slice(0, index + 1)];

  function destination(key: string) {
    if (key === 'ArrowDown') return ahead[0];
    if (key === 'ArrowUp') return items.at(Math.max(index, 0) - 1);
    if (key === 'Home') return items[0];
    if (key === 'End') return items.at(-1);
    if (key.length !== 1) return undefined;
    const letter = key.toLocaleLowerCase();
    return ahead.find((item) => item.textContent.trim().toLocaleLowerCase().startsWith(letter));
  }

  const next = destination(event.key);
  if (!next) return false;
  event.preventDefault();
  next.focus();
  return true;
}
