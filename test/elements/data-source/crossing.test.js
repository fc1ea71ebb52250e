// The ways in which a write, its reply, a load and a change of master can cross.
import { fakeServer, gate, reply, restTable } from '../../support/fake-server.js';
import { captureConsole, expect, waitUntil } from '../../support/page.js';
import { failureOf, listOf, mountSource, people } from './support.js';

const MASTER = '<x-parameter name="o" value="A"></x-parameter>';

for (const [kind, attributes] of [
  ['a whole list', 'src="/fake/{o}"'],
  ['a list that the server pages', 'src="/fake/{o}" page-url="/fake/{o}?start={start}&count={count}"'],
]) {
  describe(`a write to ${kind}`, () => {
    /** Two orders, whose lines have the same keys. `hold` delays the next request of one method. */
    async function connect(more = '', lists = listOf()) {
      const orders = {
        A: [
          { id: 1, name: 'A1' },
          { id: 2, name: 'A2' },
        ],
        B: [
          { id: 1, name: 'B1' },
          { id: 2, name: 'B2' },
        ],
      };
      const holds = [];
      const server = fakeServer(async (request) => {
        const held = holds.find((hold) => hold.method === request.method && !hold.isUsed);
        if (held) held.isUsed = true;
        if (held?.when === 'before') await held.opened;
        const response = restTable(orders[request.path.split('/')[1]])(request);
        await held?.opened;
        return response;
      });
      const page = await mountSource(`${attributes} writable ${more}`, { children: MASTER, lists });
      const hold = (method, when) => {
        const held = { ...gate(), method, when };
        holds.push(held);
        return {
          open: held.open,
          reached: () => waitUntil(() => held.isUsed, 'no request', { interval: 1 }),
        };
      };
      const choose = (order) => page.stage.querySelector('x-parameter').setAttribute('value', order);
      const names = (order) => orders[order].map(({ name }) => name);
      return { ...page, server, hold, choose, names };
    }

    it('stays with its list while it waits and the master changes', async () => {
      const { source, hold, choose, names, shown } = await connect();
      const first = hold('PATCH');
      const writes = [
        source.updateRecord(2, { name: 'two' }),
        source.updateRecord(1, { name: 'one' }),
        source.insertRecord({ name: 'three' }),
        source.deleteRecord(2),
      ];
      choose('B');
      expect(await shown()).to.eql(['B1', 'B2']);
      first.open();
      await Promise.all(writes);
      expect([names('A'), names('B'), await shown()]).to.eql([
        ['one', 'three'],
        ['B1', 'B2'],
        ['B1', 'B2'],
      ]);
    });

    it('goes to the list of a record that is still on show while the next list loads', async () => {
      const { source, list, hold, choose, names } = await connect();
      const load = hold('GET');
      choose('B');
      await load.reached();
      const deleted = source.deleteRecord(list.items[0].dataItem);
      load.open();
      await deleted;
      expect([names('A'), names('B')]).to.eql([['A2'], ['B1', 'B2']]);
    });

    it('is not undone by a load that began before it and answers after it', async () => {
      const { source, hold, shown } = await connect();
      const [write, load] = [hold('PATCH', 'before'), hold('GET')];
      const written = source.updateRecord(1, { name: 'one' });
      await write.reached();
      source.reload();
      await load.reached();
      write.open();
      await written;
      load.open();
      expect(await shown()).to.eql(['one', 'A2']);
    });

    it('shows at once in the copy that a load has put in its place', async () => {
      const { source, list, hold, shown } = await connect();
      const write = hold('PATCH', 'before');
      const written = source.updateRecord(1, { name: 'one' });
      await write.reached();
      source.reload();
      await shown();
      hold('GET');
      write.open();
      await written;
      expect(list.items[0].dataItem.name).to.equal('one');
    });

    it('keeps the saved changes of a batch on show while the rest are on their way', async () => {
      const { source, hold, shown } = await connect('batch');
      await source.insertRecord({ name: 'three' });
      await source.updateRecord(1, { name: 'one' });
      await source.deleteRecord(2);
      const [update, load, last] = [hold('PATCH', 'before'), hold('GET'), hold('DELETE')];
      const saved = source.save();
      await update.reached();
      source.reload();
      await load.reached();
      update.open();
      await last.reached();
      load.open();
      expect(await shown()).to.eql(['one', 'three']);
      last.open();
      await saved;
      expect(await shown()).to.eql(['one', 'three']);
    });

    it('sends the values as they were at the call', async () => {
      const { source, names } = await connect();
      const values = { name: 'two' };
      const writes = [source.updateRecord(1, { name: 'one' }), source.updateRecord(2, values)];
      values.name = 'later';
      await Promise.all(writes);
      expect(names('A')).to.eql(['one', 'two']);
    });
  });
}

describe('a batch under a master in the query string', () => {
  for (const paging of ['', 'page-url="/fake/lines?order={o}&start={start}"']) {
    it(`shows and saves its changes only in their own list ${paging}`, async () => {
      const line = (order) => ({ id: 1, name: `${order}1` });
      const server = fakeServer(({ method, query }) =>
        method === 'GET' ? reply(200, [line(query.get('order'))], { 'x-total-count': 1 }) : reply(204),
      );
      const { stage, source, shown } = await mountSource(
        `src="/fake/lines?order={o}" ${paging} batch key-field="id"`,
        { children: MASTER },
      );
      await source.updateRecord(1, { name: 'one' });
      await source.insertRecord({ name: 'new' });
      stage.querySelector('x-parameter').value = 'B';
      expect(await shown()).to.eql(['B1']);
      await source.deleteRecord(1);
      expect(source.changes.map(({ state, record }) => `${state} ${record.name}`)).to.eql([
        'modified one',
        'added new',
        'deleted B1',
      ]);
      stage.querySelector('x-parameter').value = 'A';
      expect(await shown()).to.have.members(['one', 'new']);
      expect(server.writes()).to.eql([]);
    });
  }
});

describe('a record that is no longer in hand', () => {
  it('is saved after many other pages have been seen', async () => {
    const rows = Array.from({ length: 15 }, (_, at) => ({ id: at + 1, name: 'old' }));
    fakeServer(restTable(rows));
    const { source } = await mountSource(
      'src="/fake/t" page-url="/fake/t?start={start}&count={count}" writable',
      { lists: '' },
    );
    for (let start = 0; start < rows.length; start++) await source.select({ start, count: 1 });
    await source.updateRecord(1, { name: 'new' });
    expect(rows[0].name).to.equal('new');
  });

  it('is saved although a refresh has failed', async () => {
    captureConsole();
    const rows = people();
    let isDown = false;
    fakeServer((request) => (isDown && request.method === 'GET' ? reply(500) : restTable(rows)(request)));
    const { source, shown } = await mountSource('src="/fake/t" writable');
    isDown = true;
    source.reload();
    expect(await shown()).to.eql(['http-error']);
    await source.updateRecord(1, { name: 'Adele' });
    expect(rows[0].name).to.equal('Adele');
  });

  it('is refused once a refresh shows that it is gone', async () => {
    const rows = people();
    const server = fakeServer(restTable(rows));
    const { source, shown } = await mountSource('src="/fake/t" writable');
    const [ada] = source.records;
    rows.shift();
    source.reload();
    await shown();
    expect((await failureOf(source.updateRecord(ada, { name: 'Adele' }))).code).to.equal('unknown-key');
    expect(server.writes()).to.eql([]);
  });

  it('is never addressed by the key that stood in for its own', async () => {
    const server = fakeServer(restTable(people(), { answer: () => undefined }));
    const { source } = await mountSource(
      'src="/fake/t" page-url="/fake/t?start={start}&count={count}" writable',
    );
    const added = await source.insertRecord({ name: 'Di' });
    expect((await failureOf(source.deleteRecord(added))).code).to.equal('unknown-key');
    expect(server.writes()).to.have.length(1);
  });
});
