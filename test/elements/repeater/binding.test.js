import { change, numbered, repeat } from '../../support/lists.js';
import { expect, mount, place, record, replyUrl, settle, text, waitUntil } from '../../support/page.js';

const SLOTS =
  '<template>{{ id }}</template><template slot="empty">empty</template><template slot="loading">loading</template>';
const named = (events) => events.map(({ type, detail }) => [type, detail.item?.key].join(' ').trim());

describe('the data of a list', () => {
  for (const [kind, dataOf, attributes] of [
    ['a Set', () => new Set(numbered(2))],
    ['a generator', () => numbered(2).values()],
    ['a promise', async () => numbered(2)],
    ['an object with one list of records', () => ({ total: 2, tags: ['a'], errors: [], rows: numbered(2) })],
    ['a member', () => ({ a: { rows: numbered(2) }, b: numbered(5) }), 'member="a.rows"'],
  ]) {
    it(`may be ${kind}, and lasts through dataBind()`, async () => {
      const repeater = await repeat('{{ id }}', dataOf(), attributes);
      repeater.dataBind();
      await repeater.updateComplete;
      expect(text(repeater)).to.equal('12');
    });
  }

  it('may be one record', async () => {
    expect(text(await repeat('{{ id }}', { id: 7, tags: ['a'] }))).to.equal('7');
  });

  it('may be a Map, whose keys are the keys', async () => {
    const repeater = await repeat('{{ key }}={{ value }}', new Map([['a', 1]]));
    expect([text(repeater), repeater.dataKeys]).to.deep.equal(['a=1', ['a']]);
  });

  it('may be inline, also in a nested list, and follows an edit', async () => {
    const repeater =
      await mount(`<x-repeater><script type="application/json">[1]</script><template>{{ $item }}
      <x-repeater><script type="application/json">[{"a":{"b":"x"}}]</script><template>{{ a.b }}</template></x-repeater></template></x-repeater>`);
    expect(text(repeater)).to.equal('1 x');
    await change(repeater.querySelector('script'), { textContent: '[2]' });
    expect(text(repeater)).to.equal('2 x');
  });

  it('comes from the latest src, whichever answers first', async () => {
    const repeater = place(
      `<x-repeater src="${replyUrl([{ id: 'slow' }], { delay: 100 })}">${SLOTS}</x-repeater>`,
    ).firstChild;
    await waitUntil(() => text(repeater) === 'loading', '', { interval: 1 });
    await change(repeater, { src: replyUrl([{ id: 'fast' }]) });
    await fetch(replyUrl('', { delay: 150 }));
    expect(text(repeater)).to.equal('fast');
  });

  it('is fetched again by reload(), but not by sorting, dataBind() or a move', async () => {
    const requests = record(document, 'data-request');
    const repeater = await repeat('{{ id }}', undefined, `src="${replyUrl(numbered(2))}"`);
    repeater.dataBind();
    repeater.parentElement.append(repeater);
    await change(repeater, { sort: 'id desc' });
    expect([text(repeater), requests.length]).to.deep.equal(['21', 1]);
    repeater.reload();
    await settle();
    expect(requests).to.have.length(2);
  });

  it('is read again when the same array is set, also while the list is off the page', async () => {
    const records = numbered(1);
    const repeater = await repeat('{{ id }}', records, 'sort="id"');
    const stage = repeater.parentElement;
    repeater.remove();
    records.push({ id: 2 });
    repeater.dataSource = records;
    await repeater.updateComplete;
    stage.append(repeater);
    await settle();
    expect(text(repeater)).to.equal('12');
  });
});

describe('the states of a list', () => {
  it('go from a placeholder through loading to empty, rows and nothing', async () => {
    const repeater = await mount(`<x-repeater><p>wait</p>${SLOTS}</x-repeater>`);
    expect(text(repeater)).to.equal('wait');
    const { promise, resolve } = Promise.withResolvers();
    repeater.dataSource = promise;
    await Promise.resolve();
    await waitUntil(() => text(repeater) === 'loading');
    resolve([]);
    await repeater.updateComplete;
    expect(text(repeater)).to.equal('empty');
    await change(repeater, { dataSource: numbered(2) });
    expect(text(repeater)).to.equal('12');
    await change(repeater, { dataSource: null });
    expect(text(repeater)).to.equal('');
  });

  it('change within a microtask, once for several properties', async () => {
    const repeater = await repeat('{{ id }}', []);
    const binds = record(repeater, 'data-bound');
    Object.assign(repeater, { dataSource: numbered(3), sort: 'id desc', pageSize: 2 });
    await Promise.resolve();
    expect([text(repeater), binds.length]).to.deep.equal(['32', 1]);
  });

  it('are not doubled in a copy of the rendered markup', async () => {
    const repeater = await mount(
      `<x-repeater><script type="application/json">[{ "id": 1 }]</script>${SLOTS}</x-repeater>`,
    );
    expect(text(await mount(repeater.outerHTML))).to.equal('1');
  });
});

describe('the events of a bind', () => {
  const EVENTS = ['data-binding', 'item-created', 'item-data-bound', 'data-bound'];

  it('bubble, except those for each row', async () => {
    const events = record(document, ...EVENTS);
    await repeat('{{ id }}', undefined, `src="${replyUrl(numbered(2))}"`);
    expect(named(events)).to.deep.equal(['data-binding', 'data-bound']);
    expect(events[1]).to.deep.include({ composed: true, detail: { count: 2 } });
  });

  it('leave out a reused row, unless its record changed or dataBind() was called', async () => {
    const [first, second] = numbered(2);
    const repeater = await repeat('{{ id }}', [first, second], 'key-field="id"');
    const events = record(repeater, 'item-created', 'item-data-bound');
    await change(repeater, { dataSource: [{ id: 3 }, { id: 2 }, first] });
    expect(named(events.splice(0))).to.deep.equal([
      'item-created 3',
      'item-data-bound 3',
      'item-data-bound 2',
    ]);
    repeater.dataBind();
    await settle();
    expect(named(events)).to.deep.equal(['item-data-bound 3', 'item-data-bound 2', 'item-data-bound 1']);
  });

  it('let a listener give the data, and give each nested list its own', async () => {
    const repeater = place(
      '<x-repeater><template>{{ id }}<x-repeater><template>{{ $item }}</template></x-repeater></template></x-repeater>',
    ).firstChild;
    const events = record(repeater, 'data-binding');
    repeater.addEventListener(
      'data-binding',
      ({ target }) => target === repeater && (repeater.dataSource = numbered(2)),
    );
    repeater.addEventListener('item-data-bound', ({ detail: { item } }) => {
      item.find('x-repeater').dataSource = [item.nodes.every((node) => node.isConnected) ? 'in' : 'out'];
    });
    await repeater.updateComplete;
    expect(text(repeater)).to.equal('1in2in');
    expect(events.filter(({ target }) => target === repeater)).to.have.length(1);
  });
});
