import { install, isBuilt, run, typescript } from './lib/project.mjs';

if (!install() || !(isBuilt('out') || run(process.execPath, typescript('scripts/build.ts')))) {
  process.exit(1);
}

// The server runs in this process, so that stopping `npm start` stops it.
const { tsImport } = await import('tsx/esm/api');
await tsImport('./serve.ts', import.meta.url);
