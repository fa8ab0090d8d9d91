import { parse } from 'node-html-parser';
import { expect, test } from 'vitest';
import { findDeadLinks } from './dead-links';

const site = {
  folder: 'content',
  basePath: '/docs',
  url: (path) => `https://a.example/docs${path}`,
};
const check = (html) =>
  findDeadLinks(site, [
    { path: '/', document: parse(html) },
    { path: '/b/', document: parse('<h2 id="there"></h2>') },
  ]);

test.each(['/docs/b/', '/docs/b/#there', 'b/#v=1&x=100%', '/docs/base.css', 'https://b.example/x'])(
  '%s is alive',
  (href) => expect(check(`<a href="${href}"></a>`)).toEqual([]),
);

test.each([
  ['/docs/c/', 'no such page'],
  ['/docs/b', 'no such page'],
  ['/docs/b/#gone', 'no such anchor'],
  ['#there', 'no such anchor'],
  ['/b/', 'outside the base path'],
])('%s is dead', (href, reason) => {
  expect(check(`<a href="${href}"></a>`)).toEqual([`/: ${href} (${reason})`]);
});

test('an id that stands twice is reported', () => {
  expect(check('<p id="a"></p><p id="a"></p>')).toEqual(['/: #a (two elements have this id)']);
});
