import { rm } from 'node:fs/promises';
import { buildLibrary } from './build/library';
import { run, typescript } from './lib/project.mjs';

await rm('dist', { recursive: true, force: true });
const atRoot = { SITE_FOLDER: 'dist/site', BASE_PATH: '', SITE_URL: '' };
if (!run(process.execPath, typescript('scripts/build.ts'), atRoot)) process.exit(1);
await buildLibrary('dist');
