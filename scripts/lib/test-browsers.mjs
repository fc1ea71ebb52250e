// How the tests start their browsers. Benchmarks use `launchOptions` as it is.
import { availableParallelism } from 'node:os';
import { launchOptions } from './browsers.mjs';

/** One server feeds all browsers, so beyond this many they would only wait for it. */
const MOST_BROWSERS = 4;

/** A file keeps about one core busy. */
export const FILES_AT_ONCE = Math.min(availableParallelism(), MOST_BROWSERS);

/** Chromium starts a process for each of these, for its own address bar or a tab that may never come. */
const UNSEEN_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'InitialWebUI',
  'SpareRendererForSitePerProcess',
];

function withChromiumArgs(name, args) {
  const options = launchOptions(name);
  return name === 'firefox' ? options : { ...options, args: [...options.args, ...args] };
}

/** For tests of whole pages, which navigate and go back as a visitor's browser does. */
export function pageLaunchOptions(name) {
  return withChromiumArgs(name, ['--disable-gpu', `--disable-features=${UNSEEN_FEATURES}`]);
}

/** For the test runner. One process serves file after file, and no finished page is kept alive. */
export function runnerLaunchOptions(name) {
  const options = withChromiumArgs(name, [
    '--disable-gpu',
    '--disable-site-isolation-trials',
    `--disable-features=${[...UNSEEN_FEATURES, 'BackForwardCache', 'RenderDocument']}`,
  ]);
  // Puppeteer would follow the request for every module, and the runner never asks about them.
  return { ...options, networkEnabled: false };
}
