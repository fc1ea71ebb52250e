import '../../../src/define/data-source.ts';
import '../../../src/define/form-view.ts';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  mount,
  press,
  record,
  replyUrl,
  settle,
  text,
  texts,
  type,
} from '../../support/page.js';
import { people } from '../../support/people.js';

const button = (name, argument = '') =>
  `<button data-command="${name}" data-argument="${argument}">${name} ${argument}</button>`;
const ITEM = `<template><h2>{{ name }}</h2>${['edit', 'delete', 'new'].map((name) => button(name)).join('')}${button('page', 'previous')}${button('page', 'next')}</template>`;
const EDITOR = `<template slot="edit-item"><label>Name <input bind="name" required></label>${button('update')}${button('cancel')}</template>`;

const mountView = (attributes = '', children = ITEM + EDITOR, dataSource = people()) =>
  mount(`<x-form-view key-field="id" ${attributes}>${children}</x-form-view>`, { dataSource });
const command = (view, name) => view.querySelector(`[data-command=${name}]`);
/** The mode, its attribute, the records on show and the editors' text. */
const state = (view) => [
  view.mode,
  view.getAttribute('mode'),
  texts(view, 'h2').join(),
  [...view.querySelectorAll('input')].map(({ value }) => value),
];

describe('<x-form-view>', () => {
  it('pages by record, whatever page-size says', async () => {
    const view = await mountView('page-size="5" label="Person"');
    await click(view.querySelector('[aria-label="Page 3"]'));
    expect([state(view), view.pageCount]).to.deep.equal([['read', 'read', 'Cleo', []], 3]);
    await expectAccessible(view);
  });

  it('keeps the focus on its own Next button', async () => {
    const view = await mountView();
    view.querySelector('[data-argument=next]').focus();
    await press('Enter', 'Enter');
    expect(texts(view, 'h2')).to.deep.equal(['Cleo']);
  });

  it('follows Edit and Save with its mode', async () => {
    const view = await mountView();
    await click(command(view, 'edit'));
    expect(state(view)).to.deep.equal(['edit', 'edit', '', ['Ada']]);
    await expectAccessible(view);
    await type('m');
    await press('Enter');
    expect([state(view), document.activeElement === command(view, 'edit')]).to.deep.equal([
      ['read', 'read', 'Adam', []],
      true,
    ]);
  });

  it('shows only the editor for a new record, and then that record', async () => {
    const view = await mountView('sort="name"');
    await click(command(view, 'new'));
    expect([state(view), view.querySelector('x-pager')]).to.deep.equal([
      ['insert', 'insert', '', ['']],
      null,
    ]);
    await expectAccessible(view);
    await type('Bob');
    await press('Enter');
    expect([state(view), view.pageIndex]).to.deep.equal([['read', 'read', 'Bob', []], 2]);
    expect(document.activeElement === command(view, 'new')).to.equal(true);
  });

  it('stays with a record that an edit moves in the order', async () => {
    const view = await mountView('sort="name" mode="edit"');
    await fill(view.querySelector('input'), 'Zed');
    await press('Enter');
    expect([texts(view, 'h2'), view.pageIndex]).to.deep.equal([['Zed'], 2]);
  });

  it('takes its mode from the property and the attribute', async () => {
    const view = await mountView('mode="Edit"');
    expect([state(view), document.activeElement.localName]).to.deep.equal([
      ['edit', 'edit', '', ['Ada']],
      'body',
    ]);
    await settle(Object.assign(view, { mode: 'insert' }));
    expect(state(view)).to.deep.equal(['insert', 'insert', '', ['']]);
    await click(command(view, 'cancel'));
    expect(state(view)).to.deep.equal(['read', 'read', 'Ada', []]);
    view.setAttribute('mode', 'edit');
    await settle();
    expect(state(view)).to.deep.equal(['edit', 'edit', '', ['Ada']]);
  });

  it('names an unknown mode, and recovers', async () => {
    const { errors } = captureConsole();
    const view = await mountView('mode="write"');
    expect(errors.join()).to.contain('mode="write" is not known. Use one of: read, edit, insert.');
    await settle(Object.assign(view, { mode: 'read' }));
    expect(state(view)).to.deep.equal(['read', 'read', 'Ada', []]);
  });

  it('stays in edit mode from record to record, and keeps what was typed in each', async () => {
    const view = await mountView('mode="edit"');
    await fill(view.querySelector('input'), 'Zed');
    await click(view.querySelector('[aria-label="Page 2"]'));
    expect([state(view), document.activeElement.localName]).to.deep.equal([
      ['edit', 'edit', '', ['Ben']],
      'button',
    ]);
    await click(view.querySelector('[aria-label="Page 1"]'));
    expect(state(view)[3]).to.deep.equal(['Zed']);
  });

  it('returns to default-mode after a save and a cancel', async () => {
    const view = await mountView('default-mode="edit"');
    await fill(view.querySelector('input'), 'Zed');
    await press('Enter');
    await fill(view.querySelector('input'), 'Other');
    await press('Escape');
    expect([state(view), view.dataSource[0].name]).to.deep.equal([['edit', 'edit', '', ['Zed']], 'Zed']);
  });

  it('is an entry form when it has only insert-item, even with no data', async () => {
    const view = await mount(`<x-form-view>${EDITOR.replace('edit-item', 'insert-item')}</x-form-view>`);
    const events = record(view, 'insert-command');
    for (const name of ['Ada', 'Ben']) {
      await fill(view.querySelector('input'), name);
      await press('Enter');
    }
    expect(events.map(({ detail }) => detail.values)).to.deep.equal([{ name: 'Ada' }, { name: 'Ben' }]);
    expect(state(view)).to.deep.equal(['insert', 'insert', '', ['']]);
  });

  it('generates labelled editors when it has no edit-item', async () => {
    const view = await mountView('mode="edit"', ITEM);
    expect(texts(view, 'label')).to.deep.equal(['Name', 'Age']);
    await expectAccessible(view);
  });

  it('deletes its way back from the last record to the empty state', async () => {
    const view = await mountView('page-index="1"', ITEM, people(2));
    command(view, 'delete').focus();
    await press('Enter');
    expect(texts(view, 'h2')).to.deep.equal(['Ada']);
    await press('Enter');
    expect(text(view)).to.equal('Nothing to show.');
  });

  it('saves through a shared source', async () => {
    const source = await mount(
      `<x-data-source id="staff" key-field="id"></x-data-source><x-form-view source="staff" mode="insert">${ITEM}${EDITOR}</x-form-view>`,
      { records: people(2) },
    );
    const view = source.nextElementSibling;
    await fill(view.querySelector('input'), 'Zed');
    await press('Enter');
    expect([source.records[2], texts(view, 'h2')]).to.deep.equal([{ id: 3, name: 'Zed' }, ['Zed']]);
  });
});

describe('<x-form-view> with no record to show', () => {
  const EMPTY = '<template slot="empty">Nobody</template>';
  const PARAMETER = '<x-parameter name="who" control="who"></x-parameter>';

  for (const mode of ['read', 'edit']) {
    it(`shows its empty state in ${mode} mode while the filter matches nothing`, async () => {
      const view = await mountView(`mode="${mode}" filter="id == 9"`, ITEM + EDITOR + EMPTY);
      expect(text(view)).to.equal('Nobody');
      await settle(Object.assign(view, { filter: 'id == 2' }));
      expect([view.mode, state(view).slice(2).join('')]).to.deep.equal([mode, 'Ben']);
    });
  }

  it('shows it while a URL waits for its parameter', async () => {
    const view = await mount(
      `<x-form-view src="/reply?body={who}"><x-parameter name="who"></x-parameter>${ITEM}${EMPTY}</x-form-view>`,
    );
    const who = view.querySelector('x-parameter');
    expect(text(view)).to.equal('Nobody');
    who.value = '{"name":"Ada"}';
    await settle();
    expect([texts(view, 'h2'), text(view).includes('Nobody')]).to.deep.equal([['Ada'], false]);
    who.value = null;
    await settle();
    expect(text(view)).to.equal('Nobody');
  });

  it('shows it when the server has no record for the parameter, but not for a missing file', async () => {
    captureConsole();
    const url = replyUrl('', { status: 404 });
    const view = await mount(
      `<input id="who" value="9"><x-form-view src="${url}&id={who}">${PARAMETER}${ITEM}${EMPTY}</x-form-view>`,
    );
    expect(text(view)).to.equal('Nobody');
    await settle(Object.assign(view, { src: url }));
    expect(text(view)).to.contain('404');
  });
});
