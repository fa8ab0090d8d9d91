import { readFileSync, writeFileSync } from 'node:fs';
import { readPages } from './build/pages';

// Adds a build's routes and anchors to the released list. It never takes one away.
const FILE = 'e2e/released/anchors.json';
const ANCHORS = 'main :is(h2, h3, figure, tr, tbody, dl > div)[id], main section[id]';

const released = JSON.parse(readFileSync(FILE, 'utf8')) as Record<string, string>;
for (const { path, document, listed } of await readPages({ folder: process.argv[2] ?? 'out' })) {
  if (!listed) continue;
  // React's own ids, such as `_R_1_`, are not for links.
  const ids = document
    .querySelectorAll(ANCHORS)
    .flatMap(({ id }) => (id.startsWith('_') ? [] : id));
  released[path] = [...new Set([...(released[path]?.split(' ') ?? []), ...ids])].join(' ').trim();
}
writeFileSync(FILE, `${JSON.stringify(released, null, 2)}\n`);
