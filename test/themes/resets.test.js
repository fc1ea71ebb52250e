import '../../src/index.ts';
import { click, expect, mount, onCleanUp, place, settle, waitUntil } from '../support/page.js';

const RECORDS = ['Ada', 'Bo', 'Cy', 'Di'].map((name, at) => ({ name, amount: 1000.5 * at }));

const LINKED = {
  'Bootstrap 5': '/node_modules/bootstrap/dist/css/bootstrap.min.css',
  'Pico 2': '/node_modules/@picocss/pico/css/pico.min.css',
};

/** The kinds of rule that older resets have. The first is what Bootstrap 3 does. */
const WRITTEN = {
  normalising: `td, th { padding: 0 } th { text-align: left } button { color: inherit; font: inherit }
    label { display: inline-block } input { margin: 0 }`,
  universal: '* { margin: 0; padding: 0; box-sizing: border-box }',
  zeroing: 'div, label, table, td, th { margin: 0; padding: 0; border: 0 } td, th { text-align: left }',
};

function addStyle(text) {
  const style = Object.assign(document.createElement('style'), { textContent: text });
  document.head.append(style);
  onCleanUp(() => style.remove());
}

function addLink(href) {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  document.head.append(link);
  onCleanUp(() => link.remove());
  return new Promise((resolve) => link.addEventListener('load', resolve));
}

const show = (markup) => mount(markup, { dataSource: RECORDS });
const styleOf = (root, selector) => getComputedStyle(root.querySelector(selector));
const boxesOf = (root, selector) =>
  [...root.querySelectorAll(selector)].map((one) => one.getBoundingClientRect());
const countOf = (boxes, side) => new Set(boxes.map((box) => Math.round(box[side]))).size;

const RESETS = [
  ...Object.entries(LINKED).map(([name, href]) => [name, () => addLink(href)]),
  ...Object.entries(WRITTEN).map(([name, text]) => [`a ${name} reset`, () => addStyle(text)]),
];

for (const [name, addReset] of RESETS) {
  describe(`under ${name}, with no theme`, () => {
    beforeEach(addReset);

    it('list controls keep their columns and direction', async () => {
      const shapes = { '': [1, 4], 'repeat-columns="2"': [2, 2], 'repeat-direction="horizontal"': [4, 1] };
      for (const tag of ['x-checkbox-list', 'x-radio-list', 'x-button-list']) {
        for (const [attributes, shape] of Object.entries(shapes)) {
          const list = await show(`<${tag} text-field="name" ${attributes}></${tag}>`);
          const boxes = boxesOf(list, 'label, button');
          // Pico lays a group's buttons over each other's border.
          const lefts = boxes.map(({ left }) => ({ left: Math.round((left - list.offsetLeft) / 8) }));
          expect([countOf(lefts, 'left'), countOf(boxes, 'top')], `${tag} ${attributes}`).to.eql(shape);
        }
      }
    });

    it('a data list keeps its padding, spacing and lines', async () => {
      const list = await show(
        '<x-datalist cell-padding="7" cell-spacing="5" grid-lines="both"><template>{{ name }}</template></x-datalist>',
      );
      const { paddingLeft, marginTop, borderBottomWidth, borderRightWidth } = styleOf(
        list,
        '[data-item-type=alternating-item], .x-items > :nth-child(2)',
      );
      expect([paddingLeft, marginTop, borderBottomWidth, borderRightWidth]).to.eql([
        '7px',
        '5px',
        '1px',
        '1px',
      ]);
    });

    it("an amount's header stands over its values, in cells that have padding", async () => {
      const grid = await show('<x-datagrid></x-datagrid>');
      const [header, cell] = [styleOf(grid, 'th:last-child'), styleOf(grid, 'td:last-child')];
      expect(header.textAlign).to.equal(cell.textAlign);
      expect(parseFloat(cell.paddingLeft)).to.be.above(5);
    });

    it('columns keep their align, width and pinned', async () => {
      const grid =
        await show(`<x-datagrid style="width: 500px"><x-column field="name" align="center" width="200" pinned></x-column>
        <x-column field="amount" align="end" width="900"></x-column></x-datagrid>`);
      const aligns = [...grid.querySelectorAll('th, tbody tr:first-child td')].map(
        (cell) => getComputedStyle(cell).textAlign,
      );
      expect(aligns).to.eql(['center', 'end', 'center', 'end']);
      await waitUntil(() => grid.querySelector('[data-wide] [data-pins]'));
      const [before] = boxesOf(grid, 'td');
      grid.querySelector('table').parentElement.scrollLeft = 300;
      expect([Math.round(before.width), Math.round(boxesOf(grid, 'td')[0].left - before.left)]).to.eql([
        200, 0,
      ]);
    });
  });
}

describe('a reset', () => {
  it('leaves the current page and Save their colour', async () => {
    addStyle(WRITTEN.normalising);
    const grid = await show('<x-datagrid page-size="2"><x-column commands="edit"></x-column></x-datagrid>');
    await click(grid.querySelector('[data-command=edit]'));
    const colours = ['[aria-current]', '[data-command=update]'].map(
      (selector) => styleOf(grid, selector).color,
    );
    expect(colours).to.eql(['rgb(255, 255, 255)', 'rgb(255, 255, 255)']);
  });

  it('is noticed when it loads after the elements', async () => {
    const grid = await show('<x-datagrid></x-datagrid>');
    await addLink(LINKED['Bootstrap 5']);
    expect(styleOf(grid, 'th:last-child').textAlign).to.equal('end');
  });

  it('is noticed in a shadow root', async () => {
    const root = place('<div></div>').firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = `<style>${WRITTEN.normalising}</style><x-datagrid></x-datagrid>`;
    root.lastChild.dataSource = RECORDS;
    await settle(root.lastChild);
    expect(styleOf(root, 'th:last-child').textAlign).to.equal('end');
  });
});

describe("a page's own rules", () => {
  it('win with no more than a tag', async () => {
    addStyle(
      'td { padding: 2px } th { text-align: center } label { display: flex } button { color: inherit; background: pink }',
    );
    const grid = await show('<x-datagrid page-size="2"></x-datagrid>');
    const list = await show('<x-checkbox-list text-field="name"></x-checkbox-list>');
    expect([
      styleOf(grid, 'td').padding,
      styleOf(grid, 'th:last-child').textAlign,
      styleOf(list, 'label').display,
      styleOf(grid, '[aria-current]').color,
    ]).to.eql(['2px', 'center', 'flex', 'rgb(0, 0, 0)']);
  });

  it('win for the tags and sides that they set after a reset', async () => {
    addStyle(`${WRITTEN.universal} th, label { padding: 3px } input { margin-right: 2px }`);
    const grid = await show('<x-datagrid></x-datagrid>');
    const list = await show('<x-checkbox-list text-field="name"></x-checkbox-list>');
    expect([
      styleOf(grid, 'th').padding,
      styleOf(list, 'label').padding,
      styleOf(list, 'input').marginRight,
    ]).to.eql(['3px', '3px', '2px']);
    expect(parseFloat(styleOf(grid, 'td').paddingLeft)).to.be.above(5);
  });

  it('move amounts and their header together', async () => {
    addStyle('th, td { text-align: left }');
    const grid = await show('<x-datagrid></x-datagrid>');
    expect(['th', 'td'].map((tag) => styleOf(grid, `${tag}:last-child`).textAlign)).to.eql(['left', 'left']);
  });

  it('win beside a reset, also from a later layer', async () => {
    addStyle(`${WRITTEN.normalising} x-datagrid th { text-align: left } x-checkbox-list label { display: inline }
      @layer databound, mine; @layer mine { .mine { text-align: center } }`);
    const grid = await show(
      '<x-datagrid><x-column field="amount" align="end" cell-class="mine"></x-column></x-datagrid>',
    );
    const list = await show('<x-checkbox-list text-field="name"></x-checkbox-list>');
    expect([
      styleOf(grid, 'th').textAlign,
      styleOf(grid, 'td').textAlign,
      styleOf(list, 'label').display,
    ]).to.eql(['left', 'center', 'inline']);
  });
});

describe('control-class and table-class', () => {
  const CONTROLS = {
    'x-dropdown-list': ['select', 1],
    'x-list-box': ['select', 1],
    'x-bulleted-list': ['ul', 1],
    'x-checkbox-list': ['input', 5],
    'x-radio-list': ['input', 5],
    'x-button-list': ['button', 5],
  };

  it('put classes on the controls, and take them off', async () => {
    for (const [tag, [control, count]] of Object.entries(CONTROLS)) {
      const list = await show(
        `<${tag} text-field="name" control-class="a  b"><option>None</option></${tag}>`,
      );
      expect(list.querySelectorAll(`${control}.a.b`).length, tag).to.equal(count);
      list.removeAttribute('control-class');
      await settle();
      expect(list.querySelectorAll(`${control}[class]`).length, tag).to.equal(0);
    }
  });

  it("change the table's classes, and leave those of others", async () => {
    const grid = await show('<x-datagrid table-class="table striped"></x-datagrid>');
    grid.querySelector('table.table.striped').classList.add('theirs');
    grid.tableClass = 'table small';
    await settle();
    expect(grid.querySelector('table').matches('.x-items.table.small.theirs:not(.striped)')).to.equal(true);
  });
});
