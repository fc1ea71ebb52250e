import { readdirSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { BrowserPool } from './scripts/lib/browser-pool.mjs';
import { bundledSource, EXPORT_CONDITIONS } from './scripts/lib/bundled-source.mjs';
import { summaryReporter } from './scripts/lib/summary-reporter.mjs';
import { FILES_AT_ONCE, runnerLaunchOptions } from './scripts/lib/test-browsers.mjs';

// Each file in test/servers is a plugin that answers requests or commands from the tests.
const serverFiles = readdirSync('test/servers').filter((file) => file.endsWith('.plugin.mjs'));
const servers = await Promise.all(
  serverFiles.map(async (file) => (await import(`./test/servers/${file}`)).default),
);

async function browserPool(browser = 'chrome') {
  if (browser === 'webkit') {
    const { WebKitLauncher } = await import('./scripts/lib/webkit/launcher.mjs');
    return new BrowserPool('WebKit', FILES_AT_ONCE, () => new WebKitLauncher());
  }
  // This launcher drives Firefox as well.
  const createLauncher = () => chromeLauncher({ launchOptions: runnerLaunchOptions(browser) });
  if (browser === 'firefox') return new BrowserPool('Firefox', FILES_AT_ONCE, createLauncher);
  // A file waits for frames and timers part of its time, which one more browser fills.
  return new BrowserPool('Chromium', FILES_AT_ONCE + 1, createLauncher);
}

/** The build runs beside these tests, so one that read its files would fail now and then. */
function refuseBuiltFiles(context, next) {
  if (!context.path.startsWith('/dist/')) return next();
  console.error(`${context.path} is a built file. Use its source, or write a *.test.mjs.`);
  context.status = 404;
}

const { TEST_BROWSER, TEST_SUMMARY } = process.env;
// The bundle is made once, so a run that follows edits gets each module by itself.
const followsEdits = process.argv.includes('--watch') || process.argv.includes('--manual');

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: EXPORT_CONDITIONS },
  middleware: [refuseBuiltFiles, ...(followsEdits ? [] : [await bundledSource()])],
  browsers: [await browserPool(TEST_BROWSER)],
  reporters: [defaultReporter(), ...(TEST_SUMMARY ? [summaryReporter(TEST_SUMMARY)] : [])],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  // These only catch a hang. On a busy machine, a property test takes a minute and its file three.
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 300_000 } },
  plugins: [
    ...servers,
    // JavaScript is served as it is. Given a target, the plugin would compile every library too.
    esbuildPlugin({ ts: true, loaders: { '.js': undefined }, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
  ],
};
