import { expectAccessible } from '../../support/axe.js';
import { click, expect, onCleanUp, press, waitUntil } from '../../support/page.js';
import { people } from '../../support/people.js';
import { mountGrid } from './support.js';

const top = (element) => Math.round(element.getBoundingClientRect().top);
const frameOf = (grid) => grid.querySelector('table').parentElement;
const measured = (grid, state) =>
  waitUntil(() => frameOf(grid).hasAttribute(state), `never ${state}`, { timeout: 5000 });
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
    await waitUntil(() => frame.tabIndex === 0, 'never scrolls', { timeout: 5000 });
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
