// dist/auto.js, and the chunks that it loads for each tag.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundle, groupOf } from './bundle.mjs';
import { parallelImports, staticImportsOf } from './parallel-imports.mjs';
import { root } from './project.mjs';

/**
 * Many small files compress badly, and HTTP/1 fetches only six at a time. So modules that are mostly
 * used together share a chunk. Each group takes what the groups before it have left.
 */
const GROUPS = [
  groupOf('base', ['define/repeater', 'data/load-records', 'descriptors/describe-records']),
  groupOf('lists', [
    'list/list-element',
    'define/pager',
    'base/styles/classes',
    'core/one-of',
    'descriptors/fields',
  ]),
  groupOf('editable', [
    'list/selectable-list',
    'define/column',
    'features/columns/content',
    'features/columns/columns',
    'features/templates/commands',
    'features/templates/embed',
    'base/styles/table',
  ]),
  groupOf('grid', ['define/datagrid']),
  groupOf('layout', ['list/repeat-layout', 'features/layout/layout', 'features/layout/layout.styles']),
  groupOf('views', ['define/datalist', 'define/details-view', 'define/form-view']),
  groupOf(
    'controls',
    ['bulleted-list', 'button-list', 'checkbox-list', 'dropdown-list', 'list-box', 'radio-list'].map(
      (name) => `define/${name}`,
    ),
  ),
  groupOf('search', [
    ...['box', 'dialog', 'facet', 'provider', 'results'].map((name) => `define/search-${name}`),
    // So that the stored index and all the code that searches it are asked for at once.
    'search/local/head-start',
    // These are too small for a request each.
    'search/site',
    'search/unless-aborted',
    'elements/search/marks.styles',
  ]),
  groupOf('source', ['define/data-source']),
  // Each request costs a return visit some milliseconds, even where the browser has the file.
  // The grid and the page's checker use these too, so they must import nothing from 'search'.
  groupOf('words', ['search/parse-query', 'search/registry', 'search/local/slips', 'core/plain-letters']),
  groupOf('local', ['search/providers/local']),
  { name: 'english', test: /node_modules\/(stemmer\/|@orama\/stopwords\/dist\/en\.js)/ },
];

const DEFINE_FOLDER = join(root, 'dist/lib/define');
const ENTRY = join(root, 'dist/lib/every-tag.js');

function definitions() {
  const files = readdirSync(DEFINE_FOLDER).filter((file) => /^(?!register).*\.js$/.test(file));
  return files.map((file) => ({ tag: `x-${basename(file, '.js')}`, id: join(DEFINE_FOLDER, file) }));
}

/** An entry that only leads the bundler to every tag. It is not written, nor is what only it imports. */
const everyTag = {
  name: 'every-tag',
  resolveId: (id) => (id === ENTRY ? id : null),
  load: (id) =>
    id === ENTRY
      ? definitions()
          .map((tag) => `import(${JSON.stringify(tag.id)});`)
          .join('')
      : null,
  generateBundle(_, files) {
    for (const [name, { isEntry, facadeModuleId, moduleIds }] of Object.entries(files)) {
      const isFacade = moduleIds?.length === 0 && definitions().some(({ id }) => id === facadeModuleId);
      if (isEntry || isFacade) delete files[name];
    }
  },
};

export async function bundleAuto() {
  const output = await bundle(ENTRY, {
    fileName: 'every-tag.js',
    groups: GROUPS,
    plugins: [everyTag, parallelImports],
  });
  const chunks = Object.fromEntries(output.map((chunk) => [chunk.fileName, chunk]));
  const filesByTag = definitions().map(({ tag, id }) => {
    const { fileName } = output.find(({ moduleIds }) => moduleIds?.includes(id));
    return [tag, [fileName, ...staticImportsOf(fileName, chunks)].map((name) => basename(name, '.js'))];
  });
  const checker = output.find(({ exports }) => exports?.includes('checkPage'));
  await bundle('dist/lib/auto.js', {
    fileName: 'auto.js',
    define: {
      CHUNKS_BY_TAG: JSON.stringify(Object.fromEntries(filesByTag)),
      CHECKER_CHUNK: JSON.stringify(basename(checker.fileName, '.js')),
    },
  });
}
