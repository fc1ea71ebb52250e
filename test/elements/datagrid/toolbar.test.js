import { startApi } from '../../support/api.js';
import { expectAccessible } from '../../support/axe.js';
import { fakeServer, reply } from '../../support/fake-server.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  place,
  press,
  settle,
  text,
  texts,
  type,
  waitUntil,
} from '../../support/page.js';
import { columnsOf, mountGrid, named, orders, seenColumn, serverOf } from './support.js';

const COLUMNS = columnsOf('name', 'country', 'freight', 'placed');
const shows = (grid, names) => waitUntil(() => seenColumn(grid).join() === names, `the rows ${names}`);
const panel = () => document.querySelector(':popover-open');

async function openFilter(grid, label) {
  await waitUntil(() => named(grid, `Filter ${label}`));
  await click(named(grid, `Filter ${label}`));
  await waitUntil(() => panel()?.querySelector('input'));
  await new Promise(requestAnimationFrame);
}

describe('searchable', () => {
  it('narrows the rows as the visitor types, and counts them', async () => {
    const grid = await mountGrid('searchable page-size="2"', COLUMNS, orders());
    expect(text(grid.querySelector('.x-row-count'))).to.equal('7 rows');
    const box = grid.querySelector('x-search-box input');
    await fill(box, 'chile');
    await shows(grid, 'Bo,Ed');
    expect(text(grid.querySelector('.x-row-count'))).to.equal('3 rows');
    expect(document.activeElement === box).to.equal(true);
  });

  it('tells no match from no data, and offers to clear the search', async () => {
    const grid = await mountGrid('searchable', COLUMNS, orders());
    await fill(grid.querySelector('x-search-box input'), 'zz');
    await waitUntil(() => named(grid, 'Clear the search and filters'));
    expect(text(grid)).to.include('No rows match.');
    await click(named(grid, 'Clear the search and filters'));
    expect(seenColumn(grid)).to.have.length(7);
    expect(grid.querySelector('x-search-box input').value).to.equal('');

    const empty = await mountGrid('searchable', COLUMNS, []);
    expect(text(empty)).not.to.include('No rows match.');
  });

  it('leaves nothing behind when the attributes go', async () => {
    const grid = await mountGrid('searchable filterable', COLUMNS, orders());
    Object.assign(grid, { searchable: false, filterable: false });
    await settle();
    expect(grid.querySelectorAll('.x-toolbar, x-search-facet')).to.have.length(0);
  });
});

describe('filterable', () => {
  it('offers ticks with counts, and shows the filter as a button that removes it', async () => {
    const grid = await mountGrid('filterable sortable', COLUMNS, orders());
    await openFilter(grid, 'Country');
    expect(texts(panel(), 'label')).to.have.members(['Chile 3', 'Norway 3', 'Ghana 1']);
    await click(named(panel(), 'Ghana 1'));
    await expectAccessible(grid);
    await press('Escape');
    expect([seenColumn(grid), grid.sort]).to.deep.equal([['Di'], '']);
    await click(named(grid, 'Remove the filter Country: Ghana'));
    expect(seenColumn(grid)).to.have.length(7);
    expect(grid.contains(document.activeElement)).to.equal(true);
  });

  it('offers a range for amounts and a text for names', async () => {
    const grid = await mountGrid('filterable', COLUMNS, orders());
    await openFilter(grid, 'Freight');
    await fill(panel().querySelector('input'), '40');
    await press('Tab', 'Escape');
    await shows(grid, 'Cy,Di,Flo');
    await openFilter(grid, 'Name');
    await type('fl');
    await press('Enter');
    await shows(grid, 'Flo');
  });

  it('follows filter-type', async () => {
    const columns =
      '<x-column field="name" filter-type="none"></x-column><x-column field="freight" filter-type="values"></x-column>';
    const grid = await mountGrid('filterable', columns, orders());
    await openFilter(grid, 'Freight');
    expect(panel().querySelectorAll('[type=checkbox]')).to.have.length(7);
    expect(named(grid, 'Filter Name')).to.equal(undefined);
  });

  it('gives 10,000 different values a search, even where ticks are asked for', async () => {
    const records = Array.from({ length: 10_000 }, (_, id) => ({ id, name: `name ${id}` }));
    const grid = await mountGrid(
      'filterable page-size="3"',
      '<x-column field="name" filter-type="values"></x-column>',
      records,
    );
    await openFilter(grid, 'Name');
    expect(panel().querySelectorAll('[type=checkbox]').length).to.be.below(201);
    await fill(panel().querySelector('[type=search]'), '9876');
    await click(named(panel(), 'name 9876 1'));
    await shows(grid, 'name 9876');
  });

  it('keeps its panel inside a narrow window, right to left', async () => {
    const grid = await mountGrid('filterable dir="rtl" style="width: 380px"', COLUMNS, orders());
    await openFilter(grid, 'Name');
    const { left, right } = panel().getBoundingClientRect();
    expect(left >= 0 && right <= innerWidth).to.equal(true);
  });
});

describe('what a server cannot take', () => {
  const toolsOf = (grid) =>
    [...grid.querySelectorAll('x-search-box, th x-search-facet')]
      .map(({ field }) => field ?? 'search')
      .join();
  const resources = orders().map(({ id, ...attributes }) => ({ type: 'orders', id, attributes }));
  const SERVERS = {
    'dialect="django"': [{ count: 7, results: orders() }, 'search,name,country,freight,placed'],
    'dialect="spring"': [{ totalElements: 7, content: orders() }, 'country'],
    'dialect="jsonapi"': [{ meta: { total: 7 }, data: resources }, 'country,freight,placed'],
    'page-url="/fake/orders?page={page}&amp;q={query}&amp;from={min.freight}&amp;to={max.freight}&amp;since={min.placed}"':
      [orders(), 'search,freight'],
  };

  for (const [attributes, [body, tools]] of Object.entries(SERVERS)) {
    it(`is not offered, and no request finds that out: ${attributes}`, async () => {
      const { errors } = captureConsole();
      const server = fakeServer(() => reply(200, body, { 'x-total-count': '7' }));
      const stage =
        place(`<x-data-source id="remote" src="/fake/orders" ${attributes}><x-field name="country" options="Chile, Ghana, Norway"></x-field></x-data-source>
        <x-datagrid source="remote" page-size="10" searchable filterable>${COLUMNS}</x-datagrid>`);
      await settle(stage);
      expect([toolsOf(stage), server.log.length, errors]).to.eql([tools, 1, []]);
    });
  }

  for (const [version, tools] of ['search,name,country,freight,placed', 'name,country,freight'].entries()) {
    it(`goes by the version that json-server turns out to be: ${version}`, async () => {
      captureConsole();
      const { url } = await startApi({ orders: orders() }, version);
      const stage =
        place(`<x-data-source id="remote" src="${url}/orders" dialect="json-server"></x-data-source>
        <x-datagrid source="remote" page-size="2" searchable filterable>${COLUMNS}</x-datagrid>`);
      await settle(stage);
      expect(toolsOf(stage)).to.equal(tools);
    });
  }

  it("is not offered for a page's own source, and the author is told why", async () => {
    const { warnings } = captureConsole();
    const grid = await mountGrid('searchable filterable page-size="2"', COLUMNS, serverOf(orders()));
    expect(toolsOf(grid)).to.equal('');
    expect(warnings.join()).to.contain('takesQuery').and.to.contain('takesFilters');
  });
});

it("puts a header's filter before its resize handle, whichever came first", async () => {
  for (const [first, second] of [
    ['resizable', 'filterable'],
    ['filterable', 'resizable'],
  ]) {
    const grid = await mountGrid(first, COLUMNS, orders());
    grid[second] = true;
    await settle();
    expect(grid.querySelectorAll('th > x-search-facet + .x-resize').length, first).to.equal(4);
  }
});

describe('filters that make no sense', () => {
  it('are one error, and the search box stays', async () => {
    const { errors } = captureConsole();
    const grid = await mountGrid('searchable filterable', COLUMNS, orders());
    grid.filters = { freight: { min: 'much' } };
    await settle();
    expect([errors.length, grid.querySelectorAll('x-search-box').length]).to.eql([1, 1]);
    expect(text(grid.querySelector('[data-item-type=error]'))).to.contain('much');
  });
});
