import type { ReactNode } from 'react';

/** A line of text in which backticks mark code. */
export function withCode(text: string): ReactNode {
  return text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}
