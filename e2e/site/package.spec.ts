import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { buildLibrary } from '../../scripts/build/library';
import { TEST_SITE } from '../../scripts/lib/test-site.mjs';

const USE = `import { diagnose, findFixes, open, type Finding } from 'layer-lab';
import { expect } from 'layer-lab/playwright';
import type { Locator } from '@playwright/test';
export const symptoms: Finding['symptom'][] = diagnose(document.body).map((each) => each.symptom);
export const rest = [findFixes, open, (menu: Locator) => expect(menu).toBeUnobstructed()];
// @ts-expect-error It takes an element.
diagnose('#menu');
`;

/** Packs the package around the site that is under test, and installs it outside the checkout. */
async function install(root) {
  const [staging, app] = [join(root, 'staging'), join(root, 'app')];
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  await buildLibrary(join(staging, 'dist'));
  cpSync(TEST_SITE.folder, join(staging, 'dist/site'), { recursive: true });
  writeFileSync(join(staging, 'package.json'), JSON.stringify(manifest));
  const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const tarball = npm(staging, 'pack', '--silent').trim();
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{}');
  npm(app, 'install', '--no-audit', join(staging, tarball));
  return { app, version: manifest.version };
}

test('the package installs alone, and gives the command, the engine and the matcher @chromium', async () => {
  test.slow();
  const root = mkdtempSync(join(tmpdir(), 'layer-lab-'));
  const { app, version } = await install(root);
  expect(readdirSync(join(app, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'layer-lab',
  ]);
  const run = (...args) => spawnSync(process.execPath, args, { cwd: app, encoding: 'utf8' });
  const bin = 'node_modules/.bin/layer-lab';

  expect(run(bin, '--version').stdout.trim()).toBe(version);
  expect(run(bin, '--help').stdout).toContain('--host');
  expect(run(bin, '--port', 'x')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not a port'),
  });
  const server = spawn(process.execPath, [bin], { cwd: app, env: { ...process.env, PORT: '0' } });
  try {
    const url = new URL(/http:\S+/.exec(String(await once(server.stdout, 'data')))[0]);
    expect(url.hostname).toBe('127.0.0.1');
    expect(await (await fetch(new URL('learn/portals/', url))).text()).toContain('createPortal');
    expect(run(bin, '--port', url.port).stderr).toContain(`Port ${url.port} is already in use`);
  } finally {
    server.kill();
  }

  symlinkSync(resolve('node_modules/@playwright'), join(app, 'node_modules/@playwright'));
  for (const load of ['require', 'await import']) {
    const code = `(async () => console.log(typeof (${load}('layer-lab')).diagnose, Object.keys((${load}('layer-lab/playwright')).matchers)))()`;
    expect(run('-e', code).stdout).toMatch(/^function .*toBeUnobstructed/);
  }
  ['use.mts', 'use.cts'].forEach((file) => writeFileSync(join(app, file), USE));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  const types = run(
    tsc,
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    'use.mts',
    'use.cts',
  );
  expect(types).toMatchObject({ stdout: '', status: 0 });
  rmSync(root, { recursive: true });
});
