// A browser spends more time on loading hundreds of small modules than on most test files. So the runner
// bundles the source once, and answers each module's own address from that bundle: tests import as ever.
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { root } from './project.mjs';

const TEST_LIBRARY = 'node_modules/@open-wc/testing/index.js';
const MAIN_ENTRY = join(root, 'src/index.ts');
const DEFINITIONS = join(root, 'src/define', sep);

/** Users load Lit's production build, so that is the one to test. */
export const EXPORT_CONDITIONS = ['browser', 'production'];

function sourceFiles() {
  return readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
    .map((file) => `src/${file.replaceAll(sep, '/')}`);
}

/** One chunk for what the package loads at once. Lazy parts stay lazy, and a test defines only the tags it imports. */
function coreChunk() {
  let eager;
  function findEager(graph) {
    const found = new Set([MAIN_ENTRY]);
    for (const id of found) for (const imported of graph.getModuleInfo(id).importedIds) found.add(imported);
    return found;
  }
  return (id, graph) => {
    eager ??= findEager(graph);
    const definesTags = id === MAIN_ENTRY || id.startsWith(DEFINITIONS);
    return eager.has(id) && !definesTags ? 'core' : null;
  };
}

/** The bundle's files, by their address. */
async function bundleSource() {
  const build = await rolldown({
    cwd: root,
    input: Object.fromEntries([...sourceFiles(), TEST_LIBRARY].map((path) => [path, join(root, path)])),
    preserveEntrySignatures: 'allow-extension',
    resolve: { conditionNames: [...EXPORT_CONDITIONS, 'import'] },
    transform: { target: 'es2022' },
    treeshake: false,
    // The test library would load it only for an assertion that no test uses.
    external: /^axe-core/,
    logLevel: 'silent',
  });
  const { output } = await build.generate({
    entryFileNames: '[name]',
    chunkFileNames: 'bundled/[name]-[hash].js',
    codeSplitting: { groups: [{ name: coreChunk() }] },
    sourcemap: true,
  });
  await build.close();
  return new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
}

/** Middleware for the test runner. An address with a query is left to the runner, and so gives a second copy. */
export async function bundledSource() {
  const files = await bundleSource();
  return (context, next) => {
    if (!files.has(context.url)) return next();
    context.type = context.url.endsWith('.map') ? 'json' : 'js';
    context.body = files.get(context.url);
  };
}
