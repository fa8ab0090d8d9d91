import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SECTIONS } from './sections';

test.each(Object.entries(SECTIONS))('%s links to a section that exists', (_, { path }) => {
  const [folder, anchor = 'recap'] = path.split('#');
  expect(readFileSync(`content${folder}index.mdx`, 'utf8')).toContain(`[#${anchor}]`);
});
