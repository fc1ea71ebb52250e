// Installs what is missing, builds, and runs the tests. A file's name says where and when it runs:
//
//   *.test.js    in a browser, on the source
//   *.test.mjs   in Node, on dist/
//   *.slow.test.js, *.slow.test.mjs   the same, but not in `npm test`
//
// `npm test` is the quick set, to run on every change. It holds the behaviour of every element. Name a
// file `.slow` if it crawls the site, installs packages or starts another program's server.
//
//   --all          adds the slow set (`npm run test:all`)
//   --skip-quick   leaves out the quick set, for a run that follows `npm test`
//   --firefox      runs only the browser tests, in Firefox
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBrowser } from './lib/browsers.mjs';
import { binOf, ensurePackages, root, run } from './lib/project.mjs';

const flag = { type: 'boolean' };
const { values: options } = parseArgs({ options: { all: flag, 'skip-quick': flag, firefox: flag } });
const browser = options.firefox ? 'firefox' : 'chrome';
const totals = { passed: 0, failed: 0 };

const isChosen = (file) => (file.includes('.slow.test.') ? options.all : !options['skip-quick']);

function testFiles(ending) {
  return readdirSync(join(root, 'test'), { recursive: true })
    .filter((file) => file.endsWith(ending) && isChosen(file))
    .map((file) => `test/${file.replaceAll(sep, '/')}`)
    .toSorted();
}

/** Runs a test runner, and adds the counts from its closing lines to the totals. */
async function count(args, files, passedPattern, failedPattern) {
  // Given no files, a runner would look for its own.
  if (files.length === 0) return;
  const env = { ...process.env, TEST_BROWSER: browser };
  const stdio = ['ignore', 'pipe', 'inherit'];
  const child = spawn(process.execPath, [...args, ...files], { cwd: root, env, stdio });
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
await count([binOf('@web/test-runner', 'wtr')], testFiles('.test.js'), /(\d+) passed/g, /(\d+) failed/g);
if (browser === 'chrome') {
  const args = ['--test', '--test-reporter=spec', '--test-concurrency=1'];
  await count(args, testFiles('.test.mjs'), /ℹ pass (\d+)/g, /ℹ fail (\d+)/g);
}
console.log(`\n${browser}: ${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed || !totals.passed ? 1 : 0;
