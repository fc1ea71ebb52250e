import { readdirSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { BrowserPool } from './scripts/lib/browser-pool.mjs';
import { FILES_AT_ONCE, runnerLaunchOptions } from './scripts/lib/test-browsers.mjs';

// Each file in test/servers is a plugin that answers requests or commands from the tests.
const serverFiles = readdirSync('test/servers').filter((file) => file.endsWith('.plugin.mjs'));
const servers = await Promise.all(
  serverFiles.map(async (file) => (await import(`./test/servers/${file}`)).default),
);

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  // Users load Lit's production build, so that is the one to test.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  browsers: [new BrowserPool(runnerLaunchOptions(process.env.TEST_BROWSER), FILES_AT_ONCE)],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  // This only catches a hang. On a busy machine, a property test can take many times its few seconds.
  testFramework: { config: { timeout: 60_000 } },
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
