// The built scripts on whole pages: from another origin, under the strict policy, and with a language that fails.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { serve } from '../../scripts/lib/static-server.mjs';
import { startSite } from '../support/real-page.mjs';

let releaseFrench;
const french = new Promise((resolve) => (releaseFrench = resolve));

const cdn = await serve(root, {
  headers: { 'access-control-allow-origin': '*' },
  // French hangs, Dutch never comes, and Italian is missing.
  handle: ({ url }, response) =>
    url.endsWith('/nl.js') ||
    (url.endsWith('/fr.js') && french) ||
    (url.endsWith('/it.js') && response.writeHead(404, { 'access-control-allow-origin': '*' }).end()),
});
after(() => cdn.close());

const SCRIPTS = {
  module: `<script type="module" src="${cdn.url}/dist/databound.js"></script>`,
  classic: `<script src="${cdn.url}/dist/databound.global.js"></script>`,
};
const POLICY = `default-src 'self'; script-src ${cdn.url}; require-trusted-types-for 'script'`;
const GRID = '<x-datagrid src="/rows.json" page-size="1"></x-datagrid>';
const OWN_TABLE = '<x-datagrid sortable><table><tr><th>Name<tr><td>Ada</table></x-datagrid>';

const site = await startSite({
  handle({ url }, response) {
    if (url === '/rows.json') return response.writeHead(200).end('[{ "n": 1 }, { "n": 2 }]');
    const [, script, lang, ownTable] = url.split('/');
    const headers = { 'content-type': 'text/html; charset=windows-1252', 'content-security-policy': POLICY };
    const page = `<!doctype html><html lang="${lang}">${SCRIPTS[script]}${ownTable ? OWN_TABLE : GRID + GRID}`;
    return script in SCRIPTS && response.writeHead(200, headers).end(page);
  },
});

/** The first text of the pager, and the languages that were asked for. */
async function visit(script, lang) {
  const requests = [];
  const before = (page) => page.on('request', (request) => requests.push(request.url()));
  const { page, problems } = await site.open(`/${script}/${lang}`, { before });
  const button = await page.waitForSelector('nav button');
  const previous = await button.evaluate(({ textContent }) => textContent);
  const languages = requests.filter((url) => url.includes('language'));
  return { previous, languages, warnings: problems.filter((text) => !text.includes('404')) };
}

for (const script of Object.keys(SCRIPTS)) {
  test(`the ${script} script fetches the page's language, and no other`, async () => {
    const { previous, languages, warnings } = await visit(script, 'ja-JP');
    assert.deepEqual([previous, languages, warnings], ['前へ', [`${cdn.url}/dist/languages/ja.js`], []]);
  });

  test(`the ${script} script fetches no language for English`, async () => {
    const { previous, languages } = await visit(script, 'en');
    assert.deepEqual([previous, languages], ['Previous', []]);
  });
}

test('the classic script carries no language', () => {
  assert.doesNotMatch(readFileSync(`${root}dist/databound.global.js`, 'utf8'), /Bearbeiten/);
});

test('a missing language gives English and one warning', async () => {
  const { previous, warnings } = await visit('module', 'it');
  assert.equal(previous, 'Previous');
  assert.deepEqual(warnings, [
    '<x-datagrid>: languages/it.js did not load, so the texts are in English. [load-failed]',
  ]);
});

test('so does one that hangs, until it comes, and the records are fetched meanwhile', async () => {
  const { page, problems } = await site.open('/module/fr');
  await page.waitForFunction(() => performance.getEntriesByName(`${origin}/rows.json`).length, {
    polling: 20,
  });
  assert.deepEqual([await page.$eval('body', ({ innerText }) => innerText), problems], ['', []]);
  const button = await page.waitForSelector('nav button');
  assert.equal(await button.evaluate(({ textContent }) => textContent), 'Previous');
  releaseFrench(false);
  await page.waitForSelector('nav ::-p-text(Précédent)');
  assert.equal(problems.length, 1);
});

test("the page's own table stays on show while its language is on its way", async () => {
  const { page } = await site.open('/module/nl/own-table');
  await page.waitForSelector('table[data-own]');
  await page.evaluate(() => new Promise(requestAnimationFrame));
  assert.match(await page.$eval('table', ({ innerText }) => innerText), /Ada/);
});
