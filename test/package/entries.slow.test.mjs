// Imports the package by its own name, so that `exports` and `sideEffects` decide as they do for a user.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { binOf, root } from '../../scripts/lib/project.mjs';
import { startSite } from '../support/real-page.mjs';
import { runIn, SUBPATHS, temporaryFolder, writeFiles } from './support.mjs';

const project = temporaryFolder();
mkdirSync(join(project, 'node_modules'));
symlinkSync(root, join(project, 'node_modules/databound-elements'), 'junction');
writeFiles(project, { 'package.json': '{ "type": "module" }', 'index.html': '<!doctype html><body>' });
const site = await startSite({ folder: project });

/** Bundles one module of the project, and returns its address. */
async function bundle(name, code) {
  writeFiles(project, { [`${name}.js`]: code });
  const lib = { entry: `${name}.js`, formats: ['es'], fileName: 'main' };
  await build({ root: project, configFile: false, logLevel: 'error', build: { lib, outDir: `out/${name}` } });
  return `/out/${name}/main.js`;
}

test('every entry loads in Node, each in a process of its own', async () => {
  const paths = ['api', 'data', 'dist/databound.js', ...SUBPATHS];
  for (const entry of ['databound-elements', ...paths.map((path) => `databound-elements/${path}`)])
    await runIn(project, process.execPath, '--input-type=module', '--eval', `import '${entry}'`);
  await runIn(root, process.execPath, 'dist/databound.global.js');
});

test('internal modules cannot be imported', async () => {
  for (const path of [
    'register',
    'register-toolbar',
    'dist/lib/core/dom.js',
    'core/dom',
    'define/register',
    'src/index.ts',
  ])
    await assert.rejects(import(`databound-elements/${path}`), /not defined by "exports"|Cannot find module/);
});

test('the main entry has all that the others export', async () => {
  const everything = await import('databound-elements');
  for (const path of ['api', 'data', ...SUBPATHS]) {
    const entries = Object.entries(await import(`databound-elements/${path}`));
    assert.ok(entries.length, path);
    for (const [name, value] of entries) assert.equal(everything[name], value, name);
  }
  const bundled = await import('databound-elements/dist/databound.js');
  assert.deepEqual(Object.keys(bundled), Object.keys(everything));
});

test('/data changes no global, and a bundler drops /data and /api when nothing of them is used', async () => {
  const added = await runIn(
    project,
    process.execPath,
    '--input-type=module',
    '--eval',
    `const before = Reflect.ownKeys(globalThis);
    await import('databound-elements/data');
    console.log(Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)));`,
  );
  assert.equal(added.trim(), '[]');
  const file = await bundle('unused', `import 'databound-elements/data'; import 'databound-elements/api';`);
  assert.equal(readFileSync(join(project, file), 'utf8').trim(), '');
});

const DATA = '<script type="application/json">[{ "title": "tea" }, { "title": "iced tea" }]</script>';
const CHILDREN = '<x-field name="title"></x-field><x-parameter name="p" value="1"></x-parameter>';
const PROVIDER = `<x-search-provider query="tea" page-size="1">${DATA}<x-field name="title"></x-field></x-search-provider>`;
const list = (name, more = '') =>
  `<x-${name} page-size="1" text-field="title">${DATA}${CHILDREN}${more}</x-${name}>`;

/** Markup with every child that the element takes, and what it must then show. */
function exampleOf(name) {
  if (['column', 'field', 'parameter'].includes(name)) return [`<x-${name}></x-${name}>`, ''];
  if (name === 'pager') return ['<x-pager></x-pager>', '', /not-a-list/];
  if (name === 'data-source') return [`<x-data-source>${DATA}${CHILDREN}</x-data-source>`, ''];
  if (name === 'search-provider') return [PROVIDER, ''];
  if (name.startsWith('search-'))
    return [`${PROVIDER}<x-${name} field="title"></x-${name}>`, /box|dialog/.test(name) ? 'Search' : 'tea'];
  if (['datagrid', 'details-view'].includes(name))
    return [list(name, '<x-column field="title"></x-column>'), 'tea'];
  return [list(name, name.match(/-list|list-/) ? '' : '<template>{{ title }}</template>'), 'tea'];
}

for (const name of SUBPATHS) {
  test(`/${name} works alone, and defines every tag that it needs`, async () => {
    const [markup, expected, complaint = /^$/] = exampleOf(name);
    const script = await bundle(name, `import 'databound-elements/${name}';`);
    const { page, problems } = await site.open('/');
    await page.evaluate((url) => import(url).then(() => {}), script);
    await page.$eval('body', (body, html) => void (body.innerHTML = html), markup);
    await page.waitForFunction((text) => document.body.innerText.includes(text), {}, expected);
    assert.deepEqual(await page.$$eval(':not(:defined)', (all) => all.map((one) => one.localName)), []);
    const other = name === 'repeater' ? 'x-datagrid' : 'x-repeater';
    assert.equal(await page.evaluate((tag) => Boolean(customElements.get(tag)), other), false);
    assert.match(problems.join(), complaint);
    await page.close();
  });
}

test('/api gives one element litTemplate and configure, and registers nothing', async () => {
  const script = await bundle(
    'with-api',
    `import 'databound-elements/repeater';
    import { configure, format, html, litTemplate } from 'databound-elements/api';
    configure({ currency: 'EUR' });
    const item = litTemplate((price) => html\`<b>\${format(price, 'c0', { culture: 'en' })}</b>\`);
    const list = Object.assign(document.createElement('x-repeater'), { dataSource: [5], templates: { item } });
    await document.body.appendChild(list).updateComplete;
    export const shown = [list.innerText, typeof customElements.get('x-datalist')];`,
  );
  const { page, problems } = await site.open('/');
  assert.deepEqual(await page.evaluate(async (url) => (await import(url)).shown, script), [
    '€5',
    'undefined',
  ]);
  assert.deepEqual(problems, []);
});

const TYPED_PROGRAMS = {
  'the main entry': `
    import { html, litTemplate, type DataSource, type SearchResponse } from 'databound-elements';
    ${SUBPATHS.map((name) => `void document.createElement('x-${name}').updateComplete;`).join('\n')}
    const grid = document.querySelector('x-datagrid')!;
    grid.dataSource = { select: async () => ({ records: [], total: 0 }) } satisfies DataSource;
    grid.templates = { item: litTemplate((row: { name: string }, { index }) => html\`\${index} \${row.name}\`) };
    grid.addEventListener('update-command', ({ detail }) => detail.waitUntil(Promise.resolve(detail.values)));
    addEventListener('search-complete', ({ detail }) => detail.response satisfies SearchResponse);
    // @ts-expect-error
    grid.pageSize = 'ten';
    // @ts-expect-error
    document.addEventListener('page-changed', ({ detail }) => detail.page);`,
  'a list subpath': `
    import 'databound-elements/repeater';
    document.querySelector('x-repeater')!.addEventListener('item-command', ({ detail }) => detail.name satisfies string);`,
  'an editing subpath': `
    import 'databound-elements/datalist';
    const list = document.querySelector('x-datalist')!;
    list.addEventListener('update-command', ({ detail }) => detail.values);
    list.addEventListener('selected-index-changed', ({ detail }) => detail);`,
  'the source subpath': `
    import 'databound-elements/data-source';
    document.querySelector('x-data-source')!.addEventListener('data-changed', ({ detail }) => detail.action);`,
  'a search subpath': `
    import 'databound-elements/search-box';
    document.querySelector('x-search-provider')!.addEventListener('search-start', ({ detail }) => detail.query);`,
};

for (const [name, program] of Object.entries(TYPED_PROGRAMS)) {
  test(`tags and events are typed in a strict project that imports ${name}`, async () => {
    for (const [module, moduleResolution] of [
      ['nodenext', 'nodenext'],
      ['esnext', 'bundler'],
    ]) {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        target: 'es2022',
        types: [],
        module,
        moduleResolution,
      };
      writeFiles(project, {
        'typed.ts': program,
        'tsconfig.json': JSON.stringify({ compilerOptions, files: ['typed.ts'] }),
      });
      await runIn(project, process.execPath, binOf('typescript', 'tsc'));
    }
  });
}

test('the bundles carry the notices of the packages in them', () => {
  const read = (file) => readFileSync(join(root, 'dist', file), 'utf8');
  const noticeOf = (file) => read(file).match(/^\/\*!.*?\*\//s)?.[0] ?? '';
  const ofChunks = readdirSync(join(root, 'dist/chunks')).map((file) => noticeOf(`chunks/${file}`));
  const { dependencies } = JSON.parse(read('../package.json'));
  for (const name of ['lit-html', ...Object.keys(dependencies).filter((other) => other !== 'lit')]) {
    for (const notice of [noticeOf('databound.global.js'), ofChunks.join()])
      assert.match(notice, new RegExp(`\\s${name} \\(.+\\) Copyright`));
    assert.match(read('third-party-licenses.txt'), new RegExp(`^${name}\n=+\n\n.`, 'm'));
  }
});
