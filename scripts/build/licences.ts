import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Site } from './settings';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

/** What Next.js puts in the pages, with all that each depends on. */
const IN_PAGES = ['@codesandbox/sandpack-react', 'diff', 'lucide-react', 'react-dom', 'valibot'];

/** Shipped in part, without the packages that they use at build time. */
const IN_PART = [
  'next',
  '@swc/helpers',
  'pagefind',
  'sirv',
  'mrmime',
  'totalist',
  '@polka/url',
  'web-features',
  '@mdn/browser-compat-data',
  '@fontsource-variable/bricolage-grotesque',
  '@fontsource-variable/inter',
  '@fontsource-variable/jetbrains-mono',
];

/** Replaced by `components/demo/sandpack-client.ts`. */
const LEFT_OUT = '@codesandbox/sandpack-client';

const manifestOf = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

function addWithDependencies(folder: string, folders: Set<string>): void {
  if (folders.has(folder) || folder.endsWith(LEFT_OUT)) return;
  folders.add(folder);
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
    const nested = `${folder}/node_modules/${name}`;
    addWithDependencies(existsSync(nested) ? nested : `node_modules/${name}`, folders);
  }
}

function notice(folder: string): string {
  const { name, version, license = 'see its text' } = manifestOf(folder);
  const text = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[sc]e|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...text].join('\n\n');
}

/** `licences.txt`. `bundled` lists the files that went into the scripts built outside Next.js. */
export async function writeLicences(site: Site, bundled: string[]): Promise<void> {
  const folders = new Set<string>();
  IN_PAGES.forEach((name) => addWithDependencies(`node_modules/${name}`, folders));
  IN_PART.forEach((name) => folders.add(`node_modules/${name}`));
  for (const file of bundled) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
    if (folder && existsSync(join(folder, 'package.json'))) folders.add(folder);
  }
  const own = `Layer Lab\n\n${readFileSync('LICENSE', 'utf8')}\nIt bundles the packages below.`;
  const notices = [own, ...[...folders].map(notice).sort()];
  await writeFile(join(site.folder, 'licences.txt'), notices.join(`\n\n${'-'.repeat(72)}\n\n`));
}
