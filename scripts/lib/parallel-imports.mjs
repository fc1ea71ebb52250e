// A browser learns of a chunk's imports only when that chunk has arrived, and each level costs a round trip.
import { posix } from 'node:path';

/** The file names of all that a chunk imports at once, however deep. */
export function staticImportsOf(fileName, chunks, found = new Set()) {
  for (const name of chunks[fileName].imports) {
    if (!found.has(name)) staticImportsOf(name, chunks, found.add(name));
  }
  return [...found];
}

const FIRST_ROW_CODE = /\/(load-records|source-controller)-/;

/**
 * A Vite plugin that has each `import()` fetch a chunk and all that it needs side by side.
 * To keep an entry small, most of its own are left as they are. Each chunk names all that it needs, so they take two levels.
 */
export const parallelImports = {
  name: 'parallel-imports',
  renderChunk(code, { fileName, isEntry }, _, { chunks }) {
    const folder = posix.dirname(fileName);
    const pathTo = (name) => JSON.stringify(`./${posix.relative(folder, name)}`);
    const chunksFor = (name) => staticImportsOf(name, chunks).filter((other) => !chunks[other].isEntry);
    const present = [fileName, ...chunksFor(fileName)];

    const withNeeds = code.replace(/\bimport\("(\.\/[^"]+)"\)/g, (call, path) => {
      if (isEntry && !FIRST_ROW_CODE.test(path)) return call;
      const needs = chunksFor(posix.join(folder, path)).filter((name) => !present.includes(name));
      const calls = [call, ...needs.map((name) => `import(${pathTo(name)})`)];
      return needs.length ? `Promise.all([${calls.join()}]).then(([first]) => first)` : call;
    });
    const indirect = chunksFor(fileName).filter((name) => !chunks[fileName].imports.includes(name));
    return [withNeeds, ...indirect.map((name) => `import ${pathTo(name)};`)].join('\n');
  },
};
