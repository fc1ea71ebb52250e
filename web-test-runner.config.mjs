import { readdirSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/lib/browsers.mjs';

// Each file in test/servers is a plugin that answers requests or commands from the tests.
const serverFiles = readdirSync('test/servers').filter((file) => file.endsWith('.plugin.mjs'));
const servers = await Promise.all(
  serverFiles.map(async (file) => (await import(`./test/servers/${file}`)).default),
);

const options = launchOptions(process.env.TEST_BROWSER);
// The launcher drives Firefox as well, but calls every browser Chrome.
const launcher = Object.assign(chromeLauncher({ launchOptions: options }), {
  name: options.browser === 'firefox' ? 'Firefox' : 'Chromium',
});

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  // Users load Lit's production build, so that is the one to test.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real keys and focus go to the page in front, so files run one at a time.
  concurrency: 1,
  browsers: [launcher],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
  plugins: [
    ...servers,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
  ],
};
