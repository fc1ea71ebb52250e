import { expectAccessible } from '../../support/axe.js';
import { click, expect, onCleanUp, press, waitUntil } from '../../support/page.js';
import { people } from '../../support/people.js';
import { mountGrid } from './support.js';

const top = (element) => Math.round(element.getBoundingClientRect().top);
const frameOf = (grid) => grid.querySelector('table').parentElement;
const measured = (grid, state) => waitUntil(() => frameOf(grid).hasAttribute(state), `never ${state}`);
const wideRecords = (count) =>
  Array.from({ length: count }, (_, row) =>
    Object.fromEntries(Array.from({ length: 60 }, (__, at) => [`field ${at}`, `value ${row}`])),
  );

describe('the header of <x-datagrid>', () => {
  beforeEach(() => onCleanUp(() => scrollTo(0, 0)));

  it('sticks to the window while the page scrolls', async () => {
    const grid = await mountGrid('', '', people(100));
    await measured(grid, 'data-fits');
    scrollTo(0, 900);
    expect([scrollY, top(grid.querySelector('thead')), frameOf(grid).tabIndex]).to.deep.equal([900, 0, -1]);
    grid.style.setProperty('--x-sticky-top', '40px');
    expect(top(grid.querySelector('thead'))).to.equal(40);
  });

  it('sticks inside a grid that is given a height, with the pager in view', async () => {
    const grid = await mountGrid('page-size="50"', '', people(100));
    await measured(grid, 'data-fits');
    grid.style.maxHeight = '300px';
    const frame = frameOf(grid);
    await waitUntil(() => frame.tabIndex === 0, 'never scrolls');
    frame.scrollTop = 500;
    expect([Math.round(frame.scrollTop), top(grid.querySelector('thead')) - top(frame)]).to.deep.equal([
      500, 1,
    ]);
    expect(top(grid.querySelector('x-pager')) - top(grid)).to.be.below(300);
  });

  it('sticks above 60 columns, which scroll without widening the page', async () => {
    const grid = await mountGrid('', '', wideRecords(40));
    await measured(grid, 'data-wide');
    const frame = frameOf(grid);
    frame.scrollTo(500, 300);
    expect(
      [frame.scrollLeft, frame.scrollTop, top(grid.querySelector('thead')) - top(frame)].map(Math.round),
    ).to.deep.equal([500, 300, 1]);
    expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
  });

  it('never covers the row that the keyboard moves to', async () => {
    const grid = await mountGrid('selection="single"', '', people(100));
    await measured(grid, 'data-fits');
    await click(grid.items[60].wrapper);
    await press('PageUp', 'PageUp', 'PageUp');
    expect(top(grid.items[30].wrapper)).to.be.at.least(
      grid.querySelector('thead').getBoundingClientRect().bottom,
    );
  });
});

describe('wide content in <x-datagrid>', () => {
  it('wraps long text and long words', async () => {
    const grid = await mountGrid('', '', [
      { id: 1, words: 'many words '.repeat(200) },
      { id: 2, words: 'x'.repeat(2000) },
    ]);
    expect(grid.querySelector('table').offsetWidth).to.be.below(1000);
  });

  it('keeps the commands in view, and can be scrolled from the keyboard', async () => {
    const grid = await mountGrid('', '<x-column commands="edit"></x-column>', wideRecords(1));
    await measured(grid, 'data-wide');
    expect(grid.querySelector('button').getBoundingClientRect().right).to.be.below(innerWidth);
    expect(frameOf(grid).tabIndex).to.equal(0);
    await expectAccessible(grid);
  });
});

describe('many columns in <x-datagrid>', () => {
  const order = (id) => ({
    orderId: 10_000 + id,
    customerId: 'LARDR',
    orderDate: '2026-10-14',
    shippedDate: '2026-12-28',
    freight: 1132.38,
    shipName: 'The Corner Larder and Tea Rooms',
    shipCity: 'Port of Spain',
    shipCountry: 'Netherlands',
  });

  it('fit ten to a laptop, each with its sort button and filter', async () => {
    const records = [1, 2].map((id) => ({
      ...order(id),
      requiredDate: '2026-11-11',
      shipAddress: 'Upper Harbour Road 112, back door',
    }));
    const grid = await mountGrid(
      'sortable filterable style="width: 1268px; font: 16px sans-serif"',
      '',
      records,
    );
    expect(grid.querySelectorAll('th x-search-facet').length).to.equal(10);
    expect(grid.querySelector('table').offsetWidth).to.be.below(1268);
  });

  it('keep each editor inside its cell, with room for a whole date', async () => {
    const grid = await mountGrid('style="width: 1264px"', '<x-column commands="edit"></x-column>', [
      order(1),
      order(2),
    ]);
    await click(grid.querySelector('[data-command=edit]'));
    const editors = [...grid.querySelectorAll('[bind]')];
    expect(editors.filter(({ type }) => type === 'date').length).to.equal(2);
    for (const editor of editors) {
      const [own, cell] = [editor, editor.closest('td')].map((one) => one.getBoundingClientRect());
      expect(own.left > cell.left && own.right < cell.right, editor.getAttribute('bind')).to.equal(true);
      if (editor.type !== 'date') continue;
      Object.assign(editor.style, { width: 'max-content', maxWidth: 'none' });
      expect(editor.offsetWidth).to.be.at.most(Math.ceil(own.width));
    }
  });

  it('mark an unsorted column with no direction', async () => {
    const grid = await mountGrid('sortable sort="freight"', '', [order(1)]);
    const markOf = (field) =>
      getComputedStyle(grid.querySelector(`[data-argument=${field}]`), '::after').content[1];
    expect([markOf('shipCity'), markOf('freight')]).to.eql(['↕', '↑']);
  });
});
