import { sendMouse } from '@web/test-runner-commands';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  onCleanUp,
  press,
  settle,
  waitUntil,
} from '../../support/page.js';
import { columnsOf, mountGrid, named, orders, seenCells } from './support.js';

const COLUMNS = columnsOf('name', 'country', 'freight');
const KEY = 'databound-columns:orders';
const widthsOf = (grid) => [...grid.querySelectorAll('thead th')].map(({ offsetWidth }) => offsetWidth);
const inMenu = (name) => named(document.querySelector(':popover-open'), name);

async function openMenu(grid) {
  await click(named(grid, 'Columns'));
  await new Promise(requestAnimationFrame);
}

describe('column-menu', () => {
  it('hides and reorders columns by keys, and the export follows', async () => {
    const grid = await mountGrid('column-menu', COLUMNS, orders());
    await openMenu(grid);
    await expectAccessible(grid);
    inMenu('Move Name later').focus();
    await press('Enter', 'Enter', 'Enter');
    expect(seenCells(grid)[0]).to.deep.equal(['Norway', '10.5', 'Ada']);
    inMenu('Freight').focus();
    await press(' ');
    expect(await (await grid.exportCsv()).text()).to.match(/^Country,Name\r\nNorway,Ada\r\n/);
    await click(inMenu('Country'));
    expect(inMenu('Name').disabled).to.equal(true);
    await click(inMenu('Reset columns'));
    expect(seenCells(grid)[0]).to.deep.equal(['Ada', 'Norway', '10.5']);
  });

  it('keeps a column that holds unsaved typing until that is saved', async () => {
    const data = orders();
    const grid = await mountGrid('column-menu', `${COLUMNS}<x-column commands="edit"></x-column>`, data);
    await click(named(grid, 'Edit'));
    await fill(grid.querySelector('[bind=country]'), 'Peru');
    await openMenu(grid);
    await click(inMenu('Country'));
    await press('Escape');
    await click(named(grid, 'Save'));
    expect([data[0].country, seenCells(grid)[0]]).to.deep.equal(['Peru', ['Ada', '10.5', 'Edit']]);
  });

  it('warns where a template lays out the cells', async () => {
    const { warnings } = captureConsole();
    const grid = await mountGrid(
      'column-menu',
      `${COLUMNS}<template><td>{{ name }}</td><td></td><td></td></template>`,
      orders(),
    );
    expect(named(grid, 'Columns')).to.equal(undefined);
    expect(warnings.join()).to.include('column-menu cannot move the cells of a row template');
  });
});

describe('resizable', () => {
  for (const [dir, sign, key] of [
    ['ltr', 1, 'ArrowLeft'],
    ['rtl', -1, 'ArrowRight'],
  ]) {
    it(`sets one width by pointer and by keys, and leaves its neighbour, ${dir}`, async () => {
      const grid = await mountGrid(`resizable sortable dir="${dir}" style="width: 600px"`, COLUMNS, orders());
      const [first, second] = widthsOf(grid);
      const handle = named(grid, 'Width of Name');
      const { x, y } = handle.getBoundingClientRect();
      await sendMouse({ type: 'move', position: [Math.round(x + 4), Math.round(y + 9)] });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: [Math.round(x + 4 + sign * 40), Math.round(y + 9)] });
      await sendMouse({ type: 'up' });
      handle.focus();
      await press(key);
      expect(widthsOf(grid)[0]).to.be.closeTo(first + 24, 1);
      expect(widthsOf(grid)[1]).to.be.closeTo(second, 1);
      expect(grid.sort).to.equal('');
      await expectAccessible(grid);
      await click(named(grid, 'Reset columns'));
      expect(widthsOf(grid)[0]).to.equal(first);
    });
  }
});

describe('remember', () => {
  const mountRemembered = (columns = COLUMNS) =>
    mountGrid('column-menu resizable remember="orders"', columns, orders());
  afterEach(() => localStorage.removeItem(KEY));

  it('stores the choices in version 1 of its format, until they are reset', async () => {
    const grid = await mountRemembered();
    await openMenu(grid);
    await click(inMenu('Move Country earlier'));
    await click(inMenu('Freight'));
    expect(localStorage.getItem(KEY)).to.equal(
      '{"version":1,"order":["country","name","freight"],"hidden":["freight"],"widths":{}}',
    );
    await click(inMenu('Reset columns'));
    expect(localStorage.getItem(KEY)).to.equal(null);
  });

  it('opens version 1, with columns that have gone and come', async () => {
    localStorage.setItem(
      KEY,
      '{"version":1,"order":["gone","country","name"],"hidden":["freight","gone"],"widths":{"country":90,"gone":50}}',
    );
    const grid = await mountRemembered(columnsOf('name', 'id', 'country', 'freight'));
    expect([seenCells(grid)[0], widthsOf(grid)[0]]).to.deep.equal([['Norway', '1', 'Ada'], 90]);
  });

  it('takes no harm from what is damaged, of a later version, or would hide everything', async () => {
    const damaged = [
      '{',
      '[]',
      '{"version":2,"hidden":["name"]}',
      '{"version":1,"order":3,"hidden":[null],"widths":{"name":1e9}}',
    ];
    for (const stored of [...damaged, '{"version":1,"hidden":["name","country","freight"]}']) {
      localStorage.setItem(KEY, stored);
      const grid = await mountRemembered();
      expect(seenCells(grid)[0], stored).to.deep.equal(['Ada', 'Norway', '10.5']);
      expect(widthsOf(grid)[0], stored).to.be.below(innerWidth);
    }
  });

  it('works for this page while storage is full or blocked', async () => {
    for (const method of ['getItem', 'setItem']) {
      const real = Storage.prototype[method];
      Storage.prototype[method] = () => {
        throw new DOMException('No', 'SecurityError');
      };
      onCleanUp(() => (Storage.prototype[method] = real));
    }
    const grid = await mountRemembered();
    await openMenu(grid);
    await click(inMenu('Name'));
    expect(seenCells(grid)[0]).to.deep.equal(['Norway', '10.5']);
  });
});

describe('width and pinned', () => {
  it('give a column its width, and keep it in view at the start', async () => {
    const columns =
      '<x-column field="country" width="600"></x-column><x-column field="name" width="100px" pinned></x-column>';
    const grid = await mountGrid('selection="multiple" checkboxes style="width: 400px"', columns, orders());
    expect(widthsOf(grid).slice(1)).to.deep.equal([100, 600]);
    const lefts = () =>
      [...grid.items[0].wrapper.cells].map((cell) => Math.round(cell.getBoundingClientRect().left));
    await waitUntil(() => grid.querySelector('[data-pins]'));
    const [tick, name, country] = lefts();
    grid.querySelector('.x-frame').scrollLeft = 150;
    expect(lefts()).to.deep.equal([tick, name, country - 150]);
  });
});

describe('responsive', () => {
  it('shows cards with labels while the table does not fit', async () => {
    const grid = await mountGrid(
      'responsive sortable style="width: 260px"',
      columnsOf('name', 'country', 'freight', 'placed'),
      orders(),
    );
    const [name, country] = grid.items[0].wrapper.cells;
    const isStacked = () => country.getBoundingClientRect().top >= name.getBoundingClientRect().bottom;
    await waitUntil(isStacked);
    expect(getComputedStyle(country, '::before').content).to.match(/Country|attr\(data-label\)/);
    expect(country.dataset.label).to.equal('Country');
    expect(grid.querySelector('.x-frame').scrollWidth).to.be.at.most(260);
    await click(named(grid, 'Freight'));
    expect(seenCells(grid)[0][0]).to.equal('Bo');
    await expectAccessible(grid);
    grid.style.width = '700px';
    await settle();
    await waitUntil(() => !isStacked());
  });
});
