/** The site's main sections, in the order of the header. */
export const SECTIONS = [
  { title: 'Learn', path: '/learn/' },
  { title: 'Sandbox', path: '/sandbox/' },
  { title: 'Inspect', path: '/inspect/' },
  { title: 'Failures', path: '/failures/' },
  { title: 'Challenges', path: '/challenges/' },
  { title: 'Path', path: '/path/' },
  { title: 'Decide', path: '/decide/' },
  { title: 'Reference', path: '/reference/' },
];
