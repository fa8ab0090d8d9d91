import { defineConfig } from '@playwright/test';
import { chromiumOptions, firefoxOptions } from './scripts/lib/browsers.mjs';
import { TEST_SITE } from './scripts/lib/test-site.mjs';

const { channel, ...firefox } = firefoxOptions();
const running = process.env.TEST_URL;
const served = `http://127.0.0.1:${TEST_SITE.port}${TEST_SITE.basePath}/`;

export default defineConfig({
  testDir: '.',
  testMatch: /(e2e|content)[\\/].*\.spec\.ts$/,
  respectGitIgnore: true,
  fullyParallel: true,
  forbidOnly: true,
  retries: 0,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: Number(process.env.TEST_WAIT_MS ?? 10_000) },
  reporter: 'dot',
  use: { baseURL: running ?? served, viewport: { width: 1280, height: 800 } },
  projects: [
    { name: 'chromium', grepInvert: /@firefox/, use: { launchOptions: chromiumOptions() } },
    {
      name: 'firefox',
      grepInvert: /@chromium/,
      use: { browserName: 'firefox', channel, launchOptions: firefox },
    },
  ],
  webServer: running
    ? undefined
    : { command: 'node --import tsx e2e/support/serve.ts', url: served },
});
