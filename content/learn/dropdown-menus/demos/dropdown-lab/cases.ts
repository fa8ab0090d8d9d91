export const FIXES = {
  absolute: 'Absolute, z-index 9999',
  moved: 'Moved in the DOM',
  fixed: 'Fixed, measured once',
  portal: 'Portal, measured once',
  anchor: 'Anchor positioning',
  popover: 'Popover, measured once',
  portalFloating: 'Portal + Floating UI',
  popoverAnchor: 'Popover + anchor',
  popoverFloating: 'Popover + Floating UI',
};

export const TRIALS = {
  overflow: 'Overflow',
  transform: 'Transform',
  stacking: 'Stacking',
  scroll: 'Scroll',
  edge: 'Edge',
  modal: 'In a modal',
  tab: 'Tab order',
  theme: 'Theme',
};

export type Fix = keyof typeof FIXES;
export type Trial = keyof typeof TRIALS;

export const HINTS: Record<Trial, string> = {
  overflow: 'The card has overflow: auto. Open the second row’s menu.',
  transform: 'The card scrolls, and has a transform too.',
  stacking: 'The card has z-index 1, and the footer 2.',
  scroll: 'Open a menu, then scroll the table.',
  edge: 'The card is at the bottom of the screen.',
  modal: 'The card is inside a modal dialog.',
  tab: 'Open a menu, then press Tab.',
  theme: 'The card sets --surface. Does the menu get it?',
};
