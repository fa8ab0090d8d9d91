import { readFileSync } from 'node:fs';

export type Library = { name: string; package?: string } & (
  | { demo: string }
  // One that is weighed but has no picker to put on trial.
  | { exports: string; href: string }
);

export const LIBRARIES: Library[] = [
  { name: 'From scratch', demo: 'picker-scratch' },
  { name: 'Native popover', demo: 'picker-native' },
  { name: 'Floating UI', package: '@floating-ui/react', demo: 'picker-floating-ui' },
  { name: 'react-popper', package: 'react-popper', demo: 'picker-popper' },
  { name: 'react-tiny-popover', package: 'react-tiny-popover', demo: 'picker-tiny' },
  { name: 'react-laag', package: 'react-laag', demo: 'picker-laag' },
  { name: 'reactjs-popup', package: 'reactjs-popup', demo: 'picker-popup' },
  {
    name: 'React Joyride',
    package: 'react-joyride',
    exports: '{ Joyride }',
    href: '/learn/guided-tours/',
  },
];

export function installedVersion(name: string): string {
  return JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;
}
