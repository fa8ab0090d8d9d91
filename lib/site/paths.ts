const BASE_PATH = process.env.NEXT_PUBLIC_BASE_PATH ?? '';
const SITE_URL = process.env.NEXT_PUBLIC_SITE_URL || 'http://localhost:3000';

/** A path from the site's root, as the host serves it. */
export function sitePath(path: string): string {
  return BASE_PATH + path;
}

/** A full URL: on the reader's own origin in a browser, and on `SITE_URL` at build time. */
export function absoluteUrl(path: string): string {
  return new URL(sitePath(path), typeof location === 'undefined' ? SITE_URL : location.href).href;
}
