// dist/databound.js, which defines every tag.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle, LOADS_IN_NODE } from './bundle.mjs';
import { parallelImports } from './parallel-imports.mjs';
import { root } from './project.mjs';
import { selfContainedEntry } from './self-contained-entry.mjs';

const ENTRY = 'dist/lib/index.js';
const FILE_NAME = 'databound.js';

export async function bundleAll() {
  const publicNames = Object.keys(await import(pathToFileURL(join(root, ENTRY))));
  await bundle(ENTRY, {
    fileName: FILE_NAME,
    resolve: LOADS_IN_NODE,
    plugins: [parallelImports, selfContainedEntry(FILE_NAME, publicNames)],
  });
}
