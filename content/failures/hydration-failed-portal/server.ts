import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';

/** Stands in for the global, so that it can be missing as it is on a server. */
export let document: Document | undefined = window.document;

export function renderOnServer(page: ReactNode) {
  document = undefined;
  try {
    return renderToString(page);
  } finally {
    document = window.document;
  }
}
