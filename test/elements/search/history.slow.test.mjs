import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { startSite } from '../../support/real-page.mjs';

const POLICY = "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'";

const site = await startSite({
  handle(request, response) {
    if (request.url.includes('strict=1')) response.setHeader('content-security-policy', POLICY);
  },
});
const open = (name, options) => site.open(`/demo/search/${name}`, options);
const tail = (page) => page.evaluate(() => location.search + location.hash);
const entries = (page) => page.evaluate(() => history.length);
const step = (page, by) =>
  page.evaluate(
    (delta) => new Promise((resolve) => (addEventListener('popstate', () => resolve()), history.go(delta))),
    by,
  );
const shows = (page, text) =>
  page.waitForFunction(
    (wanted) => document.querySelector('.x-results')?.innerText.includes(wanted),
    {},
    text,
  );

async function retype(page, text) {
  await page.$eval('x-search-box input', (input) => (input.focus(), input.select()));
  await page.keyboard.type(text);
}

test('pages 1, 2, 3, then Back twice gives page 1, and Forward still works', async () => {
  const { page, problems } = await open('three-tags.html?from=a%20b&q=water+OR+soil#top');
  await shows(page, 'Results 1–10');
  assert.match(
    await page.$eval('a[aria-label="Page 2"]', ({ href }) => href),
    /\?from=a%20b&q=water\+OR\+soil&p=2#top$/,
  );
  await page.click('[aria-label="Page 2"]');
  await shows(page, 'Results 11–20');
  await page.click('[aria-label="Page 3"]');
  await shows(page, 'Results 21–');
  await step(page, -1);
  await step(page, -1);
  await shows(page, 'Results 1–10');
  await step(page, 1);
  await shows(page, 'Results 11–20');
  await page.reload();
  await shows(page, 'Results 11–20');
  assert.deepEqual(problems, []);
});

test('typing replaces the entry, and submitting adds one without losing the search before', async () => {
  const { page } = await open('three-tags.html?q=mint');
  await shows(page, '“mint”');
  const before = await entries(page);
  await retype(page, 'rhub');
  await shows(page, 'Growing rhubarb');
  await shows(page, '“rhub”');
  assert.deepEqual([await tail(page), await entries(page)], ['?q=rhub', before]);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  assert.deepEqual([await tail(page), await entries(page)], ['?q=rhub', before + 1]);
  await page.reload();
  await shows(page, 'Growing rhubarb');
  await page.goBack();
  await shows(page, '“mint”');
  assert.equal(await page.$eval('input', ({ value }) => value), 'mint');
});

test('markup in the address shows as text', async () => {
  const { page } = await open('three-tags.html?q=<b>x</b>');
  await shows(page, '“<b>x</b>”');
  assert.equal(await page.$('main b'), null);
});

test('a page past the end lands on the last, with no extra entry', async () => {
  const { page } = await open('three-tags.html?q=water+OR+soil&p=999');
  await shows(page, 'Results 21–');
  assert.deepEqual([await tail(page), await entries(page)], ['?q=water+OR+soil&p=3', 2]);
});

test('a correction is a real link, and Back undoes it', async () => {
  const { page } = await open('three-tags.html?q=compots');
  const link = await page.waitForSelector('a[data-command=search]');
  assert.match(await link.evaluate(({ href }) => href), /\?q=compost$/);
  await link.click();
  await shows(page, 'for “compost”');
  await step(page, -1);
  await shows(page, 'No results for “compots”');
});

test('facets come from the address and go into it, and a field with no facet filters nothing', async () => {
  const { page, problems } = await open('facets.html?q=mint&f.section=Recipes&f.secret=1');
  await shows(page, '2 found');
  await page.locator('input:checked').click();
  await shows(page, '4 found');
  assert.equal(await tail(page), '?q=mint&f.secret=1');
  await step(page, -1);
  await shows(page, '2 found');
  await page.waitForSelector('input:checked');
  assert.deepEqual(problems, []);
});

test('the header box opens the results page', async () => {
  const { page } = await open('header-box.html');
  await retype(page, 'mint tea');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  await shows(page, '“mint tea”');
});

test('results follow a real composition, which goes on undisturbed', async () => {
  const { page } = await open('three-tags.html');
  await page.focus('input');
  const client = await page.createCDPSession();
  const compose = (text) =>
    client.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await compose('app');
  await shows(page, 'Baked apples');
  await compose('appl');
  assert.equal(await page.$eval('input', ({ value }) => value), 'appl');
});

test('it all works under a strict content security policy', async () => {
  const { page, problems } = await open('three-tags.html?strict=1');
  await page.$eval('x-search-box', (box) => {
    box.after(Object.assign(document.createElement('x-search-facet'), { field: 'section' }));
    box.suggest = true;
  });
  await page.waitForSelector('[role=combobox]');
  await retype(page, 'water');
  for (const part of ['[role=option] mark', 'fieldset', 'x-pager a']) await page.waitForSelector(part);
  assert.deepEqual(problems, []);
});

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

for (const name of ['three-tags', 'facets', 'header-box', 'data-source']) {
  test(`the ${name} demo finds results, and axe finds nothing`, async () => {
    const { page, problems } = await open(`${name}.html`);
    await retype(page, 'soil');
    if (name !== 'header-box') await page.keyboard.press('Enter');
    await page.waitForFunction(
      () =>
        document.querySelector('mark')?.textContent.toLowerCase() === 'soil' &&
        !document.querySelector('[aria-busy]'),
    );
    await page.evaluate(axe);
    assert.deepEqual(
      await page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id)),
      [],
    );
    assert.deepEqual(problems, []);
  });
}
