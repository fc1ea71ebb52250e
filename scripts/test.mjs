// Installs what is missing, builds, and runs the tests. A file's name says where and when it runs:
//
//   *.test.js    in a browser, on the source
//   *.test.mjs   in Node, on dist/
//   *.slow.test.js, *.slow.test.mjs   the same, but not in `npm test`
//
// `npm test` is the quick set, to run on every change. It holds the behaviour of every element. Name a
// file `.slow` if it tours whole pages of the site or the gallery, installs or bundles the package, starts
// another program's server, or is a property test that takes more than a few seconds.
//
// Files run side by side, so each needs ports and temporary folders of its own.
//
//   --all          adds the slow set (`npm run test:all`)
//   --skip-quick   leaves out the quick set, for a run that follows `npm test`
//   --firefox      runs only the browser tests, in Firefox
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBrowser } from './lib/browsers.mjs';
import { binOf, ensurePackages, root, run } from './lib/project.mjs';
import { FILES_AT_ONCE } from './lib/test-browsers.mjs';

const flag = { type: 'boolean' };
const { values: options } = parseArgs({ options: { all: flag, 'skip-quick': flag, firefox: flag } });
const browser = options.firefox ? 'firefox' : 'chrome';

const isChosen = (file) => (file.includes('.slow.test.') ? options.all : !options['skip-quick']);

function testFiles(ending) {
  return readdirSync(join(root, 'test'), { recursive: true })
    .filter((file) => file.endsWith(ending) && isChosen(file))
    .map((file) => `test/${file.replaceAll(sep, '/')}`)
    .toSorted();
}

/** Starts a test runner. Its output is held back until `report` is called, so that two never mix. */
function start({ args, files, passedPattern, failedPattern }) {
  const env = { ...process.env, TEST_BROWSER: browser };
  const stdio = ['ignore', 'pipe', 'inherit'];
  const child = spawn(process.execPath, [...args, ...files], { cwd: root, env, stdio });
  const ended = once(child, 'close');
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (chunk) => (output += chunk));
  const lastCount = (pattern) => Number([...output.matchAll(pattern)].at(-1)?.[1] ?? 0);

  return {
    /** Prints the output as it comes, and gives the counts from its closing lines. */
    async report() {
      process.stdout.write(output);
      child.stdout.on('data', (chunk) => process.stdout.write(chunk));
      const [status] = await ended;
      // A runner can fail without a failed test, as when a file does not load.
      const failed = Math.max(lastCount(failedPattern), status === 0 ? 0 : 1);
      return { passed: lastCount(passedPattern), failed };
    },
  };
}

ensurePackages();
ensureBrowser(browser);
run(process.execPath, ['scripts/build.mjs']);

const inBrowser = {
  args: [binOf('@web/test-runner', 'wtr')],
  files: testFiles('.test.js'),
  passedPattern: /(\d+) passed/g,
  failedPattern: /(\d+) failed/g,
};
const inNode = {
  args: ['--test', '--test-reporter=spec', `--test-concurrency=${FILES_AT_ONCE}`],
  files: options.firefox ? [] : testFiles('.test.mjs'),
  passedPattern: /ℹ pass (\d+)/g,
  failedPattern: /ℹ fail (\d+)/g,
};
// Both run at once, so that one works while the other waits. Given no files, a runner would find its own.
const runners = [inBrowser, inNode].filter(({ files }) => files.length > 0).map(start);

const totals = { passed: 0, failed: 0 };
for (const runner of runners) {
  const { passed, failed } = await runner.report();
  totals.passed += passed;
  totals.failed += failed;
}
console.log(`\n${browser}: ${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed || !totals.passed ? 1 : 0;
