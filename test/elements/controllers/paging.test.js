import { change, numbered, watchProblems } from '../../support/lists.js';
import { click, expect, mount, record, settle, texts } from '../../support/page.js';

const BUTTONS = ['first', 'previous', 'next', 'last', '1', 'sideways']
  .map((target) => `<button data-command="page" data-argument="${target}">${target}</button>`)
  .join('');

const paged = (dataSource, attributes = '') =>
  mount(
    `<x-repeater page-size="2" key-field="id" ${attributes}><template><p>{{ id }}</p></template>
      <template slot="footer"><output>{{ $page.number }}/{{ $page.count }} of {{ $count }}</output>${BUTTONS}
        <button data-command="sort" data-argument="id">id</button></template></x-repeater>`,
    { dataSource },
  );
const shown = (repeater) => texts(repeater, 'p, output').join(' ');

async function go(repeater, argument) {
  await click(repeater.querySelector(`[data-argument="${argument}"]`));
  return shown(repeater);
}

/** A source that pages and sorts as a server does, and notes what it was asked. */
function serverOf(length, { hasTotal = true } = {}) {
  return {
    requests: [],
    records: numbered(length),
    async select({ start, count, sort }) {
      this.requests.push({ start, count, sort });
      const ordered = sort === 'id desc' ? this.records.toReversed() : this.records;
      return { records: ordered.slice(start, start + count), total: hasTotal ? ordered.length : undefined };
    },
  };
}

for (const [kind, dataOf] of Object.entries({ 'an array': numbered, 'a source with a total': serverOf })) {
  describe(`paging ${kind}`, () => {
    it('follows the page command, stops at both ends, and says when the page changed', async () => {
      const repeater = await paged(dataOf(5));
      const events = record(document, 'page-changed');
      expect(await go(repeater, 'previous')).to.equal('1 2 1/3 of 5');
      expect(await go(repeater, 'next')).to.equal('3 4 2/3 of 5');
      expect(await go(repeater, 'last')).to.equal('5 3/3 of 5');
      expect(await go(repeater, 'next')).to.equal('5 3/3 of 5');
      expect(await go(repeater, '1')).to.equal('3 4 2/3 of 5');
      expect(await go(repeater, 'first')).to.equal('1 2 1/3 of 5');
      expect(events.map(({ detail }) => detail.pageIndex)).to.deep.equal([1, 2, 1, 0]);
    });

    it('keeps focus on the button that was pressed', async () => {
      const repeater = await paged(dataOf(5));
      await go(repeater, 'next');
      expect(document.activeElement.textContent).to.equal('next');
    });

    it('clamps the index when the data shrinks', async () => {
      const repeater = await paged(dataOf(9), 'page-index="4"');
      expect(repeater.dataKeys).to.deep.equal([9]);
      await change(repeater, { dataSource: dataOf(3) });
      expect([shown(repeater), repeater.pageIndex, repeater.pageCount]).to.deep.equal(['3 2/2 of 3', 1, 2]);
      await change(repeater, { dataSource: dataOf(0) });
      expect([repeater.pageIndex, repeater.pageCount]).to.deep.equal([0, 0]);
    });

    it('turns the order round on the sort command, from the first page', async () => {
      const repeater = await paged(dataOf(5), 'sort="id" page-index="1"');
      const events = record(document, 'sort-changed');
      expect(await go(repeater, 'id')).to.equal('5 4 1/3 of 5');
      expect(await go(repeater, 'id')).to.equal('1 2 1/3 of 5');
      expect(events.map(({ detail }) => detail.sort)).to.deep.equal(['id desc', 'id']);
    });
  });
}

describe('paging', () => {
  it('keeps page-index until late data arrives', async () => {
    const repeater = await paged(null, 'page-index="1"');
    await change(repeater, { dataSource: Promise.resolve(numbered(5)) });
    expect(repeater.dataKeys).to.deep.equal([3, 4]);
  });

  it('reads a size or index that is no whole number as 0', async () => {
    const repeater = await paged(numbered(3), 'page-index="-2"');
    expect(repeater.dataKeys).to.deep.equal([1, 2]);
    repeater.setAttribute('page-size', 'many');
    await settle();
    expect(repeater.dataKeys).to.deep.equal([1, 2, 3]);
  });

  it('names an argument that is no page', async () => {
    const problems = watchProblems();
    await go(await paged(numbered(3)), 'sideways');
    expect(problems.message).to.include('"sideways" is not a page');
  });
});

describe('a custom DataSource', () => {
  it('is asked once for each page', async () => {
    const server = serverOf(5);
    await go(await paged(server, 'sort="id desc"'), 'next');
    expect(server.requests).to.deep.equal([0, 2].map((start) => ({ start, count: 2, sort: 'id desc' })));
  });

  it('with no total has a next page until a short one comes', async () => {
    const repeater = await paged(serverOf(5, { hasTotal: false }));
    expect(repeater.page).to.include({ count: 2, isCountExact: false });
    await go(repeater, 'next');
    expect(await go(repeater, 'next')).to.equal('5 3/3 of 5');
    expect(repeater.page.isCountExact).to.equal(true);
  });

  it('with no total stays on a full last page', async () => {
    const server = serverOf(4, { hasTotal: false });
    const repeater = await paged(server, 'page-index="1"');
    const events = record(document, 'page-changed');
    expect(await go(repeater, 'next')).to.equal('3 4 2/2 of 4');
    const asked = server.requests.length;
    await go(repeater, 'next');
    expect([server.requests.length, events.length]).to.deep.equal([asked, 0]);
  });

  for (const [length, keys] of [
    [0, []],
    [1, [1]],
    [14, [13, 14]],
    [777, [777]],
  ]) {
    it(`with no total finds the last of ${length} records from page 1,000 in a few requests`, async () => {
      const server = serverOf(length, { hasTotal: false });
      expect((await paged(server, 'page-index="1000"')).dataKeys).to.deep.equal(keys);
      expect(server.requests.length).to.be.below(15);
    });
  }

  it('is believed when it says that no page follows', async () => {
    expect((await paged({ select: () => ({ records: numbered(2), hasMore: false }) })).pageCount).to.equal(1);
  });

  it('that gives everything is sorted and paged by the list', async () => {
    expect(shown(await paged({ select: () => ({ records: numbered(5) }) }, 'sort="id desc"'))).to.equal(
      '5 4 1/3 of 5',
    );
  });

  it('has an overtaken request aborted, and its late answer ignored', async () => {
    const problems = watchProblems();
    const calls = [];
    const server = serverOf(9);
    const repeater = await paged(server);
    server.select = ({ signal }) => new Promise((resolve) => calls.push({ signal, resolve }));
    for (const index of [1, 2]) {
      repeater.pageIndex = index;
      await new Promise((resolve) => setTimeout(resolve));
    }
    expect(shown(repeater)).to.equal('1 2 1/5 of 9');
    calls[1].resolve({ records: [{ id: 'new' }], total: 9 });
    await settle();
    calls[0].resolve({ records: [{ id: 'old' }], total: 9 });
    await settle();
    expect(repeater.dataKeys).to.deep.equal(['new']);
    expect(calls.map(({ signal }) => signal.aborted)).to.deep.equal([true, false]);
    expect(problems.codes).to.deep.equal([]);
  });

  it('is read again when it announces a change, until the list leaves', async () => {
    const listeners = new Set();
    const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener));
    const server = { ...serverOf(1), subscribe };
    const repeater = await paged(server);
    server.records = numbered(2);
    for (const listener of listeners) listener();
    await settle();
    expect(repeater.dataKeys).to.deep.equal([1, 2]);
    repeater.remove();
    expect(listeners.size).to.equal(0);
  });

  it('cannot have one page filtered as if it were all', async () => {
    const problems = watchProblems();
    await paged(serverOf(5), 'filter="id > 3"');
    expect(problems.codes).to.deep.equal(['filter-on-server-page']);
  });
});
