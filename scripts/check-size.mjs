// Fails if what a page loads at first passes its ceiling. Run `npm run build` before it.
// `--profile` lists what each folder adds.
import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { minify } from 'vite';
import { bundle } from './lib/bundle.mjs';
import { root } from './lib/project.mjs';

const ENTRIES = [
  { name: 'databound-elements/repeater, with Lit', entry: 'dist/lib/define/repeater.js', ceiling: 36_000 },
  { name: 'dist/databound.js', entry: 'dist/lib/index.js', file: 'dist/databound.js', ceiling: 75_000 },
];

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** A chunk and those that it imports at once. Lazy parts are left out. */
function eagerChunks(output, fileName) {
  const chunk = output.find((candidate) => candidate.fileName === fileName);
  return [...new Set([chunk, ...chunk.imports.flatMap((name) => eagerChunks(output, name))])];
}

/** Shares the size out among folders, by what each one gzips to alone. */
async function printProfile(chunks, size) {
  const folders = new Map();
  for (const [id, { code }] of chunks.flatMap((chunk) => Object.entries(chunk.modules))) {
    const folder = id.includes('node_modules')
      ? 'Lit'
      : dirname(relative(`${root}dist/lib`, id))
          .split('/')
          .slice(0, /\/(elements|features)\//.test(id) ? 2 : 1)
          .join('/');
    folders.set(folder, `${folders.get(folder) ?? ''}\n${code ?? ''}`);
  }
  const alone = [];
  for (const [folder, code] of folders) alone.push([folder, gzipped((await minify('part.js', code)).code)]);
  const total = alone.reduce((sum, [, bytes]) => sum + bytes, 0);
  for (const [folder, bytes] of alone.toSorted((a, b) => b[1] - a[1])) {
    console.log(`  ${((bytes / total) * (size / 1000)).toFixed(1).padStart(5)} kB  ${folder}`);
  }
}

for (const { name, entry, file, ceiling } of ENTRIES) {
  const chunks = eagerChunks(await bundle(entry, { fileName: 'entry.js', write: false }), 'entry.js');
  const codes = file ? [readFileSync(join(root, file))] : chunks.map(({ code }) => code);
  const size = codes.reduce((sum, code) => sum + gzipped(code), 0);
  console.log(`${name}: ${size} bytes gzipped, of ${ceiling} allowed`);
  if (process.argv.includes('--profile')) await printProfile(chunks, size);
  if (size > ceiling) process.exitCode = 1;
}
