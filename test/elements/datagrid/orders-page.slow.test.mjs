// An orders page with every tool of the grid and no script, against Django REST framework.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { skipDjango, startDjango } from '../../servers/frameworks/programs.mjs';
import { useServer } from '../../servers/frameworks/site.mjs';

const PAGE = `
<x-data-source id="customers" src="/api/customers/" dialect="django"></x-data-source>
<x-data-source id="orders" src="/api/orders/" dialect="django" writable>
  <x-field name="customer" lookup="customers" text-field="name" required></x-field>
  <x-field name="freight" format="c" min="0"></x-field>
  <x-field name="shipped" rule="shipped >= ordered" message="It cannot ship before it is ordered."></x-field>
</x-data-source>

<x-datagrid source="orders" page-size="25" sortable searchable filterable exportable sync-url>
  <x-column commands="edit delete new"></x-column>
</x-datagrid>`;

describe('an orders page on Django REST framework', { skip: skipDjango }, () => {
  const open = useServer(startDjango('page'));

  it('searches, filters, sorts, comes back from its address, edits and exports', async () => {
    const { page, problems } = await open(PAGE);
    await page.setViewport({ width: 1200, height: 800 });
    const click = (name) => page.locator(`::-p-aria(${name})`).click();
    const readIds = () =>
      [...document.querySelectorAll('tbody td:first-child')].map((cell) => cell.innerText).join();
    async function seesIds(ids) {
      await page.waitForFunction(`(${readIds})() === '${ids}'`).catch(() => {});
      assert.equal(await page.evaluate(readIds), ids, problems.join('\n'));
    }

    await seesIds(Array.from({ length: 25 }, (_, at) => at + 1).join());
    const csv = await page.$eval('x-datagrid', async (grid) => (await grid.exportCsv()).text());
    assert.equal(csv.trim().split('\r\n').length, 37);
    assert.match(csv, /^36,35\.50?,2026-03-10,2026-03-12,Shop L\r$/m);

    await page.locator('x-search-box input').fill('Shop L');
    await seesIds('12,24,36');
    await page.keyboard.press('Escape');
    await click('Filter Customer');
    await page.locator(':popover-open ::-p-text(Shop B)').click();
    await page.keyboard.press('Escape');
    await seesIds('2,14,26');
    for (const ids of ['2,14,26', '26,14,2']) {
      await page.locator('[data-argument=freight]').click();
      await seesIds(ids);
    }
    await page.reload();
    await seesIds('26,14,2');

    await page.locator('[data-command=edit]').click();
    await page.locator('[bind=shipped]').fill('2026-03-01');
    await click('Save');
    await page.waitForSelector('::-p-text(It cannot ship before it is ordered.)');
    await page.locator('[bind=shipped]').fill('2026-03-20');
    await page.select('[bind=customer]', '12');
    await click('Save');
    await seesIds('14,2');
    const saved = await page.evaluate(async () => (await fetch('/api/orders/26/?format=json')).json());
    assert.deepEqual([saved.customer, saved.shipped], [12, '2026-03-20']);
    assert.deepEqual(problems, []);
  });
});
