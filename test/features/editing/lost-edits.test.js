import '../../../src/define/repeater.ts';
import { startApi } from '../../support/api.js';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  press,
  record,
  replyUrl,
  settle,
  texts,
  type,
  waitUntil,
} from '../../support/page.js';
import { open, slowSource } from './support.js';

const stock = () => [
  { id: 1, name: 'Tea', stock: 5 },
  { id: 2, name: 'Jam', stock: 9 },
  { id: 3, name: 'Oil', stock: 1 },
];
const grid = (attributes = '', children = '') =>
  `<x-datagrid ${attributes}>${children}<x-column commands="edit delete new"></x-column></x-datagrid>`;
const writesOf = async (api) => (await api.log()).filter(({ method }) => method !== 'GET');

async function served(attributes = '', lists = grid('source="s"'), data = { stock: stock() }) {
  const api = await startApi(data);
  const page = await open(
    `<x-data-source id="s" src="${api.url}/stock" writable ${attributes}></x-data-source>${lists}`,
  );
  const colleague = (id, values) =>
    fetch(`${api.url}/stock/${id}`, {
      method: 'PATCH',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(values),
    });
  return { ...page, api, colleague };
}

const saved = (list) => waitUntil(() => !list.querySelector('[aria-busy]')).then(() => settle());

describe('a draft', () => {
  async function orders() {
    const api = await startApi({ a: [{ id: 1, qty: 1 }], b: [{ id: 1, qty: 2 }] });
    const page = await open(`<select id="order"><option>a</option><option>b</option></select>
      <x-data-source id="s" src="${api.url}/{o}" writable><x-parameter name="o" control="order"></x-parameter></x-data-source>${grid('source="s"')}`);
    const choose = async (order) => {
      page.stage.querySelector('#order').focus();
      await press(order === 'a' ? 'Home' : 'End');
    };
    return { ...page, api, choose };
  }

  it('belongs to its own list, and is there again on the way back', async () => {
    const { list, api, choose, command, control } = await orders();
    await command('edit');
    await fill(control('qty'), '7');
    await choose('b');
    expect([control('qty'), list.editItemIndex]).to.deep.equal([undefined, -1]);
    await command('edit');
    expect(control('qty').value).to.equal('2');
    await press('Enter');
    await choose('a');
    expect(control('qty').value).to.equal('7');
    await command('update');
    await saved(list);
    expect(await api.data()).to.deep.equal({ a: [{ id: 1, qty: 7 }], b: [{ id: 1, qty: 2 }] });
  });

  it('of a new record does not move to another list', async () => {
    const { choose, command, control } = await orders();
    await command('new');
    await type('7');
    await choose('b');
    expect(control('qty').value).to.equal('');
    await choose('a');
    expect(control('qty').value).to.equal('7');
  });

  it('is not saved to a list that the source has moved to with no event', async () => {
    captureConsole();
    const { stage, api, command, control, alert } = await orders();
    await command('edit');
    await fill(control('qty'), '7');
    stage.querySelector('#order').value = 'b';
    await press('Enter');
    expect([await writesOf(api), control('qty').value]).to.deep.equal([[], '7']);
    expect(alert()).to.include('The list has changed to other records');
  });

  it('stays with its record where a filter picks between records with the same key', async () => {
    const data = [
      { order: 'a', line: 1, qty: 1 },
      { order: 'b', line: 1, qty: 2 },
    ];
    const { list, command, control } = await open(grid(`key-field="line" filter="order == 'a'"`), {
      dataSource: data,
    });
    await command('edit');
    await fill(control('qty'), '7');
    list.filter = "order == 'b'";
    await settle();
    expect(control('qty')).to.equal(undefined);
    list.filter = "order == 'a'";
    await settle();
    await command('update');
    expect(data.map(({ qty }) => qty)).to.deep.equal([7, 2]);
  });

  it('in a nested list belongs to the list around it as well', async () => {
    const order = (qty) => replyUrl([{ id: 1, lines: [{ id: 1, qty }] }]);
    const { stage } = await open(`<x-repeater key-field="id" src="${order(1)}"><template>
      ${grid('key-field="id" .data-source="{{ lines }}"')}</template></x-repeater><x-datalist hidden></x-datalist>`);
    const nested = () => stage.querySelector('x-datagrid');
    await click(nested().querySelector('[data-command=edit]'));
    await fill(nested().querySelector('input'), '7');
    stage.querySelector('x-repeater').src = order(2);
    await settle();
    expect([nested().querySelector('input'), texts(nested(), 'tbody td')[1]]).to.deep.equal([null, '2']);
  });

  it('in a nested list is there again when the outer list has paged away and back', async () => {
    const dataSource = [1, 2].map((id) => ({ id, lines: [{ id: 1, qty: id }] }));
    const { list, command, control } = await open(
      `<x-datalist key-field="id" page-size="1"><template>${grid('key-field="id" .data-source="{{ lines }}"')}</template></x-datalist>`,
      { dataSource },
    );
    await command('edit');
    await fill(control('qty'), '7');
    await click(list.querySelector('[aria-label="Page 2"]'));
    expect(control('qty')).to.equal(undefined);
    await click(list.querySelector('[aria-label="Page 1"]'));
    await command('update');
    expect(dataSource.map(({ lines }) => lines[0].qty)).to.deep.equal([7, 2]);
  });

  it('does not move to another source object', async () => {
    const [first, second] = [slowSource(stock()), slowSource(stock())];
    const { list, command, control } = await open(grid(), { dataSource: first });
    await command('edit');
    await fill(control('name'), 'Mate');
    for (const [dataSource, shown] of [
      [second, undefined],
      [first, 'Mate'],
    ]) {
      list.dataSource = dataSource;
      await settle();
      expect(control('name')?.value).to.equal(shown);
    }
  });

  it('follows its entry of a list inside the record, and is refused once if that has gone', async () => {
    captureConsole();
    const order = (...names) => [{ id: 1, lines: names.map((name) => ({ name, qty: 1 })) }];
    const { list, control, alert } = await open(
      '<x-form-view key-field="id"><template slot="edit-item"><template each="lines"><input bind="qty"></template></template></x-form-view>',
      { dataSource: order('A', 'B', 'C') },
    );
    const saveAfter = async (refreshed) => {
      await fill(control('qty', 1), '99');
      list.dataSource = refreshed;
      await settle();
      control('qty').focus();
      await press('Enter');
      return refreshed[0].lines.map(({ qty }) => qty);
    };
    expect(await saveAfter(order('B', 'C'))).to.deep.equal([99, 1]);
    expect(await saveAfter(order('X', 'Y', 'Z'))).to.deep.equal([1, 1, 1]);
    expect(alert()).to.include('Someone else has changed this record');
  });

  it('leaves no row behind when the page has closed the editor, or reads the controls itself', async () => {
    const closed = await open(grid('key-field="id" edit-item-index="0"'), { dataSource: stock() });
    await fill(closed.control('name'), 'Mate');
    closed.list.editItemIndex = -1;
    const own = await open(
      '<x-datalist key-field="id"><template><input bind="name"></template></x-datalist>',
      { dataSource: stock() },
    );
    await fill(own.control('name'), 'Mate');
    for (const { list, alert } of [closed, own]) {
      list.dataSource = stock().slice(1);
      await settle();
      expect([list.querySelectorAll('[data-item-type$=item]').length, alert()]).to.deep.equal([2, null]);
    }
  });

  it('stays open when another row is edited, unless nothing was typed', async () => {
    const { list, command, control } = await open(grid('key-field="id"'), { dataSource: stock() });
    await command('edit', 0);
    await command('edit', 0);
    await fill(control('name'), 'Honey');
    await command('edit', 1);
    expect(Array.from(list.querySelectorAll('[bind=name]'), ({ value }) => value)).to.deep.equal([
      'Honey',
      'Oil',
    ]);
  });

  it('stays on the screen with the reason when a refresh lacks its record', async () => {
    captureConsole();
    const { list, command, control, alert } = await open(grid('key-field="id"'), { dataSource: stock() });
    await command('edit', 1);
    await fill(control('name'), 'Hon');
    list.dataSource = stock().toSpliced(1, 1);
    await settle();
    expect([control('name').value, document.activeElement === control('name')]).to.deep.equal(['Hon', true]);
    expect(alert()).to.include('no longer in the list');
    await expectAccessible(list);
    await press('Escape');
    expect([control('name'), alert()]).to.deep.equal([undefined, null]);
  });

  it('stays on the screen while the list cannot be loaded, and can be saved after', async () => {
    captureConsole();
    const { list, api, command, control } = await served();
    await command('edit');
    await fill(control('name'), 'Green');
    await api.script({ status: 500 });
    list.reload();
    await settle();
    expect(control('name').value).to.equal('Green');
    await click(list.querySelector('[role=alert] button'));
    await command('update');
    await saved(list);
    expect((await api.data()).stock[0].name).to.equal('Green');
  });

  it('keeps a form on its record when a refresh moves that record', async () => {
    const { list, control } = await open(
      '<x-details-view key-field="id" sort="name" default-mode="edit"></x-details-view>',
      { dataSource: stock() },
    );
    await fill(control('stock'), '70');
    list.dataSource = [...stock(), { id: 4, name: 'Ale', stock: 0 }];
    await settle();
    expect([list.pageIndex, control('name').value, control('stock').value]).to.deep.equal([1, 'Jam', '70']);
  });
});

describe('an update', () => {
  it("leaves a colleague's change to another field alone", async () => {
    const { list, api, colleague, command, control } = await served();
    await command('edit');
    await fill(control('name'), 'Green tea');
    await colleague(1, { stock: 2 });
    await press('Enter');
    await saved(list);
    expect((await api.data()).stock[0]).to.deep.equal({ id: 1, name: 'Green tea', stock: 2 });
  });

  it('sends nothing when nothing was changed, even after typing and a refresh', async () => {
    const { list, api, colleague, command, control } = await served();
    await command('edit');
    await fill(control('stock'), '6');
    await fill(control('stock'), '5');
    await colleague(1, { stock: 2 });
    list.reload();
    await settle();
    await command('update');
    expect([(await writesOf(api)).length, list.editItemIndex]).to.deep.equal([1, -1]);
  });

  it('sends hidden inputs and what a listener adds, and keeps values whole', async () => {
    const source = slowSource([{ id: 1, name: 'Tea', stock: 5, version: 3 }]);
    const { list, control } = await open(
      `<x-form-view><template slot="edit-item">
      <input bind="name"><input bind="stock"><input type="hidden" bind="version"></template></x-form-view>`,
      { dataSource: source },
    );
    list.addEventListener('update-command', ({ detail }) => (detail.values.id = 1));
    const events = record(list, 'update-command');
    await fill(control('name'), 'Mate');
    await press('Enter');
    expect(source.writes[0].values).to.deep.equal({ name: 'Mate', version: 3, id: 1 });
    expect(events[0].detail.values).to.deep.equal({ name: 'Mate', stock: 5, version: 3, id: 1 });
  });

  it('does not take for changes what the controls could not show', async () => {
    const stored = {
      id: 1,
      name: 'Tea',
      tags: ['x', 'b', 'a'],
      on: 1,
      level: 150,
      colour: null,
      size: 'XXL',
    };
    const source = slowSource([stored]);
    const { control } = await open(
      `<x-form-view><template slot="edit-item"><input bind="name">
      <input type="checkbox" bind="tags" value="a"><input type="checkbox" bind="tags" value="b"><input type="checkbox" bind="on">
      <input type="range" bind="level"><input type="color" bind="colour"><select bind="size"><option>S</option></select>
      </template></x-form-view>`,
      { dataSource: source },
    );
    await fill(control('name'), 'Mate');
    await press('Enter');
    source.writes[0].succeed();
    await settle();
    await click(control('tags'));
    await press('Enter');
    expect(source.writes.map(({ values }) => values)).to.deep.equal([{ name: 'Mate' }, { tags: ['b', 'x'] }]);
  });

  it('takes No for a change to a flag that had no value', async () => {
    const source = slowSource([
      { id: 1, isOk: null },
      { id: 2, isOk: true },
    ]);
    const { control } = await open(
      `<x-form-view><template slot="edit-item"><input type="radio" bind="isOk" value="true"><input type="radio" bind="isOk" value="false">
        <input type="checkbox" bind="isNew"></template><x-field name="isNew" type="boolean"></x-field></x-form-view>`,
      { dataSource: source },
    );
    await click(control('isOk', 1));
    await press('Enter');
    expect(source.writes[0].values).to.deep.equal({ isOk: false });
  });

  it('does not undo a change that the page made to the record in place', async () => {
    const data = stock();
    const { command, control } = await open(grid('key-field="id"'), { dataSource: data });
    await command('edit');
    await fill(control('name'), 'Mate');
    data[0].stock = 2;
    await press('Enter');
    expect(data[0]).to.deep.equal({ id: 1, name: 'Mate', stock: 2 });
  });

  it('keeps the place of an entry in a Set or a Map, and refuses to merge two', async () => {
    captureConsole();
    const markup = (path) =>
      `<x-datalist edit-item-index="0"><template>{{ value }}</template><template slot="edit-item"><input bind="${path}"></template></x-datalist>`;
    const set = new Set(['a', 'b']);
    const map = new Map([
      ['a', 1],
      ['b', 2],
    ]);
    for (const [dataSource, path] of [
      [set, 'value'],
      [map, 'key'],
    ]) {
      const { control, alert } = await open(markup(path), { dataSource });
      await fill(control(path), 'b');
      await press('Enter');
      expect(alert()).to.include('Another record has');
      await fill(control(path), 'z');
      await press('Enter');
    }
    expect([[...set], [...map]]).to.deep.equal([
      ['z', 'b'],
      [
        ['z', 1],
        ['b', 2],
      ],
    ]);
  });
});

describe('a slow save', () => {
  async function slow(attributes = '') {
    const records = stock();
    const source = slowSource(records);
    return { ...(await open(grid(attributes), { dataSource: source })), records, writes: source.writes };
  }

  it('that fails shows in its own row, although another has been saved meanwhile', async () => {
    captureConsole();
    const { list, writes, command, control, alert } = await slow();
    await command('edit');
    await fill(control('name'), 'First');
    await press('Enter');
    await command('edit');
    await fill(control('name', 1), 'Second');
    await press('Enter');
    writes[1].succeed();
    await settle();
    writes[0].fail(new Error('Disk full.'));
    await settle();
    expect([control('name').value, texts(list, 'tbody tr:nth-child(2) td')[1], alert()]).to.deep.equal([
      'First',
      'Second',
      'The change was not saved. Disk full.',
    ]);
  });

  it('gives each of two failed rows its own reason', async () => {
    captureConsole();
    const { writes, command, control, alert, message } = await slow();
    for (const at of [0, 1]) {
      await command('edit');
      await fill(control('name', at), `Row ${at}`);
      await press('Enter');
    }
    writes[0].fail(new Error('Disk full.'));
    writes[1].fail(new Error('No entry.'));
    await settle();
    expect([message('name', 0), alert()]).to.deep.equal([
      'Disk full.',
      'The change was not saved. No entry.',
    ]);
  });

  it('that fails after its page was left brings its editor along', async () => {
    captureConsole();
    const { list, records, writes, command, control } = await slow('page-size="2"');
    await command('edit');
    await fill(control('name'), 'First');
    await press('Enter');
    await click(list.querySelector('[aria-label="Page 2"]'));
    writes[0].fail(new Error('Disk full.'));
    await settle();
    expect(control('name').value).to.equal('First');
    await command('update');
    writes[1].succeed();
    await settle();
    expect([records[0].name, control('name')]).to.deep.equal(['First', undefined]);
  });

  it('keeps what is typed meanwhile, and sends only that next', async () => {
    const { list, writes, command, control } = await slow();
    await command('edit');
    await fill(control('name'), 'Mate');
    await press('Enter');
    await fill(control('stock'), '50');
    writes[0].succeed();
    await settle();
    expect([control('name').value, control('stock').value]).to.deep.equal(['Mate', '50']);
    await press('Enter');
    writes[1].succeed();
    await settle();
    expect([writes[1].values, list.editItemIndex]).to.deep.equal([{ stock: 50 }, -1]);
  });

  it('is followed by a second one that was asked for meanwhile', async () => {
    const source = slowSource([{ id: 1, isDone: false }]);
    const { control } = await open(
      '<x-datalist><template><input type="checkbox" bind="isDone" data-command="update"></template></x-datalist>',
      { dataSource: source },
    );
    await click(control('isDone'));
    await click(control('isDone'));
    source.writes[0].succeed();
    await settle();
    expect(source.writes.map(({ values }) => values)).to.deep.equal([{ isDone: true }, { isDone: false }]);
  });

  it('does not close a dialog that has gone on to another record', async () => {
    const source = slowSource(stock());
    const { stage, list, control } = await open(
      '<dialog open><x-details-view default-mode="edit" close-dialog></x-details-view></dialog>',
      { dataSource: source },
    );
    await fill(control('name'), 'Mate');
    await press('Enter');
    list.pageIndex = 1;
    await settle();
    source.writes[0].succeed();
    await settle();
    expect(stage.querySelector('dialog').open).to.equal(true);
  });

  it('locks a new record, and unlocks it if it fails', async () => {
    captureConsole();
    const { writes, command, control } = await slow();
    await command('new');
    await type('Rye');
    await press('Enter');
    await type('x');
    expect([control('name').value, control('name').readOnly]).to.deep.equal(['Rye', true]);
    writes[0].fail(new Error('Disk full.'));
    await settle();
    await type('s');
    expect(control('name').value).to.equal('Ryes');
  });
});

describe('a conflict', () => {
  const versioned = () =>
    served('version-field="version"', grid('source="s"', '<x-field name="version" hidden></x-field>'), {
      stock: [{ ...stock()[0], version: 1 }],
    });

  it('keeps the typing, shows what the server has, and is overruled by a second save', async () => {
    captureConsole();
    const { list, api, colleague, command, control, message, alert } = await versioned();
    await command('edit');
    await fill(control('name'), 'Mine');
    await colleague(1, { name: 'Theirs', stock: 2, version: 2 });
    await api.script({ status: 409 });
    await press('Enter');
    await waitUntil(alert);
    await settle();
    expect([control('name').value, control('stock').value, message('name')]).to.deep.equal([
      'Mine',
      '2',
      'Someone else has changed this to “Theirs”.',
    ]);
    await expectAccessible(list);
    await press('Enter');
    await saved(list);
    expect((await writesOf(api)).at(-1).json).to.deep.equal({ name: 'Mine', version: 2 });
  });

  it('is not hidden by a later copy of the record that another list has loaded', async () => {
    const { stage, list, api, colleague, command, control } = await served(
      'version-field="version" dialect="json-server"',
      grid('source="s" page-size="5"') + grid('source="s" page-size="5"'),
      { stock: [{ ...stock()[0], version: 1 }] },
    );
    await command('edit');
    await fill(control('name'), 'Mine');
    await colleague(1, { name: 'Theirs', version: 2 });
    stage.querySelectorAll('x-datagrid')[1].sort = 'name';
    await settle();
    await press('Enter');
    await saved(list);
    expect((await writesOf(api)).at(-1).json).to.deep.equal({ name: 'Mine', version: 1 });
  });

  it('is raised too when a refresh has brought the new version under the typing', async () => {
    captureConsole();
    const { list, api, colleague, command, control, message } = await versioned();
    await command('edit');
    await fill(control('name'), 'Mine');
    await colleague(1, { name: 'Theirs', version: 2 });
    list.reload();
    await settle();
    await press('Enter');
    expect([message('name'), (await writesOf(api)).length]).to.deep.equal([
      'Someone else has changed this to “Theirs”.',
      1,
    ]);
    // The value that the visitor began with is now a change as well.
    await fill(control('name'), 'Tea');
    await press('Enter');
    await saved(list);
    expect((await api.data()).stock[0].name).to.equal('Tea');
  });
});

describe('an editor in a form or a dialog', () => {
  const EDITOR = `<template slot="edit-item"><input bind="name" aria-label="Name"><input bind="stock" aria-label="Stock">
    <input type="checkbox" bind="isSold" aria-label="Sold"><button data-command="update">Save</button><button data-command="cancel">Cancel</button></template>`;

  it('keeps the draft of another list that comes on show straight after a Reset', async () => {
    const { stage, list, control } = await open(
      `<form><x-form-view key-field="id" member="teas">${EDITOR}</x-form-view></form>`,
      {
        dataSource: {
          teas: [{ id: 1, name: 'Tea', stock: 5, isSold: true }],
          jams: [{ id: 1, name: 'Jam', stock: 2, isSold: false }],
        },
      },
    );
    await fill(control('name'), 'Typed');
    list.member = 'jams';
    await settle();
    stage.querySelector('form').reset();
    list.member = 'teas';
    await new Promise((resolve) => setTimeout(resolve));
    await settle();
    expect(control('name').value).to.equal('Typed');
  });

  it('gets its record back from Reset, and forgets the draft', async () => {
    const data = [{ id: 1, name: 'Tea', stock: 5, isSold: true }];
    const { stage, list, command, control } = await open(
      `<form><x-form-view key-field="id">${EDITOR}</x-form-view><button type="reset">Reset</button></form>`,
      { dataSource: data },
    );
    await fill(control('name'), 'Typed');
    await click(stage.querySelector('[type=reset]'));
    list.dataBind();
    await settle();
    expect([control('name').value, control('stock').value, control('isSold').checked]).to.deep.equal([
      'Tea',
      '5',
      true,
    ]);
    await command('update');
    for (const form of [stage.querySelector('form'), stage.appendChild(document.createElement('form'))])
      form.reset();
    list.querySelector('[data-command=update]').click();
    await settle();
    expect(data).to.deep.equal([{ id: 1, name: 'Tea', stock: 5, isSold: true }]);
  });

  it('lets Escape close the dialog when it is always open, and uses it up when it is not', async () => {
    const data = [{ id: 1, name: 'Tea', stock: 5, isSold: true }];
    for (const [attributes, presses] of [
      ['default-mode="edit"', 1],
      ['mode="edit"', 2],
    ]) {
      const { stage, control } = await open(
        `<dialog><x-form-view ${attributes}><template><button data-command="edit">Edit</button></template>${EDITOR}</x-form-view></dialog>`,
        { dataSource: data },
      );
      const dialog = stage.querySelector('dialog');
      dialog.showModal();
      await click(control('name'));
      const states = [];
      for (let count = 0; count < presses; count++) {
        await press('Escape');
        states.push(dialog.open);
      }
      expect(states).to.deep.equal([true, false].slice(-presses));
    }
  });

  it('closes its dialog after a save or a cancel with close-dialog, and not after a failure', async () => {
    captureConsole();
    const source = slowSource(stock().map((one) => ({ ...one, isSold: false })));
    const { stage, command, control } = await open(
      `<dialog><x-form-view default-mode="insert" close-dialog>${EDITOR}</x-form-view></dialog>`,
      { dataSource: source },
    );
    const dialog = stage.querySelector('dialog');
    dialog.showModal();
    await fill(control('name'), 'Rye');
    await press('Enter', 'Escape');
    source.writes[0].fail(new Error('Disk full.'));
    await settle();
    expect(dialog.open).to.equal(true);
    await press('Enter');
    source.writes[1].succeed();
    await settle();
    expect(dialog.open).to.equal(false);
    dialog.showModal();
    expect(control('name').value).to.equal('');
    await command('cancel');
    expect(dialog.open).to.equal(false);
  });

  it('tells its own listeners of a save to a source, and the document once', async () => {
    const { list, control } = await served(
      '',
      '<x-details-view source="s" default-mode="edit"></x-details-view>',
    );
    const [own, all] = [record(list, 'data-changed'), record(document, 'data-changed')];
    await fill(control('name'), 'Mate');
    await press('Enter');
    await saved(list);
    expect([own.map(({ detail }) => [detail.action, detail.key]), all.length]).to.deep.equal([
      [['update', 1]],
      1,
    ]);
  });
});
