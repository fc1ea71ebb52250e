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

function chromiumWithout(features, ...moreArgs) {
  const options = launchOptions('chrome');
  const args = [...options.args, '--disable-gpu', `--disable-features=${features}`, ...moreArgs];
  return { ...options, args };
}

/** For tests of whole pages, which navigate and go back as a visitor's browser does. */
export function pageLaunchOptions() {
  return chromiumWithout(UNSEEN_FEATURES);
}

/** For the test runner. In Chromium, one process serves file after file, and keeps no finished page alive. */
export function runnerLaunchOptions(name) {
  if (name === 'firefox') return launchOptions(name);
  const features = [...UNSEEN_FEATURES, 'BackForwardCache', 'RenderDocument'];
  return {
    ...chromiumWithout(features, '--disable-site-isolation-trials'),
    // Puppeteer would follow the request for every module, and the runner never asks about them.
    networkEnabled: false,
  };
}
