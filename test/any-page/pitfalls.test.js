import '../../src/index.ts';
import { change, numbered, watchProblems } from '../support/lists.js';
import {
  click,
  expect,
  fill,
  mount,
  onCleanUp,
  place,
  press,
  replyUrl,
  settle,
  text,
  texts,
  waitUntil,
} from '../support/page.js';

const json = (records) => `<script type="application/json">${JSON.stringify(records)}</script>`;
const HITS = json(
  numbered(6).map(({ id }) => ({ id, url: `#${id}`, title: `Apple ${id}`, description: 'Crisp.' })),
);

it('does nothing when an element is removed while scrollToIndex waits for its data and template', async () => {
  const template = replyUrl('<p>{{ id }}</p>', { type: 'text/html', delay: 200 });
  const list = place(
    `<x-repeater src="${replyUrl(numbered(3), { delay: 200 })}"><template src="${template}"></template></x-repeater>`,
  ).firstChild;
  await waitUntil(() => list.hasUpdated);
  list.scrollToIndex(2);
  list.remove();
  await list.updateComplete;
  await new Promise(requestAnimationFrame);
  expect(list.items).to.eql([]);
});

it('shows a column that a data-binding listener appends', async () => {
  const grid = place(
    `<x-datagrid>${json([{ a: 1, b: 2 }])}<x-column field="a"></x-column></x-datagrid>`,
  ).firstChild;
  const column = Object.assign(document.createElement('x-column'), { field: 'b' });
  grid.addEventListener('data-binding', () => grid.append(column), { once: true });
  await settle();
  expect(texts(grid, 'td')).to.eql(['1', '2']);
});

it('has ?checked and ?selected follow their value after the visitor has used the control', async () => {
  const list = await mount(
    `<x-repeater>${json([{}])}<template><input type="checkbox" ?checked="{{ on }}">
    <select><option>a</option><option ?selected="{{ on }}">b</option></select></template></x-repeater>`,
    { scope: { on: false } },
  );
  const [box, select] = list.querySelectorAll('input, select');
  await click(box);
  select.focus();
  await press('ArrowDown');
  for (const on of [true, false, true]) {
    await change(list, { scope: { on } });
    expect([box.checked, select.value]).to.eql([on, on ? 'b' : 'a']);
  }
});

describe('a declared type', () => {
  const RECORDS = [{ 'Unit Price': '$1,050.00', day: '31.12.2026', sold: 'yes' }];
  const FIELDS = `<x-field name="unitPrice" type="number"></x-field><x-field name="day" type="date" culture="de"></x-field><x-field name="sold" type="boolean"></x-field>`;
  const ROW = '<template>{{ unitPrice + 1 }} {{ day }} {{ sold }}</template>';

  for (const [origin, markup] of [
    ['a file', `<x-repeater src="${replyUrl(RECORDS)}">${FIELDS}${ROW}</x-repeater>`],
    ['inline data', `<x-repeater>${json(RECORDS)}${FIELDS}${ROW}</x-repeater>`],
    [
      'a member of inline data',
      `<x-repeater member="a">${json({ a: RECORDS, b: [{ day: '?' }] })}${FIELDS}${ROW}</x-repeater>`,
    ],
    [
      "a source's inline data",
      `<x-data-source id="s">${json(RECORDS)}${FIELDS}</x-data-source><x-repeater source="s">${ROW}</x-repeater>`,
    ],
  ]) {
    it(`reads the text in ${origin}`, async () => {
      const { warnings, logged } = watchProblems();
      const stage = place(markup);
      await settle(stage);
      expect([text(stage), warnings, logged]).to.eql(['1051 2026-12-31 true', [], []]);
    });
  }

  it("keeps a source's unsaved edits of inline data when a field gets another label", async () => {
    const stage =
      place(`<x-data-source id="s" batch key-field="id">${json([{ id: 1, ...RECORDS[0] }])}${FIELDS}
      </x-data-source><x-repeater source="s">${ROW}</x-repeater>`);
    const source = stage.firstChild;
    await source.updateRecord(1, { sold: false });
    await settle(stage);
    expect([text(stage), source.changes.length]).to.eql(['1051 2026-12-31 false', 1]);
    source.querySelector('x-field').setAttribute('label', 'Price');
    await settle(stage);
    expect([text(stage), source.changes.length]).to.eql(['1051 2026-12-31 false', 1]);
  });

  it('leaves an inline field as text, with a warning, if a value does not fit', async () => {
    const { warnings } = watchProblems();
    const list = await mount(
      `<x-repeater>${json([{ ...RECORDS[0], day: 'soon' }])}${FIELDS}${ROW}</x-repeater>`,
    );
    expect(text(list)).to.equal('1051 soon true');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/"soon" in "day".*\[bad-value\]/);
  });
});

for (const [where, style] of [
  ['middle', ''],
  ['bottom', 'margin-bottom: 0'],
]) {
  it(`shows every suggestion of a search box in a dialog at the ${where} of the window`, async () => {
    const stage = place(
      `<x-search-provider>${HITS}</x-search-provider><dialog style="${style}"><x-search-box suggest></x-search-box></dialog>`,
    );
    const dialog = stage.lastChild;
    onCleanUp(() => history.replaceState(null, '', location.pathname + location.search));
    await settle(stage);
    dialog.showModal();
    const input = dialog.querySelector('input');
    await fill(input, 'apple');
    await waitUntil(() => input.ariaExpanded === 'true');
    // Slow typing gets several answers, and each makes the options again.
    for (let remaining = dialog.querySelectorAll('[role=option]').length; remaining > 0; remaining--) {
      await press('ArrowDown');
      const option = dialog.querySelector('[aria-selected=true]');
      const { left, top, width, height } = option.getBoundingClientRect();
      expect(option.contains(document.elementFromPoint(left + width / 2, top + height / 2))).to.equal(true);
    }
    expect(dialog.scrollHeight).to.equal(dialog.clientHeight);
    await press('Escape');
    expect([dialog.open, dialog.querySelector('[role=listbox]').checkVisibility()]).to.eql([true, false]);
  });
}

describe('in a Bootstrap modal, one Escape closes', () => {
  before(() => import('bootstrap/dist/js/bootstrap.bundle.js'));

  const grid = (attributes, columns = '') =>
    `<x-datagrid key-field="id" ${attributes}>${HITS}${columns}</x-datagrid>`;
  const column = (filter) => `<x-column field="title" filter-type="${filter}"></x-column>`;

  for (const [what, markup, opener, opened] of [
    ['an editor', grid('', '<x-column commands="edit"></x-column>'), '[data-command=edit]', '[bind]'],
    ['a filter of values', grid('filterable', column('values')), '[popovertarget]', ':popover-open'],
    ['a filter of text', grid('filterable', column('text')), '[popovertarget]', ':popover-open'],
    ['the column menu', grid('column-menu'), '[popovertarget]', ':popover-open'],
    [
      'the suggestions',
      `<x-search-provider>${HITS}</x-search-provider><x-search-box suggest></x-search-box>`,
      'input',
      '[aria-expanded=true]',
    ],
    [
      'the search dialog',
      `<x-search-provider>${HITS}</x-search-provider><x-search-dialog></x-search-dialog>`,
      'button',
      'dialog[open]',
    ],
  ]) {
    it(`${what}, and the next the modal`, async () => {
      const element = place(
        `<div class="modal" tabindex="-1"><div class="modal-dialog">${markup}</div></div>`,
      ).firstChild;
      const modal = new window.bootstrap.Modal(element, { backdrop: false });
      onCleanUp(() => (modal.hide(), modal.dispose()));
      modal.show();
      await waitUntil(() => element.querySelector(opener));
      await settle(element);
      if (opener === 'input') await fill(element.querySelector(opener), 'apple');
      else await click(element.querySelector(opener));
      await waitUntil(() => element.querySelector(opened));
      await press('Escape');
      expect([element.querySelector(opened), element.classList.contains('show')]).to.eql([null, true]);
      await press('Escape');
      expect(element.classList.contains('show')).to.equal(false);
    });
  }
});
