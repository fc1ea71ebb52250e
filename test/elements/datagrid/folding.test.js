import { expectAccessible } from '../../support/axe.js';
import { click, expect, press, record, settle, text, waitUntil } from '../../support/page.js';
import { columnsOf, mountGrid, named, orders, searchingServer, seenCells, seenColumn } from './support.js';

const TOTALLED = '<x-column field="name"></x-column><x-column field="freight" total format="n0"></x-column>';
const DETAIL = `${columnsOf('name')}<template slot="detail">to {{ country }}</template>`;
const many = () =>
  Array.from({ length: 3000 }, (_, id) => ({ id, name: `n${id}`, country: `c${Math.floor(id / 1000)}` }));

describe('collapsible', () => {
  it('folds a group off the pages, and keeps it in the totals and the export', async () => {
    const grid = await mountGrid('group-by="country" collapsible page-size="3"', TOTALLED, orders());
    expect(seenCells(grid)[0]).to.deep.equal(['Chile 3', 'Total 13']);
    named(grid, 'Chile 3').focus();
    await press('Enter');
    expect(seenColumn(grid)).to.deep.equal(['Chile 3', 'Ghana 1', 'Di', 'Norway 3', 'Ada']);
    expect([document.activeElement.ariaExpanded, grid.pageCount]).to.deep.equal(['false', 2]);
    expect(text(grid.querySelector('tfoot'))).to.equal('Total 1,319');
    expect(await (await grid.exportCsv()).text()).to.include('Gus');
    await expectAccessible(grid);
    await click(grid.querySelector('[data-foldable] td'));
    expect(seenColumn(grid)).to.deep.equal(['Chile 3', 'Bo', 'Ed', 'Gus']);
  });

  it('keeps folded rows from the arrow keys and from the tick for the page', async () => {
    const grid = await mountGrid(
      'group-by="country" collapsible key-field="id" selection="multiple" checkboxes',
      TOTALLED,
      orders(),
    );
    await click(named(grid, 'Ghana 1'));
    await click(named(grid, 'Select Gus'));
    await press('ArrowDown', ' ');
    expect(grid.selectedKeys).to.deep.equal([7, 1]);
    await click(named(grid, 'Select all on this page'));
    expect(grid.selectedKeys).to.have.members([1, 2, 3, 5, 6, 7]);
  });

  it("folds within a server's page, and says that its totals are the page's", async () => {
    const data = orders().toSorted((a, b) => a.country.localeCompare(b.country));
    const grid = await mountGrid(
      'group-by="country" collapsible page-size="4"',
      TOTALLED,
      searchingServer(data),
    );
    await click(named(grid, 'Chile 3'));
    expect(seenCells(grid).flat().slice(0, 3)).to.deep.equal(['Chile 3', 'Total on this page 13', 'Ghana 1']);
  });

  it('works with virtual', async () => {
    const grid = await mountGrid(
      'group-by="country" collapsible virtual style="height: 300px"',
      columnsOf('name'),
      many(),
    );
    await click(named(grid, 'c0 1000'));
    await click(named(grid, 'c1 1000'));
    await waitUntil(() => seenColumn(grid).slice(0, 5).join() === 'c0 1000,c1 1000,c2 1000,n2000,n2001');
    expect(grid.items.length).to.be.below(100);
  });
});

describe('the detail slot', () => {
  it('is stamped only when opened, and stays with its record', async () => {
    const grid = await mountGrid('page-size="3"', DETAIL, orders());
    expect(text(grid)).not.to.include('to ');
    const created = record(grid, 'item-created');
    await click(named(grid, 'Details of Bo'));
    expect([seenColumn(grid), created.length]).to.deep.equal([['Ada', 'Bo', 'to Chile', 'Cy'], 1]);
    await expectAccessible(grid);
    grid.sort = 'name desc';
    await settle();
    expect(seenColumn(grid)).to.deep.equal(['Gus', 'Flo', 'Ed']);
    grid.sort = 'freight';
    await settle();
    expect(seenColumn(grid)).to.deep.equal(['Bo', 'to Chile', 'Ed', 'Gus']);
    expect(named(grid, 'Details of Bo').ariaExpanded).to.equal('true');
    await click(named(grid, 'Details of Bo'));
    expect(seenColumn(grid)).to.deep.equal(['Bo', 'Ed', 'Gus']);
  });

  it('works with virtual and ticks', async () => {
    const grid = await mountGrid(
      'virtual key-field="id" selection="multiple" checkboxes style="height: 300px"',
      DETAIL,
      many(),
    );
    await click(named(grid, 'Details of n1'));
    grid.scrollToIndex(2999);
    await settle();
    await click(named(grid, 'Select n2999'));
    grid.scrollToIndex(0);
    await settle();
    expect([seenColumn(grid).slice(0, 4), grid.selectedKeys]).to.deep.equal([
      ['n0', 'n1', 'to c0', 'n2'],
      [2999],
    ]);
  });
});
