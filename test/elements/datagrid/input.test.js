import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  mount,
  onCleanUp,
  press,
  record,
  settle,
  text,
  texts,
  type,
} from '../../support/page.js';
import { people } from '../../support/people.js';
import { cells, column, command, headers, mountGrid, serverOf, sortButton } from './support.js';

const sortMarks = (grid) => [...grid.querySelectorAll('th')].map((cell) => cell.getAttribute('aria-sort'));
const isFocused = (element) => document.activeElement === element;
const COMMANDS = '<x-column commands="edit delete new"></x-column>';

function agreeToEverything() {
  const { confirm } = window;
  const questions = [];
  window.confirm = (question) => questions.push(question);
  onCleanUp(() => (window.confirm = confirm));
  return questions;
}

describe('sorting in <x-datagrid>', () => {
  const pairs = () => [
    { a: 2, b: 1 },
    { a: 1, b: 1 },
    { a: 1, b: 2 },
  ];

  it('turns the order on each click, and returns to the first page', async () => {
    const grid = await mountGrid('sortable page-size="2" page-index="1"');
    const events = record(grid, 'sort-changed');
    await click(sortButton(grid, 'name'));
    expect([column(grid, 1), sortMarks(grid)]).to.deep.equal([
      ['Ada', 'Ben'],
      [null, 'ascending', null],
    ]);
    await click(sortButton(grid, 'name'));
    expect([column(grid, 1), sortMarks(grid)]).to.deep.equal([
      ['Cleo', 'Ben'],
      [null, 'descending', null],
    ]);
    expect(events.map(({ detail }) => detail.sort)).to.deep.equal(['name', 'name desc']);
    await expectAccessible(grid);
  });

  it('adds a key with Shift, and drops it without', async () => {
    const grid = await mountGrid('sortable sort="a"', '', pairs());
    await click(sortButton(grid, 'b'), { holding: 'Shift' });
    await click(sortButton(grid, 'b'), { holding: 'Shift' });
    expect([grid.sort, column(grid, 1), sortMarks(grid)]).to.deep.equal([
      'a, b desc',
      ['2', '1', '1'],
      ['ascending', 'descending'],
    ]);
    await click(sortButton(grid, 'b'));
    expect(grid.sort).to.equal('b');
  });

  it('works from the keyboard, Shift included', async () => {
    const grid = await mountGrid('sortable', '', pairs());
    sortButton(grid, 'a').focus();
    await press('Enter', 'Tab', 'Shift+Enter');
    expect([grid.sort, isFocused(sortButton(grid, 'b'))]).to.deep.equal(['a, b', true]);
  });

  it('asks a server, and keeps the focus even when the reply brings a new column', async () => {
    const source = serverOf([
      { id: 1, name: 'Ada' },
      { id: 2, name: 'Ben', note: 'x' },
    ]);
    const grid = await mountGrid('sortable page-size="1" sort="name"', '', source);
    sortButton(grid, 'name').focus();
    await press('Enter');
    expect(source.requests.at(-1)).to.deep.equal({ start: 0, count: 1, sort: 'name desc' });
    expect([cells(grid), isFocused(sortButton(grid, 'name'))]).to.deep.equal([[['2', 'Ben', 'x']], true]);
  });

  it('sorts by a field whose name ends like a direction', async () => {
    const grid = await mountGrid('sortable', '', [{ 'Item desc': 'b' }, { 'Item desc': 'a' }]);
    await click(command(grid, 'sort'));
    expect([column(grid, 0), sortMarks(grid)]).to.deep.equal([['a', 'b'], ['ascending']]);
  });

  it('has buttons only where there is a field to sort by', async () => {
    const grid = await mountGrid(
      'sortable',
      '<x-column field="id" sort-field="none"></x-column><x-column header="A" value="age + 1"></x-column><x-column header="B" value="age + 1" sort-field="age"></x-column>',
    );
    expect(texts(grid, 'th button')).to.deep.equal(['B']);
    await settle(Object.assign(grid, { sortable: false }));
    expect(texts(grid, 'th button')).to.deep.equal([]);
  });
});

describe('selection in <x-datagrid>', () => {
  it('is reached by Tab after the sort buttons, and follows the arrow keys', async () => {
    const grid = await mountGrid('sortable selection="multiple" key-field="id"');
    sortButton(grid, 'age').focus();
    await press('Tab', 'ArrowDown', 'Shift+ArrowDown');
    expect([grid.selectedKeys, grid.querySelector('table').role]).to.deep.equal([[2, 3], 'grid']);
    await expectAccessible(grid);
    await press('Shift+Tab');
    expect(isFocused(sortButton(grid, 'age'))).to.equal(true);
  });

  it('comes from a Select button, and follows its record through a sort', async () => {
    const grid = await mountGrid('sortable key-field="id"', '<x-column commands="select"></x-column>');
    await click(command(grid.items[0].wrapper, 'select'));
    await settle(Object.assign(grid, { sort: 'id desc' }));
    expect(grid.items.map(({ wrapper }) => wrapper.ariaSelected)).to.deep.equal(['false', 'false', 'true']);
    await expectAccessible(grid);
  });
});

describe('editing in <x-datagrid>', () => {
  it('gives each field a named editor of its type, and saves typed values', async () => {
    const data = [{ id: 1, name: 'Ada', age: 20, active: false, born: '2004-02-29', home: { city: 'Oslo' } }];
    const grid = await mountGrid('key-field="id"', COMMANDS, data);
    await click(command(grid, 'edit'));
    const inputs = [...grid.querySelectorAll('input')];
    expect(inputs.map((input) => `${text(input.labels[0])} ${input.type}`)).to.deep.equal([
      'Name text',
      'Age number',
      'Active checkbox',
      'Born date',
    ]);
    await expectAccessible(grid);
    await type('m');
    await fill(inputs[1], '21.5');
    await press('Tab', ' ', 'Enter');
    expect(data).to.deep.equal([
      { id: 1, name: 'Adam', age: 21.5, active: true, born: '2004-02-29', home: { city: 'Oslo' } },
    ]);
    expect([cells(grid)[0].slice(1, 4), isFocused(command(grid, 'edit'))]).to.deep.equal([
      ['Adam', '21.5', 'Yes'],
      true,
    ]);
  });

  it('shows why a value is refused, and saves nothing', async () => {
    const grid = await mountGrid(
      'key-field="id" edit-item-index="0"',
      `<x-field name="name" required></x-field>${COMMANDS}`,
    );
    const input = grid.querySelector('input');
    await fill(input, '');
    await press('Enter');
    expect(text(document.getElementById(input.getAttribute('aria-describedby')))).to.equal(
      input.validationMessage,
    );
    expect([input.ariaInvalid, grid.dataSource[0].name]).to.deep.equal(['true', 'Ada']);
    await expectAccessible(grid);
  });

  it('uses and names the editors of columns, and edits a field only once', async () => {
    const grid = await mountGrid(
      'edit-item-index="0"',
      `<x-column field="id" readonly></x-column><x-column field="name"></x-column><x-column field="name" header="Again"></x-column>
      <x-column field="age"><template slot="edit-item"><select bind="age"><option>20</option><option>30</option></select></template></x-column>`,
    );
    expect([...grid.querySelectorAll('[bind]')].map((control) => text(control.labels[0]))).to.deep.equal([
      'Name',
      'Age',
    ]);
    grid.querySelector('select').focus();
    await press('ArrowDown');
    await click(command(grid, 'update'));
    expect(cells(grid)[0]).to.deep.equal(['1', 'Ada', 'Ada', '30']);
  });

  it('keeps what was typed through a sort and a turn of the page', async () => {
    const grid = await mountGrid(
      'key-field="id" sortable page-size="2" sort="id" edit-item-index="0"',
      COMMANDS,
    );
    await fill(grid.querySelector('input'), 'Zed');
    await click(sortButton(grid, 'id'));
    expect(grid.querySelector('input')).to.equal(null);
    await click(grid.querySelector('[aria-label="Page 2"]'));
    expect(grid.querySelector('input').value).to.equal('Zed');
  });

  it('deletes after asking, and still inserts once the list is empty', async () => {
    const questions = agreeToEverything();
    const grid = await mountGrid('key-field="id"', COMMANDS, people(1));
    await click(command(grid, 'delete'));
    await click(command(grid, 'new'));
    expect(grid.querySelector('[role=status]')).to.equal(null);
    await expectAccessible(grid);
    await type('Zed');
    await press('Tab');
    await type('7');
    await press('Enter');
    expect([questions, grid.dataSource]).to.deep.equal([
      ['Delete this record?'],
      [{ id: 1, name: 'Zed', age: 7 }],
    ]);
    expect(isFocused(command(grid, 'new'))).to.equal(true);
  });

  it('inserts into a list that was always empty, by its columns', async () => {
    const grid = await mountGrid(
      'inserting',
      '<x-field name="age" type="integer"></x-field><x-column field="name"></x-column><x-column field="age"></x-column>',
      [],
    );
    const [name, age] = grid.querySelectorAll('input');
    await fill(name, 'Zed');
    await fill(age, '7');
    await click(command(grid, 'insert'));
    expect(grid.dataSource).to.deep.equal([{ name: 'Zed', age: 7 }]);
  });

  it('keeps the editor and shows the error above the table when a save fails', async () => {
    captureConsole();
    const source = { ...serverOf(people()), updateRecord: () => Promise.reject(new Error('no room')) };
    const grid = await mountGrid('page-size="5" edit-item-index="0"', COMMANDS, source);
    await fill(grid.querySelector('input'), 'Zed');
    await press('Enter');
    const alert = grid.querySelector('[role=alert]');
    expect([text(alert), grid.querySelector('input').value]).to.deep.equal([
      'The change was not saved. No room',
      'Zed',
    ]);
    expect(alert.getBoundingClientRect().bottom).to.be.at.most(
      grid.querySelector('table').getBoundingClientRect().top,
    );
    await expectAccessible(grid);
  });
});

describe('row states in <x-datagrid>', () => {
  const withSource = async (attributes) => {
    const source = await mount(
      `<x-data-source id="staff" key-field="id" ${attributes}></x-data-source>
      <x-datagrid source="staff" row-state="added modified deleted unchanged">
        <x-column field="age" total></x-column>${COMMANDS}
      </x-datagrid>`,
      { records: people() },
    );
    return { source, grid: source.nextElementSibling };
  };

  it('are named in words until the batch is saved', async () => {
    const { source, grid } = await withSource('batch');
    await Promise.all([
      source.updateRecord(1, { age: 1 }),
      source.deleteRecord(2),
      source.insertRecord({ age: 2 }),
    ]);
    await settle();
    expect(column(grid, 0)).to.deep.equal(['Changed', 'Deleted', '', 'Added']);
    expect(grid.items.map(({ wrapper }) => wrapper.dataset.rowState)).to.deep.equal([
      'modified',
      'deleted',
      undefined,
      'added',
    ]);
    expect(text(grid.querySelector('tfoot'))).to.equal('Total 25');
    await expectAccessible(grid);
    await source.save();
    await settle();
    expect([column(grid, 0), grid.querySelector('[data-row-state]')]).to.deep.equal([['', '', ''], null]);
  });

  it('have no column when each change is saved at once', async () => {
    expect(headers((await withSource('')).grid)).to.deep.equal(['Age', 'ActionsNew']);
  });
});
