// A page with no script against each server, worked with real keys and clicks.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { SHOPS } from '../../servers/frameworks/shops.mjs';
import { useServer } from '../../servers/frameworks/site.mjs';
import { teas } from '../../servers/frameworks/teas.mjs';

const pageFor = ({ attributes }) => `
  <x-data-source id="teas" ${attributes} writable>
    <x-field name="origin" options="China, India, Japan"></x-field>
    <x-field name="price" type="number"></x-field>
  </x-data-source>
  <x-search-box for="list"></x-search-box>
  <x-search-facet for="list" field="origin"></x-search-facet>
  <x-datagrid id="list" source="teas" page-size="5" sortable>
    <x-column field="name"></x-column>
    <x-column field="origin"></x-column>
    <x-column field="price"></x-column>
    <x-column commands="edit delete new"></x-column>
  </x-datagrid>`;

const namesOf = (records) => records.map(({ name }) => name);
const dearestFirst = teas().toSorted((a, b) => b.price - a.price);

/** One visitor, at a tab of their own. */
async function visit(open, shop) {
  const { page, problems } = await open(pageFor(shop));
  page.on('dialog', (dialog) => dialog.accept());

  /** Waits for `read` to give what is expected. If it never does, the assertion shows what it gave. */
  async function sees(read, expected) {
    await page.bringToFront();
    const isThere = `JSON.stringify((${read})()) === ${JSON.stringify(JSON.stringify(expected))}`;
    await page.waitForFunction(isThere).catch(() => {});
    assert.deepEqual(await page.evaluate(`(${read})()`), expected, problems.join('\n'));
  }

  async function click(selector) {
    await page.bringToFront();
    await page.locator(selector).click();
  }

  async function fill(selector, text) {
    await click(selector);
    await page.keyboard.down('Control');
    await page.keyboard.press('a');
    await page.keyboard.up('Control');
    await page.keyboard.press('Backspace');
    await page.keyboard.type(text);
  }

  const column = (at) =>
    `() => [...document.querySelectorAll('tbody td:nth-child(${at})')].map((cell) => cell.innerText)`;
  await page.waitForSelector('tbody [data-command=edit]');
  return {
    problems,
    click,
    fill,
    sees,
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    enter: () => page.keyboard.press('Enter'),
    seesNames: (names) => sees(column(1), names),
    seesFirstRow: (cells) =>
      sees(
        () =>
          [...document.querySelectorAll('tbody tr:first-child td')].slice(0, 3).map((cell) => cell.innerText),
        cells,
      ),
    seesFaultAt: (field, pattern) =>
      sees(
        `() => {
          const control = document.querySelector('[bind=${field}][aria-invalid=true]');
          return ${pattern}.test(document.getElementById(control?.getAttribute('aria-describedby'))?.innerText ?? '');
        }`,
        true,
      ),
    sortBy: (field) => click(`th [data-command=sort][data-argument=${field}]`),
  };
}

for (const shop of SHOPS) {
  describe(`a page with no script, on ${shop.name}`, { skip: shop.skip }, () => {
    const open = useServer(shop.start);

    it('pages, sorts, filters and searches', async () => {
      const { click, fill, enter, sortBy, seesNames, problems } = await visit(open, shop);
      await sortBy('price');
      await seesNames(namesOf(dearestFirst.toReversed().slice(0, 5)));
      await sortBy('price');
      for (let start = 0; start < dearestFirst.length; start += 5) {
        if (start) await click('x-pager ::-p-text(Next)');
        await seesNames(namesOf(dearestFirst.slice(start, start + 5)));
      }
      const japanese = dearestFirst.filter(({ origin }) => origin === 'Japan');
      await click('x-search-facet ::-p-text(Japan)');
      await seesNames(namesOf(japanese.slice(0, 5)));
      if (shop.offers('search')) {
        await fill('x-search-box input', 'green');
        await enter();
        await seesNames(namesOf(japanese.filter(({ name }) => name.includes('Green'))));
      }
      assert.deepEqual(problems, []);
    });

    it('inserts, shows an error at its field, updates and deletes', async () => {
      const { click, fill, enter, press, sortBy, seesNames, seesFirstRow, seesFaultAt } = await visit(
        open,
        shop,
      );
      await sortBy('name');
      await seesNames(namesOf(teas().slice(0, 5)));
      await click('[data-command=new]');
      await fill('[bind=name]', 'Almond');
      await press('Tab', 'I');
      await fill('[bind=price]', '3');
      await enter();
      await seesFirstRow(['Almond', 'India', '3']);

      await click('[data-command=edit]');
      if (shop.offers('errors')) {
        await fill('[bind=price]', '-1');
        await enter();
        await seesFaultAt('price', /0/);
      }
      await fill('[bind=price]', '4');
      await enter();
      await seesFirstRow(['Almond', 'India', '4']);

      await click('[data-command=delete]');
      await seesNames(namesOf(teas().slice(0, 5)));
    });

    it('loses nothing when two people edit one record', async () => {
      const [ada, bo] = [await visit(open, shop), await visit(open, shop)];
      for (const visitor of [ada, bo]) {
        await visitor.sortBy('name');
        await visitor.seesFirstRow(['Assam Gold', 'China', '1']);
        await visitor.click('[data-command=edit]');
      }
      await ada.fill('[bind=name]', 'Assam Silver');
      await ada.enter();
      await ada.seesFirstRow(['Assam Silver', 'China', '1']);
      await bo.fill('[bind=price]', '50');
      await bo.enter();
      if (shop.offers('conflicts')) {
        await bo.sees(
          () => [
            document.body.innerText.includes('Someone else has changed'),
            ...['name', 'price'].map((field) => document.querySelector(`[bind=${field}]`)?.value),
          ],
          [true, 'Assam Silver', '50'],
        );
        await bo.click('[data-command=update]');
      }
      await bo.seesFirstRow(['Assam Silver', 'China', '50']);
    });
  });
}
