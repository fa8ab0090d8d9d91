import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const SOURCES = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    commands: ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'],
  },
  firefox: { setting: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'] },
};

/** @param {string} command */
export function findOnPath(command) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find((file) => existsSync(file));
}

/**
 * The browser named in a setting or found on PATH. Undefined leaves Playwright to use its own.
 * @param {'chromium' | 'firefox'} name
 */
export function systemBrowser(name) {
  const { setting, commands } = SOURCES[name];
  return process.env[setting] || commands.map(findOnPath).find(Boolean);
}

/** Launch options for Chromium that keep it off the network and show its scrollbars. */
export function chromiumOptions() {
  return {
    executablePath: systemBrowser('chromium'),
    args: ['--disable-quic', '--disable-gpu'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}

/** Launch options for Firefox. A stock build is driven over WebDriver BiDi. */
export function firefoxOptions() {
  const executablePath = systemBrowser('firefox');
  const firefoxUserPrefs = {
    // Starting processes ahead of need takes the CPU from the tests.
    'dom.ipc.processPrelaunch.enabled': false,
    'fission.autostart': false,
    'fission.webContentIsolationStrategy': 0,
    'dom.ipc.processCount': 1,
    'browser.sessionhistory.max_total_viewers': 0,
  };
  return { firefoxUserPrefs, ...(executablePath && { channel: 'moz-firefox', executablePath }) };
}
