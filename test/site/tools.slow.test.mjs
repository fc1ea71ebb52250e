import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { serveForTest, settle } from './support.mjs';

const site = await serveForTest();

const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);

/** Waits for an element, or the page in a frame, to show a text. */
function shows(page, selector, text) {
  const check = (where, wanted) => {
    const element = document.querySelector(where);
    return (element?.contentDocument?.body ?? element)?.innerText.includes(wanted);
  };
  return page.waitForFunction(check, {}, selector, text);
}

async function replaceText(page, selector, text) {
  await page.focus(selector);
  await page.$eval(selector, (input) => input.select());
  await page.keyboard.type(text);
}

const pressAndGo = (page, key) => Promise.all([page.waitForNavigation(), page.keyboard.press(key)]);

describe('the front page and the examples', () => {
  test('the first example filters as a visitor types, and its source is beside it', async (context) => {
    const { page } = await site.open(context, 'index.html');
    await page.type('#find', 'saffron');
    await shows(page, '.shop', '1 in the shop');
    assert.match(await textOf(page, '.source pre'), /^<label>Find .*<\/x-datalist>$/s);
  });

  test('a demo runs beside the text of its own file', async (context) => {
    const { page } = await site.open(context, 'examples/datalist-gallery.html');
    await shows(page, 'iframe.ready', 'Blue hour');
    const [, example] = readFileSync(join(root, 'demo/datalist/gallery.html'), 'utf8').split(
      /<!-- \/?example -->/,
    );
    const lines = (text) => text.trim().split(/\s*\n\s*/);
    assert.deepEqual(lines(await textOf(page, '.source pre')), lines(example));
  });

  test('a link in a demo’s introduction searches in its frame', async (context) => {
    const { page } = await site.open(context, 'examples/search-three-tags.html');
    await page.click('.lead a');
    await shows(page, 'iframe', 'for “water”');
  });

  test('a made-up link in a doc’s example says where it leads, and stays', async (context) => {
    const { page } = await site.open(context, 'docs/live/templates-1.html');
    await page.click('main a');
    await shows(page, 'output', 'this opens /products/');
  });

  test('the choice of dark colours reaches frames, and lasts to the next page', async (context) => {
    const { page } = await site.open(context, 'examples/datalist-gallery.html');
    const background = () =>
      getComputedStyle(document.querySelector('iframe').contentDocument.body).backgroundColor;
    await page.click('.scheme');
    assert.equal(await page.evaluate(background), 'rgb(20, 22, 28)');
    await page.reload();
    assert.equal(await page.evaluate(background), 'rgb(20, 22, 28)');
    assert.equal(await page.$eval('.scheme', ({ ariaPressed }) => ariaPressed), 'true');
    await page.evaluate(() => localStorage.clear());
  });
});

describe('the playground', () => {
  const RESULT = '#preview .ready';

  test('follows the markup and the data, and logs a command', async (context) => {
    const { page, problems } = await site.open(context, 'playground/index.html');
    await shows(page, RESULT, '24 products');
    await (await (await page.$(RESULT)).contentFrame()).click('[data-command=buy]');
    await shows(page, '#entries li', 'item-command');
    assert.match(await textOf(page, '#entries li'), /name: "buy"/);
    await replaceText(page, '#data', 'id,name,price,stock\n1,<b>Fig</b>,2,3');
    await shows(page, RESULT, '<b>Fig</b>');
    await replaceText(
      page,
      '#markup',
      '<x-repeater src="products.json"><template>{{ price * stock }} in all</template></x-repeater>',
    );
    await shows(page, RESULT, '6 in all');
    await page.click('#clear');
    await shows(page, '#entries', 'No events yet.');
    assert.deepEqual(problems, []);
  });

  test('logs broken data and a misspelt field', async (context) => {
    const { page } = await site.open(context, 'playground/index.html');
    await shows(page, RESULT, '24 products');
    await replaceText(page, '#data', '[{"id": 1,');
    await shows(page, '#entries', '[bad-json]');
    await replaceText(page, '#data', '[{"id": 1, "nam": "Fig", "price": 1, "stock": 1}]');
    await shows(page, '#entries', '[unknown-field]');
  });

  test('starts from a preset, or from an example in the docs', async (context) => {
    const { page, problems } = await site.open(context, 'docs/editing.html');
    await page.focus('.result .bar a');
    await pressAndGo(page, 'Enter');
    await shows(page, RESULT, 'Amara Okoro');
    assert.equal(await textOf(page, '#file-name'), 'staff.json');
    await page.select('#presets select', 'preset-search');
    await shows(page, RESULT, 'for “soil”');
    assert.deepEqual(problems, []);
  });
});

describe('the search', () => {
  for (const path of ['index.html', 'docs/lists.html']) {
    test(`leads from ${path} to the section that was asked for`, async (context) => {
      const { page, problems } = await site.open(context, path);
      await page.waitForSelector('.top x-search-dialog > button');
      await page.keyboard.type('/error codes');
      await shows(page, 'dialog x-search-results:not(:has(progress)) [aria-selected=true]', 'Error codes');
      await pressAndGo(page, 'Enter');
      assert.equal(await textOf(page, ':target'), 'Error codes');
      assert.deepEqual(problems, []);
    });
  }

  test('has a page of results', async (context) => {
    const { page, problems } = await site.open(context, 'search/index.html?q=sitemap');
    await shows(page, 'x-search-results', 'for “sitemap”');
    assert.match(await textOf(page, 'x-search-results mark'), /sitemap/i);
    assert.deepEqual(problems, []);
  });
});

describe('the inspector', () => {
  test('writes a property to the element, and reads back what follows', async (context) => {
    const { page, problems } = await site.open(context, 'inspector/index.html');
    await shows(page, '#method-list', 'dataBind()');
    await shows(page, '#event-list', 'item-command');
    await replaceText(page, '[name=pageSize]', '2\n');
    await shows(page, '#properties', 'Array(2)');
    assert.equal((await page.$$('#specimen tbody tr')).length, 2);
    assert.deepEqual(problems, []);
  });

  test('shows every element, with each property that an attribute sets', async (context) => {
    const { page, problems } = await site.open(context, 'inspector/index.html');
    await page.waitForSelector('#properties input');
    const { modules } = JSON.parse(readFileSync(join(root, 'dist/custom-elements.json'), 'utf8'));
    for (const { tagName, members } of modules.flatMap(({ declarations }) => declarations)) {
      await page.select('#tag select', tagName);
      await settle(page);
      const shown = await page.$$eval('#properties tbody :first-child > code:first-child', (all) =>
        all.map((code) => code.textContent),
      );
      const missing = members.filter(({ attribute, name }) => attribute && !shown.includes(name));
      assert.deepEqual(
        missing.map(({ name }) => name),
        [],
        tagName,
      );
      assert.ok(await page.$(`#specimen ${tagName}`), tagName);
    }
    assert.deepEqual(problems, []);
  });
});
