import { Idiomorph } from 'idiomorph/dist/idiomorph.esm.js';
import { html, litTemplate } from '../../src/index.ts';
import { gallery, outline, RECORDS, use } from '../any-page/gallery.js';
import { change, watchProblems } from '../support/lists.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  onCleanUp,
  place,
  press,
  replyUrl,
  settle,
  text,
  texts,
  type,
  waitUntil,
} from '../support/page.js';
import { mountGuarded, untilGuarded } from '../support/watchers.js';

const TEAS = [
  { id: 1, name: 'Assam', stock: 3 },
  { id: 2, name: 'Sencha', stock: 0 },
  { id: 3, name: 'Oolong', stock: 8 },
];
const json = (records) => `<script type="application/json">${JSON.stringify(records)}</script>`;
const DATA = json(TEAS);
const NAMES = TEAS.map(({ name }) => name);
const ROW = '<template><p>{{ name }}</p></template>';
const shown = (root, selector) =>
  [...root.querySelectorAll(selector)].filter((one) => one.checkVisibility()).map(text);

/** Puts markup on the page. `morph` gives it the same markup again, or other markup. */
async function page(markup) {
  const stage = place(markup);
  await settle(stage);
  await untilGuarded();
  const morph = (next = markup) => {
    Idiomorph.morph(stage, next, { morphStyle: 'innerHTML' });
    return settle(stage);
  };
  return { stage, morph, find: (selector) => stage.querySelector(selector) };
}

/** Does to every text node what Chrome's translator does. The translation is in capitals. */
async function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes.filter(
    ({ data, parentElement }) => data.trim() && !parentElement.closest('script, font'),
  )) {
    const [outer, inner] = [document.createElement('font'), document.createElement('font')];
    inner.append(node.data.toUpperCase());
    outer.append(inner);
    node.before(outer);
    node.remove();
  }
  await Promise.resolve();
}

let output;
beforeEach(() => void (output = captureConsole()));
const expectSilence = () => expect(output).to.deep.equal({ warnings: [], errors: [] });

// First, because the guards load only once for a page.
it('makes the output again if it was harmed before the guards had loaded', async () => {
  const markup = `<x-repeater>${DATA}${ROW}<i>Wait</i></x-repeater><x-datagrid id="early" page-size="2">${DATA}</x-datagrid><x-pager for="early"></x-pager>`;
  const [morphed, translated] = [place(markup), place(`<x-repeater>${ROW}</x-repeater>`)];
  translated.firstChild.dataSource = TEAS;
  await translated.firstChild.updateComplete;
  expect(texts(morphed, 'p')).to.eql(NAMES);
  Idiomorph.morph(morphed, markup, { morphStyle: 'innerHTML' });
  await translate(translated);
  await change(translated.firstChild, { dataSource: [Object.assign({}, TEAS[0], { name: 'Nilgiri' })] });
  await untilGuarded();
  expect(texts(morphed, 'x-repeater > :is(p, i)')).to.eql(NAMES);
  expect(morphed.querySelectorAll('tbody tr, nav')).to.have.length(4);
  expect(morphed.querySelectorAll(':scope > [data-x]')).to.have.length(2);
  expect(text(translated)).to.equal('Nilgiri');
  expectSilence();
});

describe('a morph', () => {
  afterEach(expectSilence);

  it('leaves every element as it was, and in working order', async () => {
    const markup = gallery(replyUrl(RECORDS));
    const { stage, morph } = await page(markup);
    const fresh = await outline(stage);
    await morph();
    expect(await outline(stage)).to.deep.equal(fresh);
    const used = await use(stage);
    expect([used.repeater, used.generated, used.search].join()).to.match(/Tea 2Black3.*99.*3–4 of 5/);
    await morph();
    expect(await outline(stage)).to.deep.equal(used);
  });

  for (const [kind, markup, selector, expected] of [
    [
      'repeater',
      `<x-repeater><!-- a --><p class="x">Wait</p>${DATA}${ROW}<p>More</p></x-repeater>`,
      'p',
      NAMES,
    ],
    [
      'grid',
      `<x-datagrid searchable><div><div>Wait</div></div><div>…</div>${DATA}</x-datagrid>`,
      '.x-toolbar .x-row-count, td:nth-child(2)',
      ['3 rows', ...NAMES],
    ],
    [
      'drop-down',
      `<x-dropdown-list text-field="name"><select><option>Wait</option></select>${DATA}</x-dropdown-list>`,
      'select',
      [NAMES.join('')],
    ],
    [
      'pager',
      `<x-repeater id="l" page-size="2">${DATA}${ROW}</x-repeater><x-pager for="l"><nav><button>Wait</button></nav></x-pager>`,
      'button',
      ['Previous', '1', '2', 'Next'],
    ],
  ]) {
    it(`does not turn a ${kind}'s output into the server's placeholder`, async () => {
      const { stage, morph } = await page(markup);
      await morph();
      expect(shown(stage, selector)).to.eql(expected);
      expect(text(stage)).not.to.contain('Wait');
    });
  }

  it("shows the server's new data, template and attributes", async () => {
    const { stage, morph } = await page(`<x-repeater key-field="id">${DATA}${ROW}</x-repeater>`);
    const next = json([...TEAS, { id: 4, name: 'Ceylon' }]);
    await morph(
      `<x-repeater key-field="id" sort="name">${next}<template><b>{{ name }}</b></template></x-repeater>`,
    );
    expect(text(stage)).to.equal('AssamCeylonOolongSencha');
    expect(stage.querySelector('p')).to.equal(null);
  });

  it("keeps a target's own children, the server's new ones, and the rows of two repeaters", async () => {
    const repeater = (word) =>
      `<x-repeater for="l">${DATA}<template><li>${word}{{ id }}</li></template></x-repeater>`;
    const markup = (own) => `<ul id="l">${own}</ul>${repeater('a')}${repeater('b')}`;
    const { stage, morph } = await page(markup('<li>One</li>'));
    await morph(markup('<li>One</li><li>Two</li>'));
    expect(texts(stage, 'li')).to.eql(['One', 'Two', 'a1', 'a2', 'a3', 'b1', 'b2', 'b3']);
  });

  it('keeps the choice in a select that a repeater fills', async () => {
    const { find, morph } = await page(
      `<select id="s"></select><x-repeater for="s">${DATA}<template><option>{{ name }}</option></template></x-repeater>`,
    );
    find('select').focus();
    await press('ArrowDown');
    await morph();
    expect(find('select').value).to.equal('Sencha');
  });

  const INPUT_ROW = '<template><p><input class="at{{ id }}"></p></template>';
  const EDIT = '<button data-command="edit">Edit</button>';
  for (const [where, markup, selector, opener] of [
    ['a plain input of a row', `<x-repeater><p>Wait</p>\n${DATA}\n${INPUT_ROW}</x-repeater>`, '.at2'],
    [
      "a grid's editor",
      `<x-datagrid key-field="id">${DATA}<x-column commands="edit"></x-column></x-datagrid>`,
      '[bind=name]',
      '[data-command=edit]',
    ],
    [
      "a form view's second field",
      `<x-form-view>${json([{ a: 'x', b: 'y' }])}<template>${EDIT}</template></x-form-view>`,
      '[bind=b]',
      '[data-command=edit]',
    ],
    ["a grid's search box", `<x-datagrid searchable>\n${DATA}\n</x-datagrid>`, 'x-search-box input'],
    [
      "the author's input in a search box",
      `<x-search-box for="l"><div><input></div></x-search-box><x-repeater id="l">${DATA}${ROW}</x-repeater>`,
      'input',
    ],
    [
      'the search dialog',
      `<x-search-provider>${DATA}</x-search-provider><x-search-dialog></x-search-dialog>`,
      'dialog:modal input',
      'x-search-dialog button',
    ],
    [
      "a header's filter",
      `<x-datagrid filterable>${DATA}<x-column field="name" filter-type="text"></x-column></x-datagrid>`,
      ':popover-open input',
      'th [popovertarget]',
    ],
    [
      "a cell of the page's table",
      '<x-datagrid sortable><table><thead><tr><th>A</th></tr></thead><tbody><tr><td><input name="a"></td></tr><tr><td><input name="b"></td></tr></tbody></table></x-datagrid>',
      '[name=b]',
    ],
  ]) {
    it(`lets the visitor type on in ${where}`, async () => {
      const { find, morph } = await page(markup);
      if (opener) await click(find(opener));
      await fill(find(selector), 'Asm');
      await press('ArrowLeft');
      await morph();
      await type('sa');
      expect(find(selector).value).to.equal('Assam');
    });
  }

  it('keeps the place in a list that scrolls', async () => {
    const rows = json(Array.from({ length: 500 }, (_, id) => ({ id })));
    const { find, morph } = await page(`<x-datagrid virtual style="height: 200px">${rows}</x-datagrid>`);
    find('.x-frame').scrollTop = 3000;
    await waitUntil(() => find('x-datagrid').items[0].index > 20);
    const { scrollTop } = find('.x-frame');
    await morph();
    expect(find('.x-frame').scrollTop).to.equal(scrollTop);
  });

  const table = (id, names) =>
    `<table ${id}><thead><tr><th>Name</th></tr></thead><tbody>${names.map((name) => `<tr><td>${name}</td></tr>`).join('')}</tbody><tfoot><tr><td>${names.length} teas</td></tr></tfoot></table>`;
  for (const id of ['', 'id="teas"']) {
    it(`gives a grid the server's new <table ${id}>, in the visitor's order`, async () => {
      const grid = (names) =>
        `<x-datagrid sortable searchable page-size="2">${table(id, names)}</x-datagrid>`;
      const { stage, find, morph } = await page(grid(NAMES));
      await click(find('th button'));
      await morph(grid([...NAMES, 'Ceylon']));
      expect(shown(stage, 'td')).to.eql(['Assam', 'Ceylon', '4 teas']);
      await click(find('th button'));
      expect(shown(stage, 'td')).to.eql(['Sencha', 'Oolong', '4 teas']);
      expect(stage.querySelectorAll('table, .x-toolbar, nav')).to.have.length(3);
    });
  }

  for (const [how, renew] of [
    ['morphed', (old, markup) => Idiomorph.morph(old, markup)],
    ['swapped', (old, markup) => (old.outerHTML = markup)],
  ]) {
    it(`follows a grid's table that is ${how} by itself`, async () => {
      const { stage, find } = await page(
        `<x-datagrid sort="Name" page-size="2">${table('', NAMES)}</x-datagrid>`,
      );
      renew(find('table'), table('', [...NAMES, 'Ceylon']));
      await settle();
      expect(shown(stage, 'td')).to.eql(['Assam', 'Ceylon', '4 teas']);
      expect(stage.querySelectorAll('td')).to.have.length(5);
    });
  }
});

describe("a page's own script", () => {
  const list = () => mountGuarded(`<x-repeater key-field="id">${ROW}</x-repeater>`, { dataSource: TEAS });

  it("cannot empty a grid's body for good", async () => {
    const grid = await mountGuarded('<x-datagrid key-field="id"></x-datagrid>', { dataSource: TEAS });
    grid.querySelector('tbody').replaceChildren();
    await settle();
    await change(grid, { sort: 'name' });
    expect(texts(grid, 'td:nth-child(2)')).to.eql(NAMES.toSorted());
    expectSilence();
  });

  it('may move, decorate and remove rows', async () => {
    const element = await list();
    const [first, second, third] = element.querySelectorAll('p');
    third.after(first);
    second.classList.add('hot');
    second.append(document.createElement('mark'));
    await settle();
    expect(texts(element, 'p')).to.eql(['Sencha', 'Oolong', 'Assam']);
    await change(element, { dataSource: [TEAS[1], TEAS[2], TEAS[0]] });
    expect([...element.querySelectorAll('p')]).to.eql([second, third, first]);
    expect(element.querySelector('.hot mark')).not.to.equal(null);
    third.remove();
    await settle();
    expect(texts(element, 'p')).to.eql(['Sencha', 'Assam']);
    await change(element, { dataSource: [TEAS[1], { id: 4, name: 'Ceylon' }, TEAS[2], TEAS[0]] });
    expect(texts(element, 'p')).to.eql(['Sencha', 'Ceylon', 'Oolong', 'Assam']);
    first.after(second);
    await change(element, { dataSource: [{ id: 5, name: 'Nilgiri' }] });
    expect(texts(element, 'p')).to.eql(['Nilgiri']);
    expectSilence();
  });

  it('that removes the output whenever it appears gets a warning, and no loop', async () => {
    const element = await list();
    const remove = () => [...element.childNodes].slice(1).forEach((node) => node.remove());
    const observer = new MutationObserver(remove);
    observer.observe(element, { childList: true });
    remove();
    await settle();
    observer.disconnect();
    expect(output.warnings).to.have.length(1);
    expect(output.warnings[0]).to.contain('[output-removed]');
  });
});

it("makes no record of a list's own rows, nor of a nested list's", async () => {
  const records = [];
  const Native = MutationObserver;
  onCleanUp(() => (window.MutationObserver = Native));
  window.MutationObserver = class extends Native {
    constructor(callback) {
      super((batch) => (records.push(...batch), callback(batch)));
    }
    takeRecords() {
      const batch = super.takeRecords();
      records.push(...batch);
      return batch;
    }
  };
  const grid = await mountGuarded(
    '<x-datagrid key-field="id" selection="single"><x-column><template><x-bulleted-list .data-source="{{ [name] }}"></x-bulleted-list></template></x-column></x-datagrid>',
  );
  const repeater = await mountGuarded(
    `<div id="rows"></div><x-repeater for="rows" key-field="id">${ROW}</x-repeater>`,
  );
  for (const dataSource of [
    TEAS,
    TEAS.toReversed(),
    TEAS.map((tea) => ({ ...tea, name: 'New' })),
    TEAS.slice(1),
  ])
    for (const element of [grid, repeater]) await change(element, { dataSource });
  expect(
    records.filter(
      ({ target }) => target.id === 'rows' || ['TBODY', 'UL', '#text'].includes(target.nodeName),
    ),
  ).to.eql([]);
  document.querySelector('#rows p').remove();
  await settle();
  expect(records.map(({ target }) => target.id)).to.include('rows');
});

describe('on a translated page', () => {
  afterEach(expectSilence);
  const renamed = [TEAS[0], { id: 2, name: 'Matcha', stock: 5 }, TEAS[2]];

  for (const [kind, markup, templates] of [
    ['markup', '<template><p>{{ name }}: {{ stock }}</p></template>'],
    ['lit-html', '', { item: litTemplate(({ name, stock }) => html`<p>${name}: ${stock}</p>`) }],
  ]) {
    it(`a new value shows in ${kind}, and the rest stays translated`, async () => {
      const list = await mountGuarded(`<x-repeater key-field="id">${markup}</x-repeater>`, {
        dataSource: TEAS,
        templates,
      });
      await translate(list);
      await change(list, { dataSource: renamed });
      expect(texts(list, 'p')).to.eql(['ASSAM: 3', 'Matcha: 5', 'OOLONG: 8']);
      await translate(list);
      await change(list, { dataSource: TEAS });
      expect(texts(list, 'p')).to.eql(['ASSAM: 3', 'Sencha: 0', 'OOLONG: 8']);
    });
  }

  it('rows and branches that are bare text come and go', async () => {
    const list = await mountGuarded(
      '<x-repeater key-field="id"><template>{{ name }}<template if="!stock">(out)</template>;</template></x-repeater>',
      { dataSource: TEAS },
    );
    await translate(list);
    await change(list, { dataSource: renamed.slice(1).toReversed() });
    expect(text(list)).to.equal('Oolong;Matcha;');
  });

  it('a sentence that was joined into one font, and then turned back, still follows', async () => {
    const list = await mountGuarded(
      '<x-repeater key-field="id"><template><p>{{ stock }} left <b>of</b> {{ name }}</p></template></x-repeater>',
      { dataSource: [TEAS[1]] },
    );
    const [row, font] = [list.querySelector('p'), document.createElement('font')];
    font.append('Sencha: keine');
    row.replaceChildren(font, row.querySelector('b'));
    await settle();
    font.replaceWith('0 left ');
    await settle();
    await change(list, { dataSource: [renamed[1]] });
    expect(text(row)).to.equal('5 left of Matcha');
  });

  it("a grid's total, its selection's text and a facet's counts follow", async () => {
    const grid = await mountGuarded(
      `<x-datagrid id="g" key-field="id" selection="single"><x-column field="stock" total></x-column>
      <x-column><template>{{ $selected ? 'on' : 'off' }}</template></x-column></x-datagrid><x-search-facet for="g" field="name"></x-search-facet>`,
      { dataSource: TEAS },
    );
    await translate(grid.parentNode);
    await click(grid.querySelector('tbody font'));
    expect(texts(grid, 'tbody td:last-child')).to.eql(['on', 'OFF', 'OFF']);
    await click(grid.querySelector('tbody tr:last-of-type font'));
    expect(texts(grid, 'tbody td:last-child')).to.eql(['off', 'OFF', 'on']);
    await change(grid, { dataSource: [...TEAS, { id: 4, name: 'Assam', stock: 10 }] });
    expect(text(grid.querySelector('tfoot'))).to.contain('21');
    expect(texts(grid.parentNode, '.x-count')).to.eql(['2', '1', '1']);
  });
});

describe('a loop whose rows the page has wiped', () => {
  it('lets its row go on when it is emptied', async () => {
    const { warnings, logged } = watchProblems();
    const stage = place(`<x-repeater key-field="id"><template>
      <ul><template each="sizes"><li>{{ $item }}</li></template></ul><p>{{ name }}</p>
    </template></x-repeater>`);
    const list = stage.querySelector('x-repeater');
    list.dataSource = [{ id: 1, name: 'Assam', sizes: ['small', 'large'] }];
    await settle(stage);
    expect(stage.querySelectorAll('li')).to.have.length(2);
    stage.querySelector('ul').replaceChildren();
    list.dataSource = [{ id: 1, name: 'Sencha', sizes: [] }];
    await settle(stage);
    expect([...warnings, ...logged]).to.deep.equal([]);
    expect(shown(stage, 'p')).to.deep.equal(['Sencha']);
  });
});
