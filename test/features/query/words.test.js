import { format } from '../../../src/format/format.ts';
import { watchProblems } from '../../support/lists.js';
import { expect, mount, record, replyUrl, settle } from '../../support/page.js';
import { found, ids, mountList, teas } from './support.js';

describe('query', () => {
  const CASES = {
    tea: [1, 5],
    'TEA kenya': [1],
    'creme BRULEE': [1],
    plaín: [5],
    strasse: [4],
    '(no.': [4],
    '.*': [],
    'gift box': [2, 3],
    '"gift box"': [2],
    'tea -plain': [1],
    '-tea -box': [4],
    'origin:ken': [1, 3],
    'name:kenya': [],
    '-origin:kenya box': [2],
    'nosuch:tea': [],
    teakenya: [],
    sweet: [1],
    '  ': [1, 2, 3, 4, 5],
    '\u0301': [1, 2, 3, 4, 5],
  };
  for (const tag of ['x-repeater', 'x-datagrid']) {
    it(`finds every word somewhere in a record of an ${tag}`, async () => {
      const list = await mountList('', { tag });
      for (const [query, wanted] of Object.entries(CASES))
        expect(await found(list, { query }), query).to.eql(wanted);
    });
  }

  it('finds a value as it is shown and as it is stored', async () => {
    const list = await mountList('', { inside: '<x-field name="price" format="c"></x-field>' });
    const cases = {
      '$1,250.50': [1],
      1250.5: [1],
      '12.00': [2],
      '3/5/2024': [1],
      '2024-11': [2],
      yes: [1, 4],
    };
    for (const [query, wanted] of Object.entries(cases))
      expect(await found(list, { query }), query).to.eql(wanted);
  });

  it('finds what plain formatting of every value would find', async () => {
    let seed = 7;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const number = () => ((random(2) ? 1 : -1) * random(10 ** (1 + random(7)))) / 10 ** random(5);
    const time = () =>
      new Date(
        Date.UTC(1999 + random(30), random(12), random(2) ? 1 : random(31), random(24), random(60)),
      ).toISOString();
    const patterns = [
      ...['c', 'n0', 'n3', 'p1', '00000', 'e2', 'x', '#,##0.0 kg', '0.0;(0.0);nil', 'No. 7-{0:n1}'].map(
        (pattern) => [pattern, number],
      ),
      ...['d', 'D', 'g', 'yyyyMMdd', 'MMM yy'].map((pattern) => [pattern, time]),
    ];
    for (const [pattern, make] of patterns) {
      const dataSource = Array.from({ length: 60 }, (_, id) => ({ id, value: make() }));
      dataSource.push({ id: 60, value: make === time ? time() : 999.996 });
      const inside = `<x-field name="value" format="${pattern}"></x-field>`;
      const list = await mountList('search-fields="value" page-size="1"', {
        tag: 'x-repeater',
        inside,
        dataSource,
      });
      const plain = (text) => text.normalize('NFKD').toLowerCase();
      const texts = dataSource.map(({ value }) =>
        [`${value}`, format(value, pattern, { culture: 'en-US' })].map(plain),
      );
      for (let round = 0; round < 80; round++) {
        const text = texts[round % 61][random(4) ? 1 : 0];
        const start = random(text.length);
        const word = text.slice(start, start + 1 + random(9)).trim();
        list.query = `"${word}"`;
        await list.updateComplete;
        const wanted = [...texts.keys()].filter((id) => texts[id].some((other) => other.includes(word)));
        expect(ids(list), `${word} as ${pattern}`).to.eql(wanted);
      }
      list.remove();
    }
  });

  it("searches a grid's visible columns, by field or by header", async () => {
    const inside = `<x-column field="name" header="Product"></x-column><x-column field="origin" hidden></x-column>
      <x-column header="Double" value="price * 2"></x-column>`;
    const list = await mountList('', { inside });
    expect(await found(list, { query: 'product:plain' })).to.eql([5]);
    expect(await found(list, { query: 'double:24' })).to.eql([2]);
    expect(await found(list, { query: 'kenya' })).to.eql([]);
    list.querySelector('[hidden]').hidden = false;
    expect(await found(list, {})).to.eql([1, 3]);
  });

  it('leaves hidden fields out, even by name, unless search-fields has them', async () => {
    const list = await mountList('', {
      tag: 'x-repeater',
      inside: '<x-field name="origin" hidden></x-field>',
    });
    expect(await found(list, { query: 'kenya' })).to.eql([]);
    expect(await found(list, { query: 'origin:kenya' })).to.eql([]);
    expect(await found(list, { searchFields: 'origin, tags' })).to.eql([1, 3]);
    expect(await found(list, { searchFields: 'origin tags', query: 'green' })).to.eql([2, 5]);
  });

  it('warns of a search field that no record has', async () => {
    const { warnings } = watchProblems();
    await mountList('search-fields="nmae" query="tea"');
    expect(warnings.join()).to.include('no field "nmae" in search-fields');
  });

  it("sees a look-up's text, and filters by its key", async () => {
    const list = await mountList('query="zoe"', {
      inside: '<x-field name="buyer" lookup="people" text-field="name"></x-field>',
      beside: `<x-data-source id="people" key-field="id"><script type="application/json">
        [{ "id": 71, "name": "Zoë" }, { "id": 72, "name": "Abe" }]</script></x-data-source>`,
      dataSource: [
        { id: 1, buyer: 72 },
        { id: 2, buyer: 71 },
      ],
    });
    expect(ids(list)).to.eql([2]);
    expect(await found(list, { query: '71' })).to.eql([]);
    expect(await found(list, { query: '', filters: { buyer: { contains: 'abe' } } })).to.eql([1]);
    expect(await found(list, { filters: { buyer: { values: [71] } } })).to.eql([2]);
  });

  it('works within filter, sort and group-by', async () => {
    const list = await mountList('filter="id != 5" sort="price desc" group-by="origin" query="-strasse"');
    expect(ids(list)).to.eql([2, 1, 3]);
    expect(await found(list, { sort: 'price', query: 'kenya' })).to.eql([3, 1]);
    expect(list.items[0].group.count).to.equal(2);
  });

  it('sees records that changed in place after dataBind, and odd text', async () => {
    const list = await mountList('query="tea"');
    list.dataSource[2].name = 'a\0b\0 tea';
    list.dataBind();
    expect(await found(list, {})).to.eql([1, 3, 5]);
  });

  it('goes to the first page, and then raises query-changed', async () => {
    const list = await mountList('page-size="1" page-index="1" query="tea"');
    expect(list.dataKeys).to.eql([5]);
    const events = record(list, 'query-changed');
    await found(list, { query: 'box' });
    expect(list.dataKeys).to.eql([2]);
    expect(events.map(({ detail }) => detail)).to.eql([{ query: 'box', filters: {} }]);
  });

  it('does not fetch the file again for the first search, nor become another list', async () => {
    const list = await mount(`<x-datagrid src="${replyUrl(teas())}"></x-datagrid>`);
    const { identity } = list.boundList;
    const requests = record(list, 'data-request');
    expect(await found(list, { query: 'tea' })).to.eql([1, 5]);
    expect(requests).to.eql([]);
    expect(list.boundList.identity).to.equal(identity);
  });

  it('never shows the records that a starting query leaves out', async () => {
    const counts = record(document, 'data-bound');
    await mountList('query="tea"');
    await settle();
    expect(counts.map(({ detail }) => detail.count)).to.eql([2]);
  });
});
