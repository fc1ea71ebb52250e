// Fails if what a page loads at first passes its budget. Run `npm run build` before it.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './lib/project.mjs';

/** An entry's code and that of everything it imports at once. Lazy parts are left out. */
function eagerCode(file, read, found = new Map()) {
  if (found.has(file)) return found;
  found.set(file, read(file));
  for (const [, path] of found.get(file).matchAll(/(?:from|import)\s*["'](\.[^"']+)["']/g)) {
    eagerCode(join(dirname(file), path), read, found);
  }
  return found;
}

/** `databound-elements/repeater` as an application's bundler would ship it. */
async function bundledRepeater() {
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: 'dist/lib/define/repeater.js', formats: ['es'], fileName: () => 'entry.js' },
      rolldownOptions: { output: { minify: true } },
    },
  });
  return eagerCode('entry.js', (file) => output.find(({ fileName }) => fileName === file).code);
}

const budgets = [
  ['databound-elements/repeater, with Lit', 20_000, await bundledRepeater()],
  [
    'dist/databound.js',
    45_000,
    eagerCode(join(root, 'dist/databound.js'), (file) => readFileSync(file, 'utf8')),
  ],
];

for (const [name, limit, files] of budgets) {
  const size = [...files.values()].reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0);
  console.log(`${name}: ${size} bytes gzipped in ${files.size} file(s), of ${limit} allowed`);
  if (size > limit) process.exitCode = 1;
}
