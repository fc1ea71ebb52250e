import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isRoot, run } from './project.mjs';

const BROWSERS = {
  chrome: {
    setting: 'CHROME_PATH',
    commands: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
      'chrome.exe',
    ],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    debianPackages: ['chromium'],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox', 'firefox.exe'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    debianPackages: ['firefox-esr'],
  },
  // WebKitGTK's own small browser, which runs on Linux only.
  webkit: {
    setting: 'WEBKIT_PATH',
    commands: [],
    places: ['x86_64', 'aarch64'].map((cpu) => `/usr/lib/${cpu}-linux-gnu/webkit2gtk-4.1/MiniBrowser`),
    helpers: ['WebKitWebDriver', 'Xvfb'],
    debianPackages: ['webkit2gtk-driver', 'xvfb'],
  },
};

export function onPath(command) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

function locate({ setting, commands, places, helpers = [] }) {
  if (!helpers.every(onPath)) return undefined;
  return process.env[setting] || commands.map(onPath).find(Boolean) || places.find(existsSync);
}

/** The path of a browser. One that is missing is installed where that is possible. */
export function ensureBrowser(name = 'chrome') {
  const browser = BROWSERS[name];
  if (!locate(browser) && isRoot && onPath('apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq'], { env });
    run('apt-get', ['install', '-y', '-qq', ...browser.debianPackages], { env });
  }
  const path = locate(browser);
  if (path && existsSync(path)) return path;
  const install =
    onPath('apt-get') || name === 'webkit'
      ? `sudo apt-get install ${browser.debianPackages.join(' ')}`
      : `npx @puppeteer/browsers install ${name}@stable`;
  console.error(
    `No ${name} was found${path ? ` at ${path}` : ''}. Set ${browser.setting} to one, or run:\n\n  ${install}\n`,
  );
  process.exit(1);
}

/** Options for Puppeteer, which the test runner, the page tests and the benchmarks all launch through. */
export function launchOptions(name = 'chrome') {
  const executablePath = ensureBrowser(name);
  if (name === 'firefox') return { browser: 'firefox', executablePath, headless: true };
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
    '--js-flags=--expose-gc',
  ];
  // Chromium does not start as root with its sandbox on.
  return { executablePath, headless: true, args: isRoot ? [...args, '--no-sandbox'] : args };
}
