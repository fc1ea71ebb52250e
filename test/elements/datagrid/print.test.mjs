import assert from 'node:assert/strict';
import { it } from 'node:test';
import { open, MODULE } from '../../any-page/site.mjs';

it('a printed grid moves what follows it down, whatever its height', async () => {
  const grids = [
    'style="height: 150px"',
    'style="max-height: 150px; overflow: auto"',
    'style="height: 150px" virtual',
  ];
  const { page } = await open(
    MODULE +
      grids.map((more) => `<x-datagrid src="/records.json" ${more}></x-datagrid><p>After</p>`).join(''),
  );
  await page.evaluate(() => gallery.calm(document));
  const overlaps = () =>
    page.$$eval('x-datagrid', (all) =>
      all.map(
        (grid) =>
          grid.querySelector('table').getBoundingClientRect().bottom >
          grid.nextSibling.getBoundingClientRect().top,
      ),
    );
  assert.deepEqual(await overlaps(), [true, true, true], 'on a screen the rows scroll');
  await page.emulateMediaType('print');
  assert.deepEqual(await overlaps(), [false, false, false]);
});
