import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { root } from './project.mjs';

const testsOf = (suite) => [...suite.tests, ...suite.suites.flatMap(testsOf)];

/**
 * A reporter for the test runner that writes `{ passed, failed, unfinished }` to a file. `unfinished` lists
 * the files that gave no result at all, as when their browser crashed or hung.
 */
export function summaryReporter(path) {
  return {
    stop({ sessions }) {
      const summary = { passed: 0, failed: 0, unfinished: [] };
      for (const session of sessions) {
        if (!session.testResults) {
          summary.unfinished.push(relative(root, session.testFile));
          continue;
        }
        const tests = testsOf(session.testResults).filter(({ skipped }) => !skipped);
        const passed = tests.filter((test) => test.passed).length;
        summary.passed += passed;
        // A file can fail without a failed test, as when a hook throws.
        summary.failed += Math.max(tests.length - passed, session.passed ? 0 : 1);
      }
      writeFileSync(path, JSON.stringify(summary));
    },
  };
}
