import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { binOf, root } from '../../scripts/lib/project.mjs';

/** What the project's linter says of a made-up src/, as `file: message`. */
function lint(modules) {
  const folder = mkdtempSync(join(tmpdir(), 'floors-'));
  try {
    const config = JSON.parse(readFileSync(join(root, '.oxlintrc.json'), 'utf8'));
    config.jsPlugins = config.jsPlugins.map((path) => join(root, path));
    writeFileSync(join(folder, '.oxlintrc.json'), JSON.stringify(config));
    for (const [path, code] of Object.entries(modules)) {
      mkdirSync(dirname(join(folder, 'src', path)), { recursive: true });
      writeFileSync(join(folder, 'src', path), code);
    }
    const { stdout } = spawnSync(process.execPath, [binOf('oxlint', 'oxlint'), '--format=json'], {
      cwd: folder,
      encoding: 'utf8',
    });
    return JSON.parse(stdout)
      .diagnostics.filter(({ code }) => code.startsWith('databound'))
      .map(({ filename, message }) => `${filename.replaceAll('\\', '/')}: ${message}`)
      .sort();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('the linter refuses every kind of import that points up, and none that points down', () => {
  const up = '../features/editing/a.js';
  const refusal = 'Imports point down the floors: binding/ may not use features/editing/.';
  assert.deepEqual(
    lint({
      'binding/a.ts': `import type { A } from '${up}'; export type B = A;`,
      'binding/b.ts': `export const load = () => import('${up}');`,
      'binding/c.ts': `export type C = import('${up}').A;`,
      'binding/d.ts': `export * from '${up}';`,
      'features/editing/a.ts': `export type { A } from '../../core/a.js';`,
    }),
    ['a', 'b', 'c', 'd'].map((name) => `src/binding/${name}.ts: ${refusal}`),
  );
});

test('the linter refuses a cycle between folders whose files make none', () => {
  assert.deepEqual(
    lint({
      'features/a/one.ts': `export type { B } from '../b/two.js';`,
      'features/b/one.ts': `export type { A } from '../a/two.js';`,
      'features/c/one.ts': `export type { A } from '../a/two.js';`,
    }),
    [
      'src/features/a/one.ts: This import closes a cycle between folders: features/a → features/b → features/a.',
      'src/features/b/one.ts: This import closes a cycle between folders: features/b → features/a → features/b.',
    ],
  );
});

test('the linter refuses the private keyword', () => {
  assert.deepEqual(lint({ 'core/a.ts': 'export class A { private b = 1; }' }), [
    'src/core/a.ts: Write a private member as #name.',
  ]);
});
