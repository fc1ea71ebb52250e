import { sendMouse } from '@web/test-runner-commands';
import '../../../src/define/datalist.ts';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  clickOnly,
  expect,
  fill,
  mount,
  onCleanUp,
  press,
  record,
  replyUrl,
  settle,
  text,
  texts,
  type,
  waitUntil,
} from '../../support/page.js';
import { people } from '../../support/people.js';

const ITEM = `<template><button data-command="Edit">Edit</button> <button data-command="delete">Delete</button> <span>{{ name }}</span></template>`;
const EDITOR = `<template slot="edit-item"><button data-command="update">Save</button> <button data-command="cancel">Cancel</button>
  <input bind="name" aria-label="Name" required></template>`;

async function editable({
  attributes = '',
  templates = EDITOR,
  data = people(),
  around = (markup) => markup,
} = {}) {
  const list = await mount(
    around(`<x-datalist key-field="id" ${attributes}>${ITEM}${templates}</x-datalist>`),
    { dataSource: data },
  );
  const command = (name, index) =>
    (list.items[index]?.wrapper ?? list).querySelector(`[data-command=${name} i]`);
  return {
    list,
    data,
    command,
    input: () => list.querySelector('input'),
    names: () => texts(list, '[data-item-type$=item] > span'),
  };
}

describe('editing in <x-datalist>', () => {
  it('moves the focus in, saves on Enter, and brings the focus back', async () => {
    const { list, data, command, input, names } = await editable();
    const events = record(document, 'item-command', 'edit-command', 'update-command', 'data-changed');
    await click(command('edit', 1));
    expect([list.editItemIndex, document.activeElement === input()]).to.deep.equal([1, true]);
    await expectAccessible(list);
    await fill(input(), 'Bea');
    await press('Enter');
    expect([data[1].name, names(), list.editItemIndex]).to.deep.equal(['Bea', ['Ada', 'Bea', 'Cleo'], -1]);
    expect(document.activeElement === command('edit', 1)).to.equal(true);
    expect(events.map((event) => event.type)).to.deep.equal([
      'item-command',
      'edit-command',
      'item-command',
      'update-command',
      'data-changed',
    ]);
    expect(events[3].detail).to.deep.include({ key: 2, values: { name: 'Bea' }, oldValues: { name: 'Ben' } });
  });

  it('shows the stored value again after Escape', async () => {
    const { data, command, input } = await editable();
    await click(command('edit', 0));
    await fill(input(), 'AdaB');
    await press('Escape', 'Enter');
    expect([input().value, data[0].name]).to.deep.equal(['Ada', 'Ada']);
  });

  it('stays open when Enter confirms text in an input method', async () => {
    const { list, input } = await editable({ attributes: 'edit-item-index="0"' });
    // No driver can run a real input method, so these are the events that one sends.
    for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
      input().dispatchEvent(
        new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true, ...init }),
      );
      await settle();
      expect(list.editItemIndex).to.equal(0);
    }
  });

  it('does not take the focus when the page starts with an editor open', async () => {
    const { input } = await editable({ attributes: 'edit-item-index="0"' });
    expect([input().value, document.activeElement.localName]).to.deep.equal(['Ada', 'body']);
  });

  it('keeps the typing through paging, sorting and a refresh', async () => {
    const { list, command, input } = await editable({ attributes: 'page-size="2"' });
    await click(command('edit', 0));
    await fill(input(), 'Typed');
    await click(list.querySelector('[aria-label="Page 2"]'));
    expect([input(), list.editItemIndex]).to.deep.equal([null, -1]);
    await click(list.querySelector('[aria-label="Page 1"]'));
    expect([input().value, text(document.activeElement)]).to.deep.equal(['Typed', '1']);
    Object.assign(list, {
      sort: 'id desc',
      pageIndex: 1,
      dataSource: people().map((person) => ({ ...person, name: 'Fresh' })),
    });
    await settle();
    expect(input().value).to.equal('Typed');
  });

  it('keeps the focus and the caret when the edited row moves', async () => {
    const { list, command, input } = await editable();
    await click(command('edit', 0));
    await press('Home', 'ArrowRight');
    list.sort = 'id desc';
    await settle();
    await type('-');
    expect([input().value, list.editItemIndex]).to.deep.equal(['A-da', 2]);
  });

  it('refuses values that fail validation', async () => {
    const { list, data, input } = await editable({ attributes: 'edit-item-index="0"' });
    const events = record(list, 'update-command');
    await fill(input(), '');
    await press('Enter');
    expect([events.length, data[0].name, input().ariaInvalid]).to.deep.equal([0, 'Ada', 'true']);
  });

  it('saves once on a double click, and does not press the button that appears', async () => {
    const { list, command } = await editable({ attributes: 'edit-item-index="0"' });
    const events = record(list, 'update-command', 'edit-command');
    const { left, top } = command('update').getBoundingClientRect();
    const position = [Math.round(left + 10), Math.round(top + 10)];
    await sendMouse({ type: 'click', position });
    // The driver numbers every click 1, so the second of the pair is sent as the browser would.
    document
      .elementFromPoint(...position)
      .dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true, cancelable: true }));
    await settle();
    expect([events.map((event) => event.type), list.editItemIndex]).to.deep.equal([['update-command'], -1]);
  });

  it('saves once while a slow save is under way', async () => {
    const { list, data, command, input } = await editable({ attributes: 'edit-item-index="0"' });
    const saves = [];
    list.addEventListener('update-command', ({ detail }) =>
      detail.waitUntil(new Promise((resolve) => saves.push(resolve))),
    );
    await fill(input(), 'Slow');
    await clickOnly(command('update'));
    await clickOnly(command('update'));
    expect([saves.length, data[0].name, list.items[0].wrapper.ariaBusy]).to.deep.equal([1, 'Ada', 'true']);
    saves[0]();
    await settle();
    expect([data[0].name, list.editItemIndex, list.items[0].wrapper.ariaBusy]).to.deep.equal([
      'Slow',
      -1,
      null,
    ]);
  });

  const failures = {
    'a rejected waitUntil': [() => Promise.reject(new Error('Out of ink')), 'Out of ink'],
    'a 500': [() => fetch(replyUrl('', { status: 500 })), '500'],
    // WebKit's `fetch` reports its signal's time-out as an abort.
    'a time-out': [
      () => fetch(replyUrl('', { delay: 500 }), { signal: AbortSignal.timeout(20) }),
      /time|aborted/i,
    ],
  };
  for (const [name, [fail, reason]] of Object.entries(failures)) {
    it(`keeps the editor and the typing after ${name}, and can try again`, async () => {
      captureConsole();
      const { list, data, input } = await editable({
        attributes: 'edit-item-index="0"',
        templates: EDITOR.replace('<input', '<i>{{ $error.code }}</i><input'),
      });
      const errors = record(list, 'data-error');
      list.addEventListener('update-command', ({ detail }) => detail.waitUntil(fail()), { once: true });
      await fill(input(), 'Kept');
      await press('Enter');
      await waitUntil(() => list.querySelector('[role=alert]'), 'no alert');
      expect(text(list.querySelector('[role=alert]'))).to.match(new RegExp(reason));
      expect([input().value, data[0].name, errors.length, text(list.querySelector('i'))]).to.deep.equal([
        'Kept',
        'Ada',
        1,
        errors[0].detail.error.code,
      ]);
      await expectAccessible(list);
      await press('Enter');
      expect([data[0].name, list.editItemIndex, list.querySelector('[role=alert]')]).to.deep.equal([
        'Kept',
        -1,
        null,
      ]);
    });
  }

  it('does nothing when a listener cancels the command', async () => {
    const { list, data, command, input } = await editable({ attributes: 'edit-item-index="0"' });
    for (const name of ['update', 'delete', 'cancel'])
      list.addEventListener(`${name}-command`, (event) => event.preventDefault());
    await fill(input(), 'No');
    await press('Enter', 'Escape');
    await click(command('delete', 1));
    expect([data, list.editItemIndex]).to.deep.equal([people(), 0]);
  });

  it('never submits a form around the list', async () => {
    const { list, data, command, input } = await editable({
      around: (markup) => `<form>${markup}<button>Send</button></form>`,
    });
    const submits = record(list.closest('form'), 'submit');
    list.closest('form').addEventListener('submit', (event) => event.preventDefault());
    await click(command('edit', 0));
    await fill(input(), 'In a form');
    await press('Enter');
    expect([data[0].name, submits.length]).to.deep.equal(['In a form', 0]);
  });

  it('deletes in place after asking, and moves the focus to the next row', async () => {
    const { list, data, command } = await editable();
    const { confirm } = window;
    onCleanUp(() => (window.confirm = confirm));
    command('delete', 1).dataset.confirm = 'Sure?';
    for (const answer of [false, true]) {
      expect(data).to.have.length(3);
      window.confirm = () => answer;
      await click(command('delete', 1));
    }
    expect([data.map(({ id }) => id), list.dataKeys]).to.deep.equal([
      [1, 3],
      [1, 3],
    ]);
    expect(document.activeElement === command('delete', 1)).to.equal(true);
  });

  it('inserts after New, with the next key', async () => {
    const { list, data, command, input } = await editable({
      templates: `${EDITOR}<template slot="header"><button data-command="new">New</button></template>`,
    });
    const events = record(list, 'insert-command');
    expect(input()).to.equal(null);
    await click(command('new'));
    await type('Dot');
    await press('Enter');
    expect([data.at(-1), events[0].detail.values, input()]).to.deep.equal([
      { name: 'Dot', id: 4 },
      { name: 'Dot' },
      null,
    ]);
    expect(text(document.activeElement)).to.equal('New');
  });

  it('always shows an insert template that no button opens, and empties it for the next record', async () => {
    const { list, data, input } = await editable({
      data: [],
      templates: `<template slot="insert-item"><input bind="name" aria-label="Name"><input bind="age" type="number" value="18" aria-label="Age"></template>`,
    });
    await click(input());
    for (const name of ['One', 'Two']) {
      await type(name);
      await press('Enter');
    }
    expect([data, input().value]).to.deep.equal([
      [
        { name: 'One', age: 18, id: 1 },
        { name: 'Two', age: 18, id: 2 },
      ],
      '',
    ]);
    await expectAccessible(list);
  });

  it('generates labelled editors that show their validation messages', async () => {
    const data = [{ id: 1, name: 'Ada', unitPrice: 2.5, inStock: true, '{{ 1 + 1 }}': 'x' }];
    const { list, command, input } = await editable({
      data,
      templates: '<x-field name="name" label="Full name" required></x-field>',
    });
    await click(command('edit', 0));
    const controls = [...list.querySelectorAll('input')];
    expect(controls.map((control) => `${text(control.labels[0])}:${control.type}`)).to.deep.equal([
      'Full name:text',
      'Unit price:number',
      'In stock:checkbox',
      '{{ 1 + 1 }}:text',
    ]);
    await fill(input(), '');
    await press('Enter');
    expect(text(document.getElementById(input().getAttribute('aria-describedby')))).to.equal(
      input().validationMessage,
    );
    await expectAccessible(list);
    await type('Al');
    expect(list.querySelector('small')).to.equal(null);
    await fill(controls[1], '3.25');
    await press('Enter');
    expect(data[0]).to.include({ name: 'Al', unitPrice: 3.25, inStock: true });
  });

  it('saves through a custom source, and not twice when the page saves', async () => {
    const [records, calls] = [people(), []];
    const source = {
      select: async () => ({ records: structuredClone(records), total: records.length }),
      updateRecord: async (key, values) =>
        calls.push([key, values]) && Object.assign(records[key - 1], values),
    };
    const { list, command, input, names } = await editable({
      data: source,
      attributes: 'edit-item-index="0"',
    });
    await fill(input(), 'Remote');
    await press('Enter');
    expect([calls, names()[0]]).to.deep.equal([[[1, { name: 'Remote' }]], 'Remote']);
    list.addEventListener('update-command', ({ detail }) =>
      detail.waitUntil(Promise.resolve((records[0].name = 'By page'))),
    );
    await click(command('edit', 0));
    await press('Enter');
    expect([calls.length, names()[0]]).to.deep.equal([1, 'By page']);
  });

  it('says so when a source cannot save', async () => {
    const { errors } = captureConsole();
    const { command } = await editable({ data: { select: () => ({ records: people() }) } });
    await click(command('delete', 0));
    expect(errors.join()).to.include('the source has no deleteRecord()');
  });

  it('edits a Map and a list of strings in place', async () => {
    for (const [data, expected] of [
      [new Map([['a', 'x']]), [['a', 'y']]],
      [['x'], ['y']],
    ]) {
      const list = await mount(
        `<x-datalist edit-item-index="0"><template>{{ value }}</template><template slot="edit-item"><input bind="value"></template></x-datalist>`,
        { dataSource: data },
      );
      await fill(list.querySelector('input'), 'y');
      await press('Enter');
      expect([[...data], text(list)]).to.deep.equal([expected, 'y']);
    }
  });
});
