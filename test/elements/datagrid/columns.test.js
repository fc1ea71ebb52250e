import '../../../src/define/repeater.ts';
import { configure } from '../../../src/core/config.ts';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  expect,
  mount,
  onCleanUp,
  record,
  replyUrl,
  settle,
  text,
  texts,
} from '../../support/page.js';
import { people } from '../../support/people.js';
import { cells, column, headers, mountGrid, serverOf } from './support.js';

const alignments = (row) => [...row.cells].map((cell) => getComputedStyle(cell).textAlign);

it("keeps a file's order of columns whose names are years", async () => {
  const csv = 'Name,2000,1990\nOak,1.5,2.5\nAsh,3.5,4.5';
  const grid = await mount(
    `<x-datagrid csv-header="1" src="${replyUrl(csv, { type: 'text/csv' })}"></x-datagrid>`,
  );
  expect(headers(grid)).to.deep.equal(['Name', '2000', '1990']);
});

describe('a column template', () => {
  it('is compiled again when a framework edits it', async () => {
    const grid = await mount(
      '<x-datagrid><x-column header="A"><template>{{ name }}</template></x-column></x-datagrid>',
      { dataSource: people(1) },
    );
    grid.querySelector('template').innerHTML = '{{ age }}';
    await settle();
    expect(cells(grid)).to.deep.equal([['20']]);
  });
});

describe('<x-datagrid> with no columns declared', () => {
  it('makes a finished table from a CSV file', async () => {
    const csv =
      'order_id,unitPrice,Shipped,paid,zip\n10248,1234.5,2024-02-29,true,00420\n10249,3.25,,false,90210\n';
    const grid = await mount(
      `<x-datagrid lang="en-US" src="${replyUrl(csv, { type: 'text/csv' })}"></x-datagrid>`,
    );
    expect(headers(grid)).to.deep.equal(['Order ID', 'Unit price', 'Shipped', 'Paid', 'Zip']);
    expect(cells(grid)).to.deep.equal([
      ['10248', '1,234.50', '2/29/2024', 'Yes', '00420'],
      ['10249', '3.25', '', 'No', '90210'],
    ]);
    for (const row of grid.querySelectorAll('tr'))
      expect(alignments(row)).to.deep.equal(['start', 'end', 'start', 'start', 'start']);
    await expectAccessible(grid);
  });

  it('puts no separators in keys, identifiers or years', async () => {
    const data = [
      { ref: 123456, customerID: 54321, invoiceNo: 99999, year: 2024, founded: 1987, paid: 54321 },
    ];
    expect(cells(await mountGrid('key-field="ref"', '', data))).to.deep.equal([
      ['123456', '54321', '99999', '2024', '1987', '54,321'],
    ]);
  });

  it('rounds away binary noise, but no real digit', async () => {
    const grid = await mountGrid(
      '',
      '',
      [0.1 + 0.2, 51.5073509, 2e-12, NaN].map((amount) => ({ amount })),
    );
    expect(column(grid, 0)).to.deep.equal(['0.3000', '51.5073509', '2e-12', '']);
  });

  it('follows the language and the configured messages', async () => {
    const grid = await mount('<x-datagrid lang="de"></x-datagrid>', {
      dataSource: [{ sum: 12345.5, ok: true }],
    });
    onCleanUp(() => configure({ messages: undefined }));
    configure({ messages: { yes: 'Ja' } });
    await settle();
    expect(cells(grid)).to.deep.equal([['12.345,5', 'Ja']]);
  });

  it('takes labels, formats and hidden fields from <x-field>', async () => {
    const grid = await mountGrid(
      '',
      '<x-field name="id" hidden></x-field><x-field name="age" label="Fee" format="c0"></x-field>',
    );
    expect([headers(grid), cells(grid)[0]]).to.deep.equal([
      ['Name', 'Fee'],
      ['Ada', '$20'],
    ]);
  });

  it('brackets what is nested more deeply', async () => {
    const grid = await mountGrid('', '', [{ lines: [{ item: 'Tea', sizes: [1, 2] }, { item: 'Jam' }] }]);
    expect(grid.querySelector('td').textContent).to.equal('(item: Tea, sizes: (1, 2)), (item: Jam)');
  });

  it('gives rows that are arrays a column for each entry, and none for their length', async () => {
    const grid = await mountGrid('', '', [['Tea', 'Jam']]);
    expect([...grid.querySelectorAll('td')].map((cell) => cell.textContent)).to.eql(['Tea', 'Jam']);
  });

  it('shows differing fields, nested values and plain values', async () => {
    const grid = await mountGrid('', '', [{ name: 'Ada', tags: ['a', 'b'] }, { home: { city: 'Oslo' } }]);
    expect(cells(grid)).to.deep.equal([
      ['Ada', 'a, b', ''],
      ['', '', 'city: Oslo'],
    ]);
    expect(cells(await mountGrid('', '', ['x', 'y']))).to.deep.equal([['x'], ['y']]);
  });

  it('shows names and values from the data as text', async () => {
    const grid = await mountGrid('sortable', '', [{ '<b>{{ 1 + 1 }}</b>': '<i>x</i>' }]);
    expect([headers(grid), cells(grid), grid.querySelector('b, i')]).to.deep.equal([
      ['<b>{{ 1 + 1 }}</b>'],
      [['<i>x</i>']],
      null,
    ]);
  });

  it('says that a list is empty, under the headers that it knows', async () => {
    const grid = await mountGrid('', '', []);
    expect([text(grid), grid.querySelector('table').checkVisibility()]).to.deep.equal([
      'Nothing to show.',
      false,
    ]);
    for (const dataSource of [people(), []]) await settle(Object.assign(grid, { dataSource }));
    expect([headers(grid), texts(grid, '[role=status]')]).to.deep.equal([
      ['ID', 'Name', 'Age'],
      ['Nothing to show.'],
    ]);
    await expectAccessible(grid);
  });

  it('changes its columns for another kind of record', async () => {
    const grid = await mountGrid();
    await settle(Object.assign(grid, { dataSource: [{ id: 1, name: 'Tea', price: 2 }] }));
    expect(headers(grid)).to.deep.equal(['ID', 'Name', 'Price']);
  });
});

describe('rows of <x-datagrid>', () => {
  it('keep their cells through new data, a sort and a change in place', async () => {
    const grid = await mountGrid('key-field="id" sortable');
    const created = record(grid, 'item-created');
    const before = [...grid.querySelectorAll('th, td')];
    await settle(Object.assign(grid, { sort: 'age desc' }));
    await settle(Object.assign(grid, { dataSource: people().map((person) => ({ ...person, age: null })) }));
    grid.dataSource[0].age = 1.5;
    grid.dataBind();
    await settle();
    expect([created.length, before.every((cell) => cell.isConnected), cells(grid)[0]]).to.deep.equal([
      0,
      true,
      ['1', 'Ada', '1.5'],
    ]);
  });

  it('keep their template when a server page lacks a field, or first gives it a type', async () => {
    const source = serverOf([
      { id: 1, name: 'Ada', fee: null, seen: null, note: 'x' },
      { id: 2, name: null, fee: 5000.5, seen: '2024-02-29' },
    ]);
    const grid = await mountGrid('page-size="1"', '', source);
    const [{ template }, head] = [grid.items[0], grid.querySelector('th')];
    await settle(Object.assign(grid, { pageIndex: 1 }));
    expect([grid.items[0].template === template, head.isConnected]).to.deep.equal([true, true]);
    expect(cells(grid)).to.deep.equal([['2', '', '5,000.5', '2/29/2024', '']]);
    for (const row of grid.querySelectorAll('tr')) expect(alignments(row)[2]).to.equal('end');
  });

  it('gain a column for a field that a later page brings, and keep it', async () => {
    const grid = await mountGrid('page-size="1"', '', serverOf([{ id: 1 }, { id: 2, note: 'x' }]));
    for (const pageIndex of [1, 0]) await settle(Object.assign(grid, { pageIndex }));
    expect(headers(grid)).to.deep.equal(['ID', 'Note']);
  });

  it('pad all their numbers alike when a new record has more places', async () => {
    const data = [{ fee: 1 }];
    const grid = await mountGrid('', '', data);
    await settle(Object.assign(grid, { dataSource: [...data, { fee: 2.25 }] }));
    expect(column(grid, 0)).to.deep.equal(['1.00', '2.25']);
  });

  it('come under a heading for each group', async () => {
    const data = [{ day: '2024-01-02' }, { day: null }, { day: '2024-01-02' }];
    const grid = await mountGrid('group-by="day"', '', data);
    expect(column(grid, 0)).to.deep.equal(['1/2/2024 2', '1/2/2024', '1/2/2024', '(none) 1', '']);
    await expectAccessible(grid);
  });
});

describe('<x-column>', () => {
  it('shows a field, a path, an expression or a template', async () => {
    const grid = await mountGrid(
      '',
      `<x-column field="unitPrice" header="Each" format="c" cell-class="a b"></x-column>
      <x-column field="ship.weight"></x-column>
      <x-column header="Double" value="unitPrice * 2" align="center"></x-column>
      <x-column><template slot="header">All {{ $count }}</template><template><a href="/{{ $index }}">Open</a></template></x-column>
      <x-column field="ship" hidden></x-column>`,
      [{ 'Unit Price': 3, ship: { weight: 4000 } }],
    );
    expect([headers(grid), cells(grid)]).to.deep.equal([
      ['Each', 'Ship weight', 'Double', 'All 1'],
      [['$3.00', '4,000', '6', 'Open']],
    ]);
    expect(alignments(grid.items[0].wrapper)).to.deep.equal(['end', 'end', 'center', 'start']);
    expect([grid.querySelectorAll('.a.b').length, grid.querySelector('a').pathname]).to.deep.equal([2, '/0']);
    await expectAccessible(grid);
  });

  it('is followed when it is changed, hidden or added later', async () => {
    const grid = await mountGrid('', '<x-column field="name"></x-column><x-column field="id"></x-column>');
    const [name, id] = grid.querySelectorAll('x-column');
    name.header = 'Who';
    id.hidden = true;
    grid.append(Object.assign(document.createElement('x-column'), { field: 'age' }));
    await settle();
    expect([headers(grid), cells(grid)[0]]).to.deep.equal([
      ['Who', 'Age'],
      ['Ada', '20'],
    ]);
  });

  it('adds commands to the generated columns when it is the only kind', async () => {
    expect(headers(await mountGrid('', '<x-column commands="edit"></x-column>'))).to.deep.equal([
      'ID',
      'Name',
      'Age',
      'Actions',
    ]);
  });

  it('takes its template from a file', async () => {
    const url = replyUrl('<b>{{ name }}</b>', { type: 'text/html' });
    const grid = await mountGrid('', `<x-column header="Name"><template src="${url}"></template></x-column>`);
    expect(texts(grid, 'b')).to.deep.equal(['Ada', 'Ben', 'Cleo']);
  });

  it('works in a grid inside another template, and holds a list of its own', async () => {
    const list = await mount(
      `<x-repeater><template><x-datagrid .data-source="{{ lines }}">
        <x-column header="Line"><template>{{ $parent.name }} {{ n }}</template></x-column>
        <x-column header="Tags"><template><x-repeater .data-source="{{ tags }}"><template>[{{ $item }}]</template></x-repeater></template></x-column>
      </x-datagrid></template></x-repeater>`,
      { dataSource: [{ name: 'A', lines: [{ n: 1, tags: ['x', 'y'] }] }] },
    );
    expect(cells(list)).to.deep.equal([['A 1', '[x][y]']]);
  });

  it('totals the filtered records of all pages', async () => {
    const grid = await mountGrid(
      'page-size="2" filter="id > 1"',
      `<x-column field="name"><template slot="footer">{{ $count }} people</template></x-column>
      ${['', 'avg', 'min', 'max', 'count'].map((total) => `<x-column field="age" total="${total}"></x-column>`).join('')}
      <x-column header="Fee" value="age * 100" format="c0" total="sum"></x-column>`,
      people(4),
    );
    expect(texts(grid, 'tfoot td')).to.deep.equal([
      '3 people',
      'Total 66',
      'Average 22.00',
      'Lowest 21',
      'Highest 23',
      'Count 3',
      'Total $6,600',
    ]);
    await settle(Object.assign(grid, { filter: 'id > 9' }));
    expect(texts(grid, 'tfoot td').slice(0, 3)).to.deep.equal(['0 people', 'Total 0', 'Average']);
  });

  it('says so when a total covers only one page of a server', async () => {
    const grid = await mountGrid(
      'page-size="2"',
      '<x-column field="age" total></x-column>',
      serverOf(people(5)),
    );
    expect(texts(grid, 'tfoot td')).to.deep.equal(['Total on this page 41']);
  });

  it('warns of a field that no record has', async () => {
    const { warnings } = captureConsole();
    await mountGrid('', '<x-column field="nmae"></x-column>');
    expect(warnings.join()).to.contain(
      'no field "nmae" in <x-column field="nmae">. The records have: id, name, age.',
    );
  });

  for (const [children, message] of [
    ['<x-column commands="edit remove"></x-column>', 'commands="remove" is not known'],
    ['<x-column field="age" total="mean"></x-column>', 'total="mean" is not known'],
    ['<x-column total></x-column>', 'has nothing to add up'],
    ['<x-column value="age *"></x-column>', 'found the end at position 6 in "age *"'],
    ['<x-column><template slot="edit"></template></x-column>', 'has no slot "edit"'],
    ['<template><tr><td></td></tr></template>', 'Leave out its <tr>'],
  ]) {
    it(`names the mistake in ${children}`, async () => {
      const { errors } = captureConsole();
      const grid = await mountGrid('', children);
      expect(errors.join()).to.contain(message);
      expect(text(grid.querySelector('[role=alert]'))).to.contain('This could not be shown.');
    });
  }
});

describe('the slots of <x-datagrid> itself', () => {
  it('span the table, beside the generated header and totals', async () => {
    const grid = await mountGrid(
      'group-by="age"',
      `<x-column field="name"></x-column><x-column field="age" total></x-column>
      <template slot="header">{{ $count }} people</template><template slot="footer">End</template><template slot="group">Aged {{ age }}</template>`,
      people(1),
    );
    const rows = [...grid.querySelectorAll('tr')].map((row) => [row.cells[0].colSpan, text(row)]);
    expect(rows).to.deep.equal([
      [2, '1 people'],
      [1, 'NameAge'],
      [2, 'Aged 20'],
      [1, 'Ada20'],
      [1, 'Total 20'],
      [2, 'End'],
    ]);
    await expectAccessible(grid);
  });

  it('replace a row when they hold cells', async () => {
    const grid = await mountGrid(
      '',
      '<template slot="header"><th>Who</th></template><template><td>{{ name }}!</td></template>',
      people(1),
    );
    expect([headers(grid), cells(grid)]).to.deep.equal([['Who'], [['Ada!']]]);
  });
});
