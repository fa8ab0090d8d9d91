import { join } from 'node:path';
import * as pagefind from 'pagefind';
import type { BuiltPage } from './pages';
import type { Site } from './settings';

const escape = (text: string) => text.replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** These only list other pages, whose words would then find the list instead. */
const LISTS = /^\/((learn|failures|challenges|path|playground|reference)\/)?$/;

/** What is searched of a page: its own text, under its title, summary and keywords. */
function record({ path, title, description, keywords, document }: BuiltPage): string {
  const body = LISTS.test(path) ? '' : document.querySelector('main')?.innerHTML;
  const facts = Object.entries({ title, description, keywords }).map(
    ([name, text]) => `<meta data-pagefind-meta="${name}[content]" content="${escape(text)}">`,
  );
  return `<html lang="en"><head>${facts.join('')}</head><body>${body}<p>${escape(`${title}. ${description}`)}</p></body></html>`;
}

export async function writeSearchIndex(site: Site, pages: BuiltPage[]): Promise<void> {
  const { index, errors } = await pagefind.createIndex({
    excludeSelectors: ['[data-screen-only]', 'noscript'],
  });
  if (!index) throw new Error(`The search index cannot be made: ${errors.join(' ')}`);
  for (const page of pages.filter(({ listed }) => listed)) {
    errors.push(...(await index.addHTMLFile({ url: page.path, content: record(page) })).errors);
  }
  errors.push(...(await index.writeFiles({ outputPath: join(site.folder, 'pagefind') })).errors);
  await pagefind.close();
  if (errors.length > 0) throw new Error(`The search index cannot be made: ${errors.join(' ')}`);
}
