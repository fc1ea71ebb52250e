import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  mount,
  place,
  settle,
  text,
  waitUntil,
} from '../../support/page.js';
import { named, seenCells, seenColumn } from './support.js';

const row = (name, price, day, rank, state) =>
  `<tr id="${name}" class="r" data-group="teas"><td><a href="#${name}">${name}</a><td>${price}
   <td><time datetime="2026-${day}">some day</time><td data-value="${rank}">${state}
   <td><input name="${name}" aria-label="Amount" value="1" required>`;
const TABLE = `<table id="stock" class="mine"><caption>Stock</caption>
  <thead><tr><th>Name<th>Price<th>Since<th>State<th>Amount</thead>
  <tbody>${row('Oolong', '$1,200.50', '03-01', 2, 'Low')}${row('Assam', '$9.00', '05-01', 1, 'Out')}${row('Mate', '$80.00', '01-01', 3, 'Fine')}</tbody>
  <tfoot><tr><td colspan="5">With tax</tfoot></table>`;

const wrap = (attributes, table = TABLE) =>
  mount(`<x-datagrid lang="en" ${attributes}>${table}</x-datagrid>`);

describe('a table that the page has rendered', () => {
  it('keeps its own nodes, caption, footer, classes and ids', async () => {
    const stage = place(`<x-datagrid sortable searchable page-size="2">${TABLE}</x-datagrid>`);
    const [table, link] = [stage.querySelector('table'), stage.querySelector('a')];
    let clicks = 0;
    link.addEventListener('click', (event) => event.preventDefault(clicks++));
    await settle(stage);
    await click(link);
    expect([stage.querySelector('table#stock.mine') === table, clicks]).to.deep.equal([true, 1]);
    expect([text(table.caption), text(table.tFoot), seenColumn(stage)]).to.deep.equal([
      'Stock',
      'With tax',
      ['Oolong', 'Assam'],
    ]);
    await expectAccessible(stage);
  });

  it('sorts by amounts, by <time> and by data-value', async () => {
    const grid = await wrap('sortable');
    const orders = { Price: 'Assam,Mate,Oolong', Since: 'Mate,Oolong,Assam', State: 'Assam,Oolong,Mate' };
    for (const [header, order] of Object.entries(orders)) {
      await click(named(grid, header));
      expect(seenColumn(grid).join(), header).to.equal(order);
    }
  });

  it('is searched by the words on show, filtered and exported', async () => {
    const grid = await wrap('searchable filterable');
    await waitUntil(() => named(grid, 'Filter Price'));
    await fill(grid.querySelector('x-search-box input'), 'low');
    await waitUntil(() => seenColumn(grid).join() === 'Oolong');
    expect(await (await grid.exportCsv()).text()).to.equal(
      'Name,Price,Since,State,Amount\r\nOolong,1200.5,2026-03-01,Low,1\r\n',
    );
  });

  it('submits the inputs of other pages and of hidden columns, and turns to one that is not valid', async () => {
    const stage = place(`<form><x-datagrid page-size="1" column-menu>${TABLE}</x-datagrid></form>`);
    await settle(stage);
    const form = stage.querySelector('form');
    form.elements.Mate.value = '';
    expect(form.reportValidity()).to.equal(false);
    await waitUntil(() => seenColumn(stage).join() === 'Mate');
    await click(named(stage, 'Columns'));
    await click(named(document.querySelector(':popover-open'), 'Amount'));
    expect(seenCells(stage)[0]).to.have.length(4);
    expect(Object.fromEntries(new FormData(form))).to.deep.equal({ Oolong: '1', Assam: '1', Mate: '' });
    await new Promise((resolve) => setTimeout(resolve));
    form.reportValidity();
    await waitUntil(() => document.activeElement.name === 'Mate');
  });

  it("sends inputs of one name in the server's order, whatever the page and the sort", async () => {
    const rows = [...'abcde']
      .map((letter) => `<tr><td>${letter}<td><input name="q[]" value="${letter}">`)
      .join('');
    const stage = place(
      `<form><x-datagrid page-size="2" page-index="1" sort="Name desc"><table><thead><tr><th>Name<th>Q<tbody>${rows}</table></x-datagrid><button>Send</button></form>`,
    );
    await settle(stage);
    let sent;
    stage.addEventListener('submit', (event) => {
      event.preventDefault();
      sent = new FormData(event.target).getAll('q[]').join('');
    });
    await click(named(stage, 'Send'));
    expect(sent).to.equal('abcde');
    await waitUntil(() => seenColumn(stage).join() === 'c,b');
  });

  it('reads flags by their images, dashes as no value, and several currencies as text', async () => {
    const cells = (alt, stock, price) =>
      `<tr><td><img alt="${alt}"><td><i style="display: none">9</i>${stock}<td>${price}`;
    const grid = await wrap(
      '',
      `<table><thead><tr><th>Paid<th>Stock<th>Price<tbody>${cells('True', -3, '$5')}${cells('False', '-', '€4')}</table>`,
    );
    expect(await (await grid.exportCsv()).text()).to.equal('Paid,Stock,Price\r\nTRUE,-3,$5\r\nFALSE,,€4\r\n');
  });

  it('follows rows that the page adds and removes', async () => {
    const grid = await wrap('sort="Name" selection="multiple" checkboxes');
    await click(named(grid, 'Select Assam'));
    await click(grid.querySelector('[name=Oolong]'));
    grid.querySelector('#Mate').remove();
    grid.querySelector('tbody').insertAdjacentHTML('beforeend', row('Chai', '$2', '01-09', 1, 'Out'));
    await waitUntil(() => seenColumn(grid).join() === 'Assam,Chai,Oolong');
    expect(grid.querySelectorAll('tbody .x-tick')).to.have.length(3);
    expect([named(grid, 'Select Assam').checked, document.activeElement.name]).to.deep.equal([
      true,
      'Oolong',
    ]);
  });

  for (const part of ['innerHTML', 'outerHTML']) {
    it(`drops the rows of all pages when the body gets new ${part}, and shows the page's word for none`, async () => {
      const grid = await wrap('page-size="1"');
      const swap = (rows) =>
        (grid.querySelector('tbody')[part] = part === 'innerHTML' ? rows : `<tbody>${rows}</tbody>`);
      swap('<tr><td colspan="5">No teas</td></tr>');
      await settle();
      expect([
        text(grid.querySelector('tbody')),
        grid.querySelectorAll('input, .x-message').length,
      ]).to.deep.equal(['No teas', 0]);
      swap(row('Chai', '$2', '01-09', 1, 'Out'));
      await settle();
      expect([seenColumn(grid), grid.querySelectorAll('input').length]).to.deep.equal([['Chai'], 1]);
    });
  }

  it("reads each cell's own words, and no buttons", async () => {
    const cells = (id, state, buttons) =>
      `<tr><td><a href="#ada"><b>Ada </b>King</a><td data-value="1">${state}<td>${buttons}<td><a href="#${id}">Open</a>`;
    const rows =
      cells(1, 'New', '<button>Edit</button>') +
      cells(2, 'Again', '<button>Edit</button><button>Go</button>');
    const grid = await wrap('', `<table><thead><tr><th>Who<th>State<th>Do<th>See<tbody>${rows}</table>`);
    expect(await (await grid.exportCsv()).text()).to.equal('Who,State\r\nAda King,New\r\nAda King,Again\r\n');
  });

  it('moves and hides its cells with the columns, and comes back whole from a snapshot', async () => {
    const grid = await wrap(
      'sortable page-size="2" column-menu resizable filterable selection="multiple" checkboxes',
    );
    await click(named(grid, 'Columns'));
    await click(named(grid, 'Move Price earlier'));
    await click(named(document.querySelector(':popover-open'), 'Since'));
    expect(seenCells(grid)[0]).to.deep.equal(['$1,200.50', 'Oolong', 'Low', '']);
    expect(grid.querySelector('tfoot [colspan]').colSpan).to.equal(4);

    const snapshot = grid.outerHTML;
    grid.remove();
    const { errors } = captureConsole();
    const copy = await mount(snapshot);
    expect(seenCells(copy)[0]).to.deep.equal(['Oolong', '$1,200.50', 'some day', 'Low', '']);
    const counts = ['.x-toolbar', 'thead .x-tick', '.x-resize', 'tr.r'].map(
      (part) => copy.querySelectorAll(part).length,
    );
    expect([counts, errors]).to.deep.equal([[1, 1, 5, 3], []]);
  });

  it('is grouped, and opens details', async () => {
    const grid = await wrap(
      'group-by="State" collapsible',
      `${TABLE}<template slot="detail">costs {{ Price }}</template>`,
    );
    await click(named(grid, 'Details of Mate'));
    await click(grid.querySelector('[data-foldable]'));
    expect(seenColumn(grid)).to.deep.equal(['Out 1', 'Low 1', 'Oolong', 'Fine 1', 'Mate', 'costs 80']);
  });

  it('is left as it is where it cannot be read, with a message', async () => {
    const { warnings } = captureConsole();
    const table =
      '<table><thead><tr><th>A</th><th>B</th></tr></thead><tbody><tr><td rowspan="2">1</td><td>2</td></tr><tr><td>3</td></tr></tbody></table>';
    const grid = await wrap('sortable searchable', table);
    expect(grid.querySelector('table').outerHTML).to.equal(table);
    expect(warnings.join()).to.include('row 2 has a cell with rowspan');
  });

  it('is only a placeholder in a grid that has data', async () => {
    const grid = await wrap('');
    grid.dataSource = [{ name: 'Real' }];
    await settle();
    expect([seenColumn(grid), grid.querySelector('#stock')]).to.deep.equal([['Real'], null]);
  });
});

describe('the cells of a table that the page has rendered', () => {
  const tableOf = (header, ...cells) =>
    `<table><thead><tr><th>Name<th>${header}<tbody>${cells.map((cell, at) => `<tr><td>${'ABCD'[at]}<td>${cell}`).join('')}</table>`;
  const exported = async (grid) =>
    (await (await grid.exportCsv()).text())
      .trim()
      .split('\r\n')
      .slice(1)
      .map((line) => line.slice(2));
  const shows = (grid, names) => waitUntil(() => seenColumn(grid).join('') === names, `the rows ${names}`);

  it('are read by the values of their controls, but never by a secret one', async () => {
    const grid = await wrap(
      '',
      tableOf(
        'Note',
        '<select><option value="1">Open<option value="2" selected>Paid</select>',
        '<select><option value="">Choose…<option>Open</select>',
        '<input type="hidden" value="token"><input type="password" value="secret"><input value="Call">',
        '<textarea>Write</textarea><input type="submit" value="Go">',
      ),
    );
    expect(await exported(grid)).to.eql(['Paid', '', 'Call', 'Write']);
  });

  it('are flags by their ticks, and numbers by their number inputs in any language', async () => {
    const flags = await wrap(
      '',
      tableOf('Paid', '<input type="checkbox" checked>', '<input type="checkbox">'),
    );
    expect(await exported(flags)).to.eql(['TRUE', 'FALSE']);
    const numbers = tableOf(
      'Kilos',
      '<input type="number" value="1.250">',
      '<input type="number" value="2">',
    );
    const german = await mount(`<x-datagrid lang="de">${numbers}</x-datagrid>`);
    expect(german.dataItems.map(({ Kilos }) => Kilos)).to.eql([1.25, 2]);
  });

  it('keep badges apart, and words and prices whole', async () => {
    place('<style>.pill { display: inline-block }</style>');
    const grid = await wrap(
      '',
      tableOf(
        'Tags',
        '<span class="badge red">new</span><span class="badge">gift</span>',
        'Inbox<span class="pill">4</span>',
        '<b>Un</b><i>paid</i> <span class="first">t</span>ea',
        '$12<span class="pill">.50</span>',
      ),
    );
    expect(await exported(grid)).to.eql(['new gift', 'Inbox 4', 'Unpaid tea', '$12.50']);
  });

  it('are read again when the page changes one, also on another page', async () => {
    const grid = await wrap('sort="Stock" page-size="2"', tableOf('Stock', 1, 2, 3));
    const cellOf = (name) =>
      [...grid.querySelectorAll('td')].find((cell) => text(cell) === name).nextElementSibling;
    cellOf('C').textContent = '0';
    await shows(grid, 'CA');
    cellOf('C').dataset.value = '9';
    await shows(grid, 'AB');
    cellOf('A').outerHTML = '<td>5</td>';
    await shows(grid, 'BA');
    grid.query = '5';
    await shows(grid, 'A');
  });

  it('stay where they are when a change leaves the order alone', async () => {
    const grid = await wrap('', tableOf('Age', '1 min', '2 min'));
    const moves = [];
    new MutationObserver((changes) => moves.push(...changes)).observe(grid.querySelector('tbody'), {
      childList: true,
    });
    grid.querySelector('td + td').firstChild.data = '3 min';
    await waitUntil(() => grid.dataItems[0].Age === '3 min');
    expect(moves.length).to.equal(0);
  });

  it('take their place in the order once the visitor has left the inputs', async () => {
    const inputs = [1, 2].map((value) => `<input aria-label="Stock" value="${value}">`);
    const grid = await wrap('sort="Stock"', tableOf('Stock', ...inputs));
    const input = grid.querySelector('input');
    await fill(input, '7');
    expect([seenColumn(grid).join(''), document.activeElement === input]).to.eql(['AB', true]);
    input.blur();
    await shows(grid, 'BA');
  });
});
