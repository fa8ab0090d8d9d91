import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { parse, type HTMLElement } from 'node-html-parser';
import type { Site } from './settings';

export interface BuiltPage {
  /** From the site's root, such as `/learn/portals/`. */
  path: string;
  title: string;
  description: string;
  keywords: string;
  /** Meant to be found: it has a canonical link, and does not forbid indexing. */
  listed: boolean;
  document: HTMLElement;
}

async function filesIn(folder: string): Promise<string[]> {
  return (await readdir(folder, { recursive: true }))
    .map((file) => file.replaceAll('\\', '/'))
    .sort();
}

/** Next.js writes each page again for its client-side router. The site's links are plain ones. */
export async function removeNavigationData({ folder }: Pick<Site, 'folder'>): Promise<void> {
  for (const file of await filesIn(folder)) {
    if (/(^|\/)(index\.txt|__next\.[^/]*)$/.test(file)) {
      await rm(join(folder, file), { recursive: true, force: true });
    }
  }
}

/** Every page of a build, parsed. Frames are not pages. */
export async function readPages({ folder }: Pick<Site, 'folder'>): Promise<BuiltPage[]> {
  const files = (await filesIn(folder)).filter((file) =>
    /^(?!frame\/)(.*\/)?index\.html$/.test(file),
  );
  return Promise.all(
    files.map(async (file) => {
      const document = parse(await readFile(join(folder, file), 'utf8'));
      const meta = (name: string) =>
        document.querySelector(`meta[name="${name}"]`)?.getAttribute('content') ?? '';
      return {
        path: `/${file.replace(/index\.html$/, '')}`,
        title: (document.querySelector('title')?.text ?? '').replace(/ · Layer Lab$/, ''),
        description: meta('description'),
        keywords: meta('keywords'),
        listed:
          Boolean(document.querySelector('link[rel="canonical"]')) &&
          !/noindex/.test(meta('robots')),
        document,
      };
    }),
  );
}
