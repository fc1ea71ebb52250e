import fc from 'fast-check';
import { change, numbered, repeat, watchProblems } from '../support/lists.js';
import { expect, mount, onCleanUp, place, settle, text, texts, type } from '../support/page.js';

const withIds = (ids) => [...ids].map((id) => ({ id }));

async function mutationsOf(element, action) {
  const records = [];
  const observer = new MutationObserver((batch) => records.push(...batch));
  observer.observe(element, { childList: true, subtree: true, attributes: true, characterData: true });
  await action();
  await settle();
  observer.disconnect();
  return records;
}

function withoutMoveBefore() {
  const original = Object.getOwnPropertyDescriptor(Element.prototype, 'moveBefore');
  delete Element.prototype.moveBefore;
  onCleanUp(() => original && Object.defineProperty(Element.prototype, 'moveBefore', original));
}

describe('a keyed update', () => {
  for (const [after, placed] of [
    ['abcdef', ''],
    ['bcdefa', 'a'],
    ['fabcde', 'f'],
    ['aecdbf', 'eb'],
    ['acef', ''],
    ['abXcdef', 'X'],
    ['XcdYa', 'XYa'],
  ]) {
    it(`from abcdef to ${after} places only "${placed}"`, async () => {
      const repeater = await repeat('<p>{{ id }}</p>', withIds('abcdef'), 'key-field="id"');
      const records = await mutationsOf(repeater, () => (repeater.dataSource = withIds(after)));
      expect(text(repeater)).to.equal(after);
      expect(records.flatMap(({ addedNodes }) => [...addedNodes].map(text)).join('')).to.equal(placed);
    });
  }

  it('writes only the value that changed', async () => {
    const records = numbered(3).map((item) => ({ ...item, n: 1, on: true }));
    const repeater = await repeat(
      '<p title="t{{ id }}" ?hidden="{{ on }}">{{ id }} {{ n }}<template if="on">!</template></p>',
      records,
      'key-field="id"',
    );
    records[1].n = 2;
    const written = await mutationsOf(repeater, () => repeater.dataBind());
    expect(written.map(({ target }) => target.data)).to.deep.equal(['2']);
  });

  it('follows the record itself when there is no key-field, and repeats equal values', async () => {
    const { warnings } = watchProblems();
    const [a, b] = withIds('ab');
    const repeater = await repeat('<p>{{ id }}</p>', [a, b]);
    const row = repeater.querySelector('p');
    await change(repeater, { dataSource: [b, a, a] });
    expect(text(repeater)).to.equal('baa');
    expect(repeater.items[1].find('p')).to.equal(row);
    expect(warnings).to.deep.equal([]);
  });

  it('shows three rows for the keys 1, 1 and undefined, also reversed, and warns once', async () => {
    const { warnings } = watchProblems();
    const records = [{ id: 1, name: 'a' }, { id: 1, name: 'b' }, { name: 'c' }];
    const repeater = await repeat('<p>{{ name }}</p>', records, 'key-field="id"');
    expect(texts(repeater, 'p')).to.deep.equal(['a', 'b', 'c']);
    await change(repeater, { dataSource: records.toReversed() });
    expect(texts(repeater, 'p')).to.deep.equal(['c', 'b', 'a']);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('[duplicate-key]');
  });

  it('takes a key of several fields', async () => {
    const repeater = await repeat(
      '<p>{{ a }}{{ b }}</p>',
      [
        { a: 1, b: 1 },
        { a: 1, b: 2 },
      ],
      'key-field="a, b"',
    );
    const last = repeater.items[1];
    await change(repeater, { dataSource: [{ a: 1, b: 2 }] });
    expect(repeater.items).to.have.ordered.members([last]);
  });

  it('brings $index, $count and $parent up to date in rows whose record is the same', async () => {
    const [a, b] = withIds('ab');
    const repeater = await repeat(
      `<p>{{ id }}{{ $count }}<x-repeater .data-source="{{ [0] }}"><template>{{ $parent.$index }}</template></x-repeater></p>`,
      [a],
    );
    await change(repeater, { dataSource: [b, a] });
    expect(texts(repeater, 'p')).to.deep.equal(['b20', 'a21']);
  });
});

describe('typing in a row', () => {
  const row = '<p><input aria-label="Note"><select><option>x</option><option>y</option></select></p>';

  for (const [situation, prepare, slots] of [
    ['with moveBefore', () => {}, ''],
    ['without moveBefore', withoutMoveBefore, ''],
    ['between alternating templates', () => {}, `<template slot="alternating-item">${row}</template>`],
  ]) {
    it(`keeps focus, caret and text as the row moves up and down, ${situation}`, async () => {
      prepare();
      const repeater = await mount(
        `<x-repeater key-field="id"><template>${row}</template>${slots}</x-repeater>`,
        { dataSource: withIds('abcd') },
      );
      const typedRow = () => repeater.items.find(({ key }) => key === 'c');
      typedRow().find('select').value = 'y';
      typedRow().find('input').focus();
      await type('hello');
      document.activeElement.setSelectionRange(1, 3);
      for (const order of ['cabd', 'abdc', 'dcba', 'abcd']) {
        await change(repeater, { dataSource: withIds(order) });
        expect(document.activeElement).to.equal(typedRow().find('input'));
        expect(document.activeElement).to.include({ value: 'hello', selectionStart: 1, selectionEnd: 3 });
        expect(typedRow().find('select').value).to.equal('y');
      }
      await type('-');
      expect(document.activeElement.value).to.equal('h-lo');
    });
  }

  it("keeps focus inside a row's shadow root, without moveBefore", async () => {
    withoutMoveBefore();
    const repeater = await repeat('<p></p>', withIds('abc'), 'key-field="id"');
    const root = repeater.items[2].find('p').attachShadow({ mode: 'open' });
    root.appendChild(document.createElement('input')).focus();
    await change(repeater, { dataSource: withIds('cab') });
    expect(root.activeElement).to.equal(root.firstChild);
  });

  it("shows a record's new value in a row that also changes template", async () => {
    const controls = '<input .value="{{ v }}"><input type="checkbox" .checked="{{ !v }}">';
    const repeater = await mount(
      `<x-repeater key-field="id"><template>${controls}</template><template slot="alternating-item">${controls}</template></x-repeater>`,
      {
        dataSource: [
          { id: 1, v: 'old' },
          { id: 2, v: '' },
        ],
      },
    );
    await change(repeater, {
      dataSource: [
        { id: 2, v: 'b' },
        { id: 1, v: 'a' },
      ],
    });
    expect(
      repeater.items.map((item) => [item.find('input').value, item.find('[type=checkbox]').checked]),
    ).to.deep.equal([
      ['b', false],
      ['a', false],
    ]);
  });
});

describe('any sequence of changes', () => {
  const SLOTS = {
    header: '<h2>{{ $count }} {{ $page.number }}/{{ $page.count }}</h2>',
    'alternating-item':
      '<template each="tags">{{ $item }}{{ $parent.$index }}</template><template else><hr></template>',
    separator: '<i>{{ $index }}</i>',
    group: '<h3>{{ $group.key }} {{ $group.count }}</h3>',
    footer: "{{ sum($items, 'n') }}",
    empty: 'nothing',
    layout: '<section title="{{ $count }}"><template items></template></section>',
  };
  const ITEMS = [
    '<p>{{ id }}</p>',
    `{{ n }}<p title="{{ n || null }}" ?hidden="{{ n > 1 }}" style="{{ n ? 'top: 0' : null }}">{{ $index }} {{ $key }} {{ $group.count }}</p>`,
    '<template if="n > 1">{{ id }}</template><template else if="n"><b>{{ $count }}</b></template><template each="tags"><u>{{ $item }}</u></template>',
    '<x-repeater .data-source="{{ tags }}"><template>{{ $item }}{{ $parent.n }}{{ $parent.$index }}</template></x-repeater>',
  ];
  const item = fc.record({
    id: fc.option(fc.nat(7)),
    n: fc.nat(2),
    tags: fc.array(fc.constantFrom('x', 'y', 'z'), { maxLength: 3 }),
  });
  const setting = (name, values) => values.map((value) => (list) => (list[name] = value));
  const edit = (...inputs) => {
    const apply = inputs.pop();
    return fc
      .tuple(...inputs)
      .map((given) => (list) => (list.dataSource = apply(list.dataSource ?? [], ...given)));
  };
  const step = fc.oneof(
    edit(fc.option(fc.array(item, { maxLength: 8 })), (_, records) => structuredClone(records)),
    edit(fc.nat(8), item, (records, at, added) => records.toSpliced(at, 0, structuredClone(added))),
    edit(fc.nat(8), (records, at) => records.toSpliced(at, 1)),
    edit(fc.nat(8), (records, at) => [...records.slice(at).toReversed(), ...records.slice(0, at)]),
    item.map((values) => (list) => {
      Object.assign(list.dataSource?.[0] ?? {}, structuredClone(values));
      list.dataBind();
    }),
    setting('sort', fc.constantFrom('', 'n', 'id desc')),
    setting('filter', fc.constantFrom('', 'n > 0')),
    setting('groupBy', fc.constantFrom('', 'n')),
    setting('keyField', fc.constantFrom('', 'id')),
    setting('pageSize', fc.constantFrom(0, 3)),
    setting('pageIndex', fc.nat(2)),
  );

  /** The markup, with attributes in one order. */
  const shapeOf = (node) =>
    node instanceof Element
      ? `<${node.localName} ${[...node.attributes].map(({ name, value }) => `${name}=${value}`).sort()}>${[...node.childNodes].map(shapeOf).join('')}</>`
      : node instanceof Text
        ? node.data
        : '<!>';

  it('leaves the same DOM as a fresh render', async () => {
    watchProblems();
    const stage = place('');
    const create = (markup) => {
      stage.insertAdjacentHTML('beforeend', `<x-repeater key-field="id">${markup}</x-repeater>`);
      return stage.lastChild;
    };
    const scenario = [
      fc.constantFrom(...ITEMS),
      fc.subarray(Object.keys(SLOTS)),
      fc.array(step, { minLength: 6, maxLength: 14 }),
    ];
    await fc.assert(
      fc.asyncProperty(...scenario, async (itemTemplate, slots, steps) => {
        const markup = `<template>${itemTemplate}</template>${slots.map((slot) => `<template slot="${slot}">${SLOTS[slot]}</template>`).join('')}`;
        stage.replaceChildren();
        const list = create(markup);
        for (const apply of steps) {
          apply(list);
          await list.updateComplete;
          const { dataSource, sort, filter, groupBy, keyField, pageSize, pageIndex } = list;
          const fresh = Object.assign(create(markup), {
            dataSource,
            sort,
            filter,
            groupBy,
            keyField,
            pageSize,
            pageIndex,
          });
          await fresh.updateComplete;
          expect(shapeOf(list)).to.equal(shapeOf(fresh));
          fresh.remove();
        }
      }),
      { seed: 20_240_229, numRuns: 200 },
    );
  });
});
