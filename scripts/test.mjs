// Installs what is missing, then runs the browser tests and the Node tests.
// `--firefox` runs the browser tests in Firefox instead.
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBrowser } from './lib/browsers.mjs';
import { binOf, ensurePackages, root, run } from './lib/project.mjs';

const browser = process.argv.includes('--firefox') ? 'firefox' : 'chrome';
const totals = { passed: 0, failed: 0 };

/** Runs a test runner, and adds the counts from its closing lines to the totals. */
async function count(args, passedPattern, failedPattern) {
  const env = { ...process.env, TEST_BROWSER: browser };
  const child = spawn(process.execPath, args, { cwd: root, env, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk)).pipe(process.stdout);
  const status = await new Promise((resolve) => child.on('close', resolve));
  const last = (pattern) => Number([...output.matchAll(pattern)].at(-1)?.[1] ?? 0);
  totals.passed += last(passedPattern);
  // A runner can fail without a failed test, as when a file does not load.
  totals.failed += Math.max(last(failedPattern), status === 0 ? 0 : 1);
}

ensurePackages();
ensureBrowser(browser);
run(process.execPath, ['scripts/build.mjs']);
await count([binOf('@web/test-runner', 'wtr')], /(\d+) passed/g, /(\d+) failed/g);
if (browser === 'chrome') {
  const files = readdirSync(join(root, 'test'), { recursive: true }).filter((file) =>
    file.endsWith('.test.mjs'),
  );
  const args = [
    '--test',
    '--test-reporter=spec',
    '--test-concurrency=1',
    ...files.map((file) => join('test', file)),
  ];
  await count(args, /ℹ pass (\d+)/g, /ℹ fail (\d+)/g);
}
console.log(`\n${browser}: ${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed || !totals.passed ? 1 : 0;
