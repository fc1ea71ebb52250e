// Each theme under its real framework: in light, in each of its dark modes, and on a phone.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startSite } from '../support/real-page.mjs';
import { FILES, FRAMEWORKS, pageWith, SHOWCASE } from './pages.mjs';

const TYPES = { css: 'text/css', json: 'application/json', html: 'text/html; charset=utf-8' };
const files = { ...FILES };
const site = await startSite({
  handle: ({ url }, response) =>
    url in files && response.writeHead(200, { 'content-type': TYPES[url.split('.').at(-1)] }).end(files[url]),
});

const calm = (page) => page.evaluate(async () => (await import('/test/any-page/gallery.js')).calm(document));

async function open(markup, { scheme = 'light', width = 1280 } = {}) {
  const path = `/page-${Object.keys(files).length}.html`;
  files[path] = markup;
  const opened = await site.open(path, {
    async before(page) {
      await page.setViewport({ width, height: 900 });
      // Colours that are on their way would be measured.
      await page.emulateMediaFeatures([
        { name: 'prefers-color-scheme', value: scheme },
        { name: 'prefers-reduced-motion', value: 'reduce' },
      ]);
    },
  });
  await calm(opened.page);
  return opened;
}

async function click(page, selector) {
  await page.click(selector);
  await calm(page);
}

/** The lightness, from 0 to 1, of an element's text and of its own background over the page's. */
const lightnessOf = (page, selector) =>
  page.$eval(selector, (element) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    const paint = (...colours) => {
      for (const colour of colours) Object.assign(canvas, { fillStyle: colour }).fillRect(0, 0, 1, 1);
      const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
      return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
    };
    const layers = [document.documentElement, document.body, element].map(
      (one) => getComputedStyle(one).backgroundColor,
    );
    return { background: paint('white', ...layers), text: paint(getComputedStyle(element).color) };
  });

async function assertSuits(page, selectors, isDark) {
  for (const selector of selectors) {
    const { background, text } = await lightnessOf(page, selector);
    const suits = isDark ? background < 0.3 && text > 0.55 : background > 0.8 && text < 0.5;
    assert.ok(suits, `${selector} has text of ${text} on ${background}`);
  }
}

const SURFACES = [
  '#grid th[data-field]',
  '#grid x-search-box input',
  '#grid .x-export button',
  '#grid [bind=placed]',
  '#grid [data-command=cancel]',
  '#grid x-pager button:last-of-type',
  ':popover-open',
  'x-dropdown-list select',
  'x-datalist [data-selected]',
];

for (const [name, { sheets, dark }] of Object.entries(FRAMEWORKS)) {
  describe(`the theme for ${name}`, () => {
    for (const isDark of [false, true]) {
      it(`is ${isDark ? 'dark' : 'light'} where the page is, in editors, menus and the dialog`, async () => {
        // A page that chooses for itself is tried against the system's setting.
        const html = dark && (isDark ? dark : dark.replace('dark', 'light'));
        const scheme = isDark === !dark ? 'dark' : 'light';
        const { page, problems } = await open(pageWith(sheets, SHOWCASE, html), { scheme });
        await click(page, '#grid [data-command=edit]');
        await click(page, '#grid [data-field=country] [popovertarget]');
        await assertSuits(page, SURFACES, isDark);
        const save = await lightnessOf(page, '#grid [data-command=update]');
        assert.ok(save.text - save.background > 0.5, 'Save can be read');

        await page.keyboard.press('Escape');
        await click(page, '.x-search-button');
        await page.waitForSelector('.x-hit');
        await assertSuits(page, ['dialog', '.x-search-input'], isDark);
        assert.ok((await page.$eval('dialog', ({ offsetWidth }) => offsetWidth)) < 1000);
        assert.deepEqual(problems, []);
        await page.close();
      });
    }

    if (!dark) return;
    it('fits a phone, with an editor open', async () => {
      const { page } = await open(pageWith(sheets, SHOWCASE), { width: 380 });
      await click(page, '#grid [data-command=edit]');
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 380);
      const ticks = await page.$$eval('[type=checkbox]', (all) =>
        all.map(({ offsetHeight }) => offsetHeight),
      );
      assert.ok(
        ticks.every((height) => height > 12),
        `${ticks}`,
      );
      await page.close();
    });

    it("gives way to the page's tokens and rules", async () => {
      const own = '<style>:root { --x-accent: rgb(0, 90, 0) } .mine { padding: 3px }</style>';
      const grid =
        '<x-datagrid src="/orders.json" page-size="2"><x-column field="title" cell-class="mine"></x-column></x-datagrid>';
      const { page } = await open(pageWith(sheets, own + grid));
      assert.equal(
        await page.$eval('[aria-current]', (one) => getComputedStyle(one).backgroundColor),
        'rgb(0, 90, 0)',
      );
      assert.equal(await page.$eval('td', (one) => getComputedStyle(one).padding), '3px');
      await page.close();
    });
  });
}

/** The properties in which an element differs from the framework's own. */
const differences = (page, ours, theirs, properties) =>
  page.evaluate(
    (selectors, names) => {
      const [a, b] = selectors.map((selector) => getComputedStyle(document.querySelector(selector)));
      return names.filter((name) => a[name] !== b[name]).map((name) => `${name}: ${a[name]}, not ${b[name]}`);
    },
    [ours, theirs],
    properties,
  );

const BOX = [
  'height',
  'color',
  'backgroundColor',
  'borderTopColor',
  'borderTopLeftRadius',
  'paddingLeft',
  'fontSize',
];
const DROPDOWN = '<x-dropdown-list src="/orders.json" text-field="title"></x-dropdown-list>';

describe("beside the framework's own markup", () => {
  it("a drop-down, a pager and cells are like Bootstrap's", async () => {
    const { page } = await open(
      pageWith(
        FRAMEWORKS.bootstrap.sheets,
        `${DROPDOWN}<x-datagrid src="/orders.json" page-size="2"></x-datagrid><select class="form-select"><option>A</select>
        <ul class="pagination"><li class="page-item"><li class="page-item active"><a class="page-link">1</a><li></ul><table class="table"><tr><td>A</table>`,
      ),
    );
    assert.deepEqual(await differences(page, 'x-dropdown-list select', '.form-select', BOX), []);
    assert.deepEqual(await differences(page, '[aria-current]', '.page-link', BOX), []);
    assert.deepEqual(await differences(page, 'x-datagrid td', '.table td', ['padding', 'fontSize']), []);
  });

  it("a drop-down is like Pico's", async () => {
    const { page } = await open(
      pageWith(FRAMEWORKS.pico.sheets, `${DROPDOWN}<select id="own"><option>A</select>`),
    );
    assert.deepEqual(await differences(page, 'x-dropdown-list select', '#own', [...BOX, 'width']), []);
  });

  it("a filter's inputs are as thin as Pico's, though they are in a header", async () => {
    const grid = '<x-datagrid src="/orders.json" page-size="2" filterable></x-datagrid><input id="own">';
    const { page } = await open(pageWith(FRAMEWORKS.pico.sheets, grid));
    await click(page, '[data-field=total] [popovertarget]');
    assert.deepEqual(
      await differences(page, ':popover-open input', '#own', ['borderTopWidth', 'fontWeight']),
      [],
    );
  });

  it("Tailwind's utilities win", async () => {
    const list =
      '<x-datalist src="/orders.json" item-class="p-8"><template>{{ title }}</template></x-datalist>';
    const { page } = await open(pageWith(FRAMEWORKS.tailwind.sheets, list));
    assert.equal(await page.$eval('.p-8', (one) => getComputedStyle(one).padding), '32px');
  });
});
