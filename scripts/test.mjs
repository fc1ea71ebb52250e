// Installs what is missing, and runs the tests. A file's name says where and when it runs:
//
//   *.test.js    in a browser, on the source
//   *.test.mjs   in Node, on dist/, which is built first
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
//   --webkit       runs only the browser tests, in WebKit
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBrowser } from './lib/browsers.mjs';
import { binOf, ensurePackages, root } from './lib/project.mjs';
import { FILES_AT_ONCE } from './lib/test-browsers.mjs';

/** This only catches a hang. The slowest file, the installs, takes a few minutes. */
const LONGEST_FILE_MS = 30 * 60_000;

const flag = { type: 'boolean' };
const { values: options } = parseArgs({
  options: { all: flag, 'skip-quick': flag, firefox: flag, webkit: flag },
});
const browser = ['firefox', 'webkit'].find((name) => options[name]) ?? 'chrome';

const isChosen = (file) => (file.includes('.slow.test.') ? options.all : !options['skip-quick']);

function testFiles(ending) {
  return readdirSync(join(root, 'test'), { recursive: true })
    .filter((file) => file.endsWith(ending) && isChosen(file))
    .map((file) => `test/${file.replaceAll(sep, '/')}`)
    .toSorted();
}

/** A runner can fail without a failed test, as when a file does not load. */
function failuresOf(named, status) {
  return named.length || status === 0 ? named : [`the runner ended with status ${status}`];
}

/** Runs the test runner once, and gives what `summaryReporter` wrote. */
async function runBrowserFiles(files) {
  const folder = mkdtempSync(join(tmpdir(), 'test-'));
  const path = join(folder, 'summary.json');
  const env = { ...process.env, TEST_BROWSER: browser, TEST_SUMMARY: path };
  const args = [binOf('@web/test-runner', 'wtr'), ...files];
  const runner = spawn(process.execPath, args, { cwd: root, env, stdio: ['ignore', 'inherit', 'inherit'] });
  const [status] = await once(runner, 'close');
  const summary = existsSync(path)
    ? JSON.parse(readFileSync(path, 'utf8'))
    : { passed: 0, failures: [], unfinished: files };
  rmSync(folder, { recursive: true });
  return { ...summary, status };
}

/** A file whose browser crashed or hung gets a second run. A test that failed never does. */
async function testInBrowser(files) {
  const first = await runBrowserFiles(files);
  if (first.unfinished.length === 0)
    return { passed: first.passed, failures: failuresOf(first.failures, first.status) };
  console.log(`\nThese gave no result, and run once more:\n${first.unfinished.join('\n')}`);
  const second = await runBrowserFiles(first.unfinished);
  const unfinished = second.unfinished.map((file) => `${file}: no result`);
  return {
    passed: first.passed + second.passed,
    failures: [...first.failures, ...failuresOf([...second.failures, ...unfinished], second.status)],
  };
}

async function runQuietly(args) {
  const child = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (chunk) => (output += chunk));
  const [status] = await once(child, 'close');
  return { status, output };
}

/** Builds first. The output is held back, so that it does not mix with the other runner's. */
async function testInNode(files) {
  const build = await runQuietly(['scripts/build.mjs']);
  if (build.status !== 0) return { passed: 0, failures: ['the build'], output: build.output };
  const limits = [`--test-concurrency=${FILES_AT_ONCE}`, `--test-timeout=${LONGEST_FILE_MS}`];
  const args = ['--test', '--test-reporter=spec', ...limits, ...files];
  const { status, output } = await runQuietly(args);
  const passed = Number([...output.matchAll(/ℹ pass (\d+)/g)].at(-1)?.[1] ?? 0);
  const reports = output.matchAll(/^test at (.+)\n✖ (.+)\n\s*(.*)/gm);
  const named = Array.from(reports, ([, ...parts]) => parts.join(': '));
  return { passed, failures: failuresOf(named, status), output };
}

ensurePackages();
ensureBrowser(browser);

const browserFiles = testFiles('.test.js');
const nodeFiles = browser === 'chrome' ? testFiles('.test.mjs') : [];
// Given no files, a runner would find its own.
const inBrowser = browserFiles.length > 0 && testInBrowser(browserFiles);
// Quick tests mostly wait, so both runners go at once. Slow ones would starve each other.
if (options.all) await inBrowser;
const inNode = nodeFiles.length > 0 && testInNode(nodeFiles);
const results = (await Promise.all([inBrowser, inNode])).filter(Boolean);

for (const { output = '' } of results) process.stdout.write(output);
const passed = results.reduce((sum, result) => sum + result.passed, 0);
const failures = results.flatMap((result) => result.failures);
console.log();
for (const failure of failures) console.log(`Failed in ${browser}: ${failure}`);
console.log(`${browser}: ${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length || !passed ? 1 : 0;
