// Runs the measured declarations and the cases in WebKitGTK, over plain WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { harnessScript, readCases, readTriggers } from '../e2e/engine/harness';
import { findOnPath } from './lib/browsers.mjs';

function findMiniBrowser() {
  const folders = [
    '/usr/libexec',
    '/usr/lib',
    ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`),
  ];
  return folders
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find((file) => existsSync(file));
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const binary = findOnPath('WebKitWebDriver') && findOnPath('xvfb-run') && findMiniBrowser();
if (!binary) {
  console.error(
    'This needs WebKitGTK. On Debian or Ubuntu: apt-get install webkit2gtk-driver xvfb xauth',
  );
  process.exit(2);
}

const port = await freePort();
const driver = spawn(
  'xvfb-run',
  ['-a', '-s', '-screen 0 1400x1000x24', 'WebKitWebDriver', `--port=${port}`],
  {
    detached: true,
    stdio: 'ignore',
  },
);
// The group holds the display and the browser too.
process.on('exit', () => driver.exitCode === null && driver.pid && process.kill(-driver.pid));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

async function call<T>(method: string, path: string, body?: object): Promise<T> {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    method,
    body: JSON.stringify(body),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
  return value;
}

for (let tries = 0; !(await call('GET', '/status').catch(() => false)); tries++) {
  if (tries > 150) throw new Error('WebKitWebDriver did not start within 30 seconds.');
  await delay(200);
}

const { sessionId, capabilities } = await call<{
  sessionId: string;
  capabilities: { browserVersion: string };
}>('POST', '/session', {
  capabilities: {
    alwaysMatch: {
      'webkitgtk:browserOptions': { binary, args: ['--automation', '--geometry=1280x900'] },
    },
  },
});
const session = `/session/${sessionId}`;
const run = (script: string, ...args: unknown[]) =>
  call<string[]>('POST', `${session}/execute/sync`, { script, args });

await call('POST', `${session}/timeouts`, { script: 90_000 });
await call('POST', `${session}/url`, { url: 'about:blank' });
await run("document.write('<!doctype html><body>'); document.close()");
await run(harnessScript());
const [triggers, cases] = [readTriggers(), readCases()];
const problems = [
  ...(await run("return lab.checkTriggers(arguments[0], 'webkit')", triggers)),
  ...(await run('return lab.checkCases(arguments[0])', cases)),
];
await call('DELETE', session);

problems.forEach((problem) => console.log(problem));
console.log(
  `WebKitGTK ${capabilities.browserVersion}: ${triggers.length} declarations, ${cases.length} cases, ${problems.length} wrong`,
);
process.exit(problems.length ? 1 : 0);
