import assert from 'node:assert/strict';
import { test } from 'node:test';
import { audit, serveForTest } from './support.mjs';

const site = await serveForTest();

/** What a page shows once its own script has fetched its data. */
const READY = {
  'playground/index.html': '#entries [data-type=data-bound]',
  'inspector/index.html': '#properties input',
  'search/index.html?q=template': 'x-search-results mark',
};

for (const path of new Set([...site.pages, ...Object.keys(READY), ...site.demos.map(({ file }) => file)])) {
  test(`${path} is accessible, fits a phone, and leaves the console clean`, async (context) => {
    const { page, problems } = await site.open(context, path);
    if (READY[path]) await page.waitForSelector(READY[path]);
    assert.deepEqual([...(await audit(page)), ...problems], []);
  });
}

test('the audit notices a missing label, faint text in the dark, and a page that is too wide', async (context) => {
  const { page } = await site.open(context, 'docs/live/blank.html');
  await page.$eval('main', (main) => {
    main.innerHTML = '<p style="color: #333; width: 500px">Faint</p><input>';
  });
  const findings = (await audit(page)).join('\n');
  for (const expected of [/^label:/m, /^in dark, color-contrast:/m, /too wide/])
    assert.match(findings, expected);
});
