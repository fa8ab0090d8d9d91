import type { Mark } from './marks';

/** The site's tokens, which a frame does not load. A unit test keeps the two alike. */
export const TONES: Record<Mark['tone'], string> = {
  clipped: 'light-dark(#c01f3e, #ff8a9b)',
  covered: 'light-dark(#7433cc, #c5a3ff)',
  displaced: 'light-dark(#9a4f00, #ffb55e)',
  drifting: 'light-dark(#006a80, #5fd4e8)',
  inert: 'light-dark(#a81f85, #f995dc)',
  hidden: 'light-dark(#555b68, #b0b7c5)',
  offscreen: 'light-dark(#695e00, #dcd05f)',
  healthy: 'light-dark(#106e3c, #66d99a)',
  accent: 'light-dark(#2648d6, #92abff)',
};
