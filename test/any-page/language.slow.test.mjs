import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findMessages } from '../../scripts/api/vocabulary.mjs';
import { readSource } from '../../scripts/api/source.mjs';
import { RECORDS } from './gallery.js';
import { GALLERY, MODULE, open, publish } from './site.mjs';

const names = findMessages(readSource()).map(({ name }) => name);
const messages = Object.fromEntries(names.map((name, index) => [name, `Текст ${index}`]));

const MORE = `<x-datagrid src="/missing.json"></x-datagrid>
  <x-datagrid id="slow"></x-datagrid>
  <x-datagrid source="shop" inserting page-size="2">${['avg', 'min', 'max', 'count'].map((total) => `<x-column field="price" total="${total}"></x-column>`).join('')}</x-datagrid>
  <x-details-view source="shop" mode="insert"></x-details-view><x-form-view source="shop" filter="false"><template></template></x-form-view>`;

/** The words of the data and of its field names are the page's own. */
const OWN_WORDS = new Set(
  JSON.stringify(RECORDS)
    .toLowerCase()
    .match(/[a-z]+/g),
);
OWN_WORDS.delete('true');
OWN_WORDS.delete('false');

/** Runs in the page: uses the gallery, and gives all that a visitor could read or hear on the way. */
async function collectTexts() {
  const seen = new Set();
  const look = () => {
    for (const line of document.body.innerText.split(/[\n\t]/)) seen.add(line);
    for (const element of document.querySelectorAll('body *')) {
      for (const name of [
        'aria-label',
        'aria-description',
        'aria-roledescription',
        'title',
        'placeholder',
        'data-confirm',
        'data-label',
      ])
        seen.add(element.getAttribute(name));
      for (const part of ['::before', '::after'])
        seen.add(getComputedStyle(element, part).content.match(/^".*"/)?.[0]);
      if (element.validity?.customError) seen.add(element.validationMessage);
    }
  };
  await gallery.use(document.body, look);
  for (const query of ['greem', 'a'.repeat(1001), '-tea']) {
    await document
      .querySelector('x-search-provider')
      .search(query)
      .catch(() => {});
    await gallery.calm(document.body);
    look();
  }
  document.getElementById('slow').dataSource = new Promise(() => {});
  await new Promise(requestAnimationFrame);
  look();
  return [...seen].filter(Boolean);
}

const english = (texts) =>
  texts.filter((text) =>
    text.match(/[a-z]+/gi)?.some((word) => !OWN_WORDS.has(word.toLowerCase()) && word !== 'greem'),
  );

test('no two built-in texts have one name', () => assert.deepEqual(names, [...new Set(names)]));

test('no English is left when every built-in text is replaced', async () => {
  const script = `import { configure } from '/dist/databound.js'; configure({ messages: ${JSON.stringify(messages)} });`;
  const { page } = await open(
    `<script type="module" src="${publish('/texts.js', script)}"></script>${GALLERY}${MORE}`,
    { html: 'lang="ru"' },
  );
  const texts = await page.evaluate(collectTexts);
  assert.deepEqual(english(texts), []);
  assert.ok(new Set(texts.join().match(/Текст \d+/g)).size > 25);
});

test('nor in a language that is shipped', async () => {
  const { page } = await open(MODULE + GALLERY + MORE, { html: 'lang="ru"' });
  const texts = (await page.evaluate(collectTexts)).map((text) => text.replace(/HTTP|Ctrl K/, ''));
  assert.deepEqual(english(texts), []);
});

test('nor when they are replaced after the first render', async () => {
  const { page } = await open(MODULE + GALLERY + MORE, { html: 'lang="ru"' });
  // The first results are announced after a pause. What has been said by then is past, in any language.
  const announcement = await page.waitForSelector('x-search-results .x-hidden[role=status]:not(:empty)');
  await announcement.evaluate((region) => region.replaceChildren());
  await page.evaluate(async (texts) => {
    await gallery.calm(document.body);
    (await import('/dist/databound.js')).configure({ messages: texts });
  }, messages);
  assert.deepEqual(english(await page.evaluate(collectTexts)), []);
});
