// Installs the package as a user does, from a copy of the checkout, because packing rebuilds dist/.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { build } from 'vite';
import { root } from '../../scripts/lib/project.mjs';
import { startSite } from '../support/real-page.mjs';
import { runIn, temporaryFolder, writeFiles } from './support.mjs';

const folder = temporaryFolder();
const site = await startSite({ folder });

function copyCheckout(name) {
  const filter = (path) => !/^(node_modules|dist|site|\..*)$/.test(relative(root, path));
  cpSync(root, join(folder, name), { recursive: true, filter });
  cpSync(join(root, '.gitignore'), join(folder, name, '.gitignore'));
  return join(folder, name);
}

async function pack() {
  const copy = copyCheckout('to-pack');
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return join(copy, (await runIn(copy, 'npm', 'pack')).trim().split('\n').at(-1));
}

async function commit() {
  const copy = copyCheckout('repository');
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => runIn(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Copy');
  return `git+${pathToFileURL(copy)}`;
}

const RECORDS = [{ title: 'Green tea' }, { title: 'Black coffee' }];
const DIST = 'node_modules/databound-elements/dist';

function pageWith(script, { isInline = false } = {}) {
  const [src, data] = isInline
    ? ['', `<script type="application/json">${JSON.stringify(RECORDS)}</script>`]
    : ['src="drinks.csv"', ''];
  return `<!doctype html><html lang="en"><meta charset="utf-8">${script}
    <x-repeater ${src}>${data}<template><h2>{{ title }}</h2></template></x-repeater>
    <x-search-provider ${src}>${data}</x-search-provider><x-search-box></x-search-box><x-search-results></x-search-results>`;
}

async function listsAndSearches(address) {
  const { page, problems } = await site.open(address);
  const textsOf = async (selector) => {
    await page.waitForSelector(selector);
    return page.$$eval(selector, (all) => all.map((one) => one.textContent));
  };
  assert.deepEqual(await textsOf('h2'), ['Green tea', 'Black coffee']);
  await page.type('x-search-box input', 'teas\n');
  assert.deepEqual(await textsOf('x-search-results mark'), ['tea']);
  assert.deepEqual(problems, []);
  await page.close();
}

const [tarball, git] = [await pack(), await commit()];

it('publint finds nothing in the tarball', async () => {
  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
  });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg, { color: false })),
    [],
  );
});

for (const [name, specifier] of Object.entries({ tarball, git })) {
  describe(`installed from ${name}, it renders a list and runs a search`, () => {
    const project = join(folder, name);

    before(async () => {
      const csv = ['title', ...RECORDS.map(({ title }) => title)].join('\n');
      writeFiles(project, {
        'package.json': '{ "private": true, "type": "module" }',
        'drinks.csv': csv,
        'public/drinks.csv': csv,
        'script-tag.html': pageWith(`<script type="module" src="${DIST}/databound.js"></script>`),
        'auto.html': pageWith(`<script type="module" src="${DIST}/auto.js"></script>`),
        'file.html': pageWith(`<script src="${DIST}/databound.global.js"></script>`, { isInline: true }),
        'index.html': pageWith(`<script type="module">import 'databound-elements';</script>`),
      });
      await runIn(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
    });

    it('through a script tag', () => listsAndSearches(`/${name}/script-tag.html`));

    it('through auto.js', () => listsAndSearches(`/${name}/auto.html`));

    it('through a Vite build', async () => {
      await build({ root: project, base: './', configFile: false, logLevel: 'error' });
      await listsAndSearches(`/${name}/dist/`);
    });

    it('from a file, with the classic script', () =>
      listsAndSearches(pathToFileURL(join(project, 'file.html'))));
  });
}
