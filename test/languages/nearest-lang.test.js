import { configure } from '../../src/index.ts';
import {
  captureConsole,
  click,
  expect,
  fill,
  mount,
  onCleanUp,
  place,
  press,
  record,
  replyUrl,
  settle,
  text,
  texts,
} from '../support/page.js';

const PEOPLE = ['Ann', 'Bo', 'Cy'].map((name, id) => ({ id, name, member: id > 0 }));
const DATA = `<script type="application/json">${JSON.stringify(PEOPLE)}</script>`;
const grid = (attributes = '', columns = '') =>
  `<x-datagrid page-size="1" key-field="id" ${attributes}>${DATA}${columns}</x-datagrid>`;
const previous = (list) => text(list.querySelector('nav button'));

/** All that a visitor can read or hear in an element. */
function wording(root) {
  const names = [...root.querySelectorAll('*')].flatMap((element) =>
    ['aria-label', 'placeholder', 'data-confirm'].flatMap((name) => element.getAttribute(name) ?? []),
  );
  return [text(root), ...names.toSorted()];
}

afterEach(() => configure({ messages: undefined }));

// A language loads once, so each test of the first render has one of its own.
describe('the first render', () => {
  it('has no English, binds once, and is covered by updateComplete', async () => {
    const stage = place(`<div lang="sv"><x-datagrid src="${replyUrl(PEOPLE)}" page-size="1"></x-datagrid>
      <x-search-provider>${DATA}</x-search-provider><x-search-box></x-search-box></div>`);
    const list = stage.querySelector('x-datagrid');
    const events = record(list, 'data-binding', 'data-bound');
    const seen = [];
    new MutationObserver(() => seen.push(...wording(stage))).observe(stage, {
      subtree: true,
      childList: true,
    });
    await list.updateComplete;
    expect(texts(list, 'tbody td')).to.include('Nej');
    await settle(stage);
    expect(seen.join()).to.include('Föregående').and.include('Sök');
    expect(seen.join()).not.to.match(/Loading|Previous|Search|Page/);
    expect(events.map(({ type }) => type)).to.deep.equal(['data-binding', 'data-bound']);
  });

  it('waits for nothing in English, in an unknown language, or where there is no built-in text', async () => {
    const stage = place(`${grid()}${grid('lang="en-GB"')}${grid('lang="tlh"')}
      <x-repeater lang="fi">${DATA}<template>{{ name }}</template></x-repeater>
      <x-dropdown-list lang="fi" text-field="name">${DATA}</x-dropdown-list>`);
    await Promise.resolve();
    await Promise.resolve();
    expect([...stage.children].map((list) => text(list).includes('Ann'))).to.deep.equal(Array(5).fill(true));
  });

  it('keeps a required checkbox list invalid while its message is on the way', async () => {
    const list = await mount(
      `<x-checkbox-list lang="da" required text-field="name">${DATA}</x-checkbox-list>`,
    );
    const box = list.querySelector('input');
    expect(box.validity.customError).to.equal(true);
    await mount(grid('lang="da"'));
    expect(box.validationMessage).to.equal('Vælg mindst én mulighed.');
  });
});

describe('built-in texts', () => {
  it('follow the nearest lang of each list, with a region falling back to its language', async () => {
    const stage = place(
      `<div lang="de-AT">${grid()}${grid('lang="fr-CA"')}${grid('lang="zh-TW"')}${grid('lang="en"')}</div>`,
    );
    await settle(stage);
    expect([...stage.querySelectorAll('x-datagrid')].map(previous)).to.deep.equal([
      'Zurück',
      'Précédent',
      '上一頁',
      'Previous',
    ]);
  });

  it('follow a lang outside a shadow root, and a change of it', async () => {
    const host = place('<div lang="de"></div>').firstChild;
    host.attachShadow({ mode: 'open' }).innerHTML = grid();
    const list = host.shadowRoot.firstChild;
    await settle(list);
    expect(previous(list)).to.equal('Zurück');
    host.lang = 'nl';
    await settle(list);
    expect(previous(list)).to.equal('Vorige');
  });

  it('are the same after <html lang> changes as if it had always been so', async () => {
    const columns = `<x-column field="name"></x-column><x-column field="member"></x-column><x-column field="id" total></x-column>
      <x-column commands="edit delete new"></x-column><template slot="detail">{{ name }}</template>`;
    const markup = grid(
      'searchable filterable exportable selection="multiple" checkboxes resizable column-menu page-sizes="1 0"',
      columns,
    );
    const open = async () => {
      const list = await mount(markup, { filters: { name: { contains: 'o' } } });
      await settle(list);
      return list;
    };
    const list = await open();
    const { documentElement } = document;
    onCleanUp(() => documentElement.removeAttribute('lang'));
    documentElement.lang = 'pl';
    await settle();
    const changed = wording(list);
    list.remove();
    expect(changed.join()).to.include('Edytuj').and.include('„o”');
    expect(changed).to.deep.equal(wording(await open()));
  });

  it('keep what is typed in an editor when the language changes', async () => {
    const list = await mount(
      grid('', '<x-column field="name"></x-column><x-column commands="edit"></x-column>'),
    );
    await click(list.querySelector('[data-command=edit]'));
    await fill(list.querySelector('input'), 'Zoe');
    list.lang = 'it';
    await settle();
    expect([list.querySelector('input').value, ...texts(list, 'tbody button')]).to.deep.equal([
      'Zoe',
      'Salva',
      'Annulla',
    ]);
  });

  it('are not rendered again for the lang of a word', async () => {
    const list = await mount(
      `<x-datalist>${DATA}<template><i lang="de">{{ name }}</i></template></x-datalist>`,
    );
    const binds = record(list, 'data-bound');
    list.querySelector('i').lang = 'fr';
    await settle();
    expect(binds).to.have.length(0);
  });

  it('give way to configure(), one by one', async () => {
    const list = await mount(grid('lang="de"'));
    configure({ messages: { previousPage: 'Previous' } });
    await settle();
    expect([previous(list), texts(list, 'nav button').at(-1)]).to.deep.equal(['Previous', 'Weiter']);
  });

  it('give the notices of a search in the language of the page, not that of the search', async () => {
    const provider = await mount(
      `<x-search-provider lang="cs" culture="en" title-field="name">${DATA}</x-search-provider>`,
    );
    const { notices } = await provider.search(Array.from({ length: 70 }, (_, at) => `w${at}`).join(' OR '));
    expect(notices).to.deep.equal(['Hledalo se jen prvních 64 slov.']);
  });

  it('explain a date that cannot be read', async () => {
    const form = await mount(
      '<x-form-view lang="de" mode="edit"><x-field name="tag" type="date"></x-field><template slot="edit-item"><input type="text" bind="tag"><button data-command="update"></button></template></x-form-view>',
      { dataSource: [{ tag: '2026-01-02' }] },
    );
    captureConsole();
    await fill(form.querySelector('input'), 'bald');
    await press('Enter');
    expect(text(form)).to.include('„bald“ ist kein gültiges Datum für tag.');
  });
});

describe('the reason for a failure', () => {
  const reasonIn = (list) => text(list.querySelector('.x-error span'));
  beforeEach(captureConsole);

  it('is translated where a visitor can meet it', async () => {
    const reasons = [];
    for (const attributes of [
      `src="${replyUrl('', { status: 500 })}"`,
      `src="${replyUrl('[]', { delay: 500 })}" timeout="0.01"`,
      `src="${replyUrl('<!doctype html><p>Sign in', { type: 'text/html' })}"`,
    ])
      reasons.push(reasonIn(await mount(`<x-dropdown-list lang="es" ${attributes}></x-dropdown-list>`)));
    expect(reasons).to.deep.equal([
      'El servidor informó de un error. (HTTP 500)',
      'El servidor no respondió a tiempo.',
      'El servidor envió una respuesta inesperada.',
    ]);
  });

  it('stays as it is where the page wrote it, or has a mistake', async () => {
    const dataSource = { select: () => Promise.reject(new Error('Das Lager ist zu.')) };
    expect(reasonIn(await mount('<x-datagrid lang="de"></x-datagrid>', { dataSource }))).to.equal(
      'Das Lager ist zu.',
    );
    expect(reasonIn(await mount('<x-datagrid lang="de" source="typo"></x-datagrid>'))).to.include(
      'matches no element',
    );
  });
});
