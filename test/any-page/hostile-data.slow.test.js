import { configure } from '../../src/index.ts';
import { captureConsole, expect, onCleanUp, place, replyUrl, text, waitUntil } from '../support/page.js';
import { calm, gallery, RECORDS, use } from './gallery.js';

const TEXTS = {
  markup: '<img data-planted src=x onerror=planted()>',
  quotes: `"'\` data-planted="]'></option></select></template>--><i data-planted>`,
  'a script URL': 'javascript:planted()',
  expressions: '{{ 6 * 7070 }}${6 * 7070}{query}$&',
};

const inline = (data) =>
  `<script type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`;

function expectInert(stage) {
  expect(
    [...stage.querySelectorAll('[data-planted], [onerror]')].map(({ outerHTML }) => outerHTML),
  ).to.deep.equal([]);
  expect(
    [...stage.querySelectorAll('a[href]')].filter(({ protocol }) => protocol !== 'http:'),
  ).to.have.length(0);
  expect(stage.innerHTML).not.to.include('42420');
}

for (const [kind, hostile] of Object.entries(TEXTS)) {
  describe(`data with ${kind} stays text`, () => {
    let output;
    beforeEach(() => void (output = captureConsole()));

    async function show(markup) {
      const stage = place(markup);
      await calm(stage);
      return stage;
    }

    function expectShown(stage, ...selectors) {
      expectInert(stage);
      for (const selector of selectors)
        expect(text(stage.querySelector(selector)), selector).to.include(hostile);
    }

    it('as the values of every element, also in editors and in restored markup', async () => {
      const records = RECORDS.map((record) => ({
        ...record,
        title: `Tea ${hostile}`,
        kind: hostile + record.kind,
        url: hostile,
      }));
      const stage = await show(gallery(replyUrl(records)));
      const lists = [...stage.querySelectorAll('[data-case]:not([data-case=source], [data-case=empty])')];
      expectShown(stage, ...lists.map(({ dataset }) => `[data-case=${dataset.case}]`), 'x-search-facet');
      await use(stage, () => expectInert(stage));
      expect(stage.querySelector('x-datagrid [bind=title]').value).to.equal(`Tea ${hostile}`);
      stage.innerHTML = stage.getHTML();
      await calm(stage);
      expectShown(stage, 'x-datagrid');
      expect(output.errors).to.deep.equal([]);
    });

    it('as a field name, which can be shown, sorted by and edited', async () => {
      const data = inline([
        { id: 1, [hostile]: 'b' },
        { id: 2, [hostile]: 'a' },
      ]);
      const stage =
        await show(`<x-datagrid sortable>${data}</x-datagrid><x-details-view hide-pager>${data}</x-details-view>
        <x-datalist edit-item-index="0">${data}<template>{{ id }}</template></x-datalist>`);
      const [grid, details, list] = stage.children;
      grid.querySelectorAll('th button')[1].click();
      list.querySelectorAll('input')[1].value = 'c';
      expectInert(stage);
      list.querySelector('[data-command=update]').click();
      await calm(stage);
      expectInert(stage);
      expect(text(grid.querySelector('tbody tr'))).to.match(/^2\s*a$/);
      expect(text(details)).to.match(/b$/);
      expect(list.items[0].dataItem).to.deep.equal({ id: 1, [hostile]: 'c' });
      expect(output).to.deep.equal({ warnings: [], errors: [] });
    });

    it('as a label, a header and a built-in text', async () => {
      configure({ messages: { nextPage: hostile, edit: hostile } });
      onCleanUp(() => configure({ messages: undefined }));
      const stage = await show(`<x-repeater>${inline([hostile])}<template>
        <x-datagrid label="{{ $item }}" page-size="1" .data-source="{{ [1, 2] }}"><x-column header="{{ $item }}" commands="edit"></x-column></x-datagrid>
        <x-details-view mode="edit">${inline({ name: 'a' })}<x-field name="name" label="{{ $item }}"></x-field></x-details-view>
        <x-radio-list label="{{ $item }}" name="{{ $item }}" .data-source="{{ [$item] }}" value="{{ $item }}"></x-radio-list>
      </template></x-repeater>`);
      expectShown(stage, 'thead', 'tbody', 'nav', 'x-details-view label', 'x-radio-list');
      expect(stage.querySelector('input:checked')).to.include({ name: hostile, value: hostile });
      expect(output.errors).to.deep.equal([]);
    });

    it('as a key, by which a record is selected, edited and passed on', async () => {
      const stage = await show(`<x-datagrid id="master" key-field="id" selection="single">${inline([
        { id: 'a', n: 1 },
        { id: hostile, n: 2 },
      ])}
        <x-column field="n"></x-column><x-column commands="select edit"></x-column></x-datagrid>
        <x-repeater src="/reply?body=%5B1%5D&id={id}"><x-parameter name="id" control="master" property="selectedKey"></x-parameter>
        <template><p>{{ $params.id }}</p></template></x-repeater>`);
      const asked = [];
      stage.addEventListener('data-request', ({ detail }) =>
        asked.push(new URL(detail.url, location).searchParams.get('id')),
      );
      for (const command of ['select', 'edit', 'update']) {
        [...stage.querySelectorAll(`[data-command=${command}]`)].at(-1).click();
        await calm(stage);
      }
      expectShown(stage, 'x-repeater p');
      expect(asked).to.deep.equal([hostile]);
      expect(output.errors).to.deep.equal([]);
    });

    it('as the reason for a failure', async () => {
      const refusal = replyUrl({ message: hostile }, { status: 400 });
      const stage = place(`<x-datagrid></x-datagrid>
        <x-search-provider type="json" src="${refusal}&q={query}" query="tea"></x-search-provider><x-search-results></x-search-results>
        <x-datalist src="${replyUrl(`{ ${hostile}`, { type: 'application/json' })}"><template>{{ id }}</template></x-datalist>
        <x-details-view src="${refusal}"></x-details-view>`);
      stage.firstChild.dataSource = { select: () => Promise.reject(new Error(`400: ${hostile}`)) };
      await waitUntil(() => stage.querySelectorAll('[role=alert]').length === 4, 'four errors');
      expectShown(stage, 'x-datagrid', 'x-search-results');
    });

    it('as a query, and as a hit under the box', async () => {
      const stage = await show(`<x-search-provider>${inline([
        { title: `Tea ${hostile}`, url: '#tea' },
        { title: 'Tea', url: hostile },
      ])}</x-search-provider>
        <x-search-box suggest></x-search-box><x-search-results></x-search-results>`);
      await stage.firstChild.search(hostile);
      await calm(stage);
      expectShown(stage, '.x-status');
      const input = stage.querySelector('input');
      expect(input.value).to.equal(hostile);
      input.focus();
      input.value = 'tea';
      input.dispatchEvent(new Event('input'));
      await waitUntil(() => stage.querySelector('[role=option]'), 'a hit');
      expectShown(stage, '[role=listbox]');
    });
  });
}

describe('data that is written into the attribute of a nested element', () => {
  const templates = {
    'the address of a template file':
      '<x-repeater .data-source="{{ [1] }}"><template src="{{ $item }}"></template></x-repeater>',
    "a column's expression":
      '<x-datagrid .data-source="{{ [1] }}"><x-column value="{{ $item }}"></x-column></x-datagrid>',
    'inline data':
      '<x-repeater><script type="application/json">["{{ $item }}"]</script><template>{{ $item }}</template></x-repeater>',
  };
  for (const [where, template] of Object.entries(templates)) {
    it(`does not become code as ${where}`, async () => {
      captureConsole();
      const values = ['6 * 7070', '{{ 6 * 7070 }}', replyUrl('{{ 6 * 7070 }}<i data-planted></i>')];
      const stage = place(`<x-repeater>${inline(values)}<template>${template}</template></x-repeater>`);
      await calm(stage);
      expectInert(stage);
    });
  }
});
