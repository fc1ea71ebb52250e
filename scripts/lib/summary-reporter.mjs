import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { root } from './project.mjs';

const testsOf = (suite) => [...suite.tests, ...suite.suites.flatMap(testsOf)];
const firstLineOf = (error) => error?.message?.split('\n')[0] ?? 'no message';

/**
 * A reporter for the test runner that writes `{ passed, failures, unfinished }` to a file. `failures` has a
 * line for each. `unfinished` lists the files that gave no result at all, as when their browser crashed or hung.
 */
export function summaryReporter(path) {
  return {
    stop({ sessions }) {
      const summary = { passed: 0, failures: [], unfinished: [] };
      for (const session of sessions) {
        const file = relative(root, session.testFile);
        if (!session.testResults) {
          summary.unfinished.push(file);
          continue;
        }
        const tests = testsOf(session.testResults).filter(({ skipped }) => !skipped);
        const failed = tests.filter(({ passed }) => !passed);
        summary.passed += tests.length - failed.length;
        for (const { name, error } of failed)
          summary.failures.push(`${file}: ${name}: ${firstLineOf(error)}`);
        // A file can fail without a failed test, as when a hook throws.
        if (!session.passed && !failed.length)
          summary.failures.push(`${file}: ${firstLineOf(session.errors[0])}`);
      }
      writeFileSync(path, JSON.stringify(summary));
    },
  };
}
