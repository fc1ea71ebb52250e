import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse } from 'parse5';
import { buildForTest } from './support.mjs';

const site = await buildForTest();
const read = (path) => readFileSync(join(site.folder, path), 'utf8');
const parsed = new Map();

/** The attributes of a page's elements. What is inside a template is not yet part of the page. */
function attributesOf(file) {
  const collect = (node) => [...(node.attrs ?? []), ...(node.childNodes ?? []).flatMap(collect)];
  if (!parsed.has(file)) parsed.set(file, collect(parse(readFileSync(file, 'utf8'))));
  return parsed.get(file);
}

function isBroken(link, page) {
  const url = new URL(link, pathToFileURL(join(site.folder, page)));
  if (url.protocol !== 'file:') return false;
  const file = fileURLToPath(url);
  if (!file.startsWith(site.folder) || !existsSync(file)) return true;
  const id = decodeURIComponent(url.hash.slice(1));
  return id !== '' && !attributesOf(file).some(({ name, value }) => name === 'id' && value === id);
}

const broken = (links, page) =>
  links.filter((link) => isBroken(link, page)).map((link) => `${page}: ${link}`);

test('every link and anchor of the site and the demos leads somewhere', () => {
  const found = [...site.pages, ...site.demos.map(({ file }) => file)].flatMap((page) => {
    const links = attributesOf(join(site.folder, page)).filter(({ name }) =>
      ['href', 'src', 'redirect'].includes(name),
    );
    // A name in braces is filled in when the page runs.
    return broken(
      links.map(({ value }) => value).filter((link) => !/^[^?]*\{/.test(link)),
      page,
    );
  });
  assert.deepEqual(found, []);
});

test('every record of the search page leads to its heading, and the sitemap to pages', () => {
  const urls = JSON.parse(read('search/records.json')).map(({ url }) => url);
  const pages = read('search/pages.xml').match(/(?<=<loc>)[^<]+/g);
  assert.ok(urls.includes('../docs/reference.html#error-codes') && pages.includes('../docs/search.html'));
  assert.deepEqual(broken([...urls, ...pages], 'search/index.html'), []);
});

test('every element on the front page has its section in the reference', () => {
  const links = JSON.parse(read('inspector/elements.json')).map(({ tag }) => `docs/reference.html#${tag}`);
  assert.ok(links.includes('docs/reference.html#x-repeater'));
  assert.deepEqual(broken(links, 'index.html'), []);
});

test('a missing page, a missing anchor and a link from the root all count as broken', () => {
  const links = ['docs/nothing.html', 'docs/reference.html#nothing', '/index.html'];
  assert.equal(broken(links, 'index.html').length, links.length);
});
