import { startApi } from '../../support/api.js';
import { captureConsole, expect, record, replyUrl } from '../../support/page.js';
import { failureOf, listOf, mountSource, people, placeSource } from './support.js';

const summary = (source) => source.changes.map(({ state, key }) => `${state} ${key}`);
const names = (records) => records.map(({ name }) => name);

describe('<x-data-source> writing in memory', () => {
  it('inserts, updates and deletes in the array that it was given', async () => {
    const records = people();
    const { source, shown } = await mountSource('key-field="id"', { records });
    const events = record(source, 'data-changed');
    expect(await source.insertRecord({ name: 'Di' })).to.eql({ name: 'Di', id: 4 });
    await source.updateRecord('2', { name: 'Bob' });
    await source.deleteRecord(1);
    expect(await shown()).to.eql(['Bob', 'Cy', 'Di']);
    expect(names(records)).to.eql(['Bob', 'Cy', 'Di']);
    expect(events.map(({ detail }) => `${detail.action} ${detail.key}`)).to.eql([
      'insert 4',
      'update 2',
      'delete 1',
    ]);
  });

  it('waits for the file before it writes, and spells new fields as the file does', async () => {
    const { source } = placeSource(
      `src="${replyUrl('ID,Unit Price\n7,2.5', { type: 'text/csv' })}" key-field="id"`,
      { lists: '' },
    );
    await source.insertRecord({ unitPrice: 3 });
    expect(source.records).to.eql([
      { ID: 7, 'Unit Price': 2.5 },
      { ID: 8, 'Unit Price': 3 },
    ]);
  });

  it('gives a new record a key like the others', async () => {
    const { source } = await mountSource('key-field="id"', {
      records: [{ id: '0099' }, { id: '0007' }],
      lists: '',
    });
    expect(await source.insertRecord({})).to.eql({ id: '0100' });
    source.records = [{ id: 'ada' }];
    expect((await source.insertRecord({})).id).to.match(/^[\da-f]{16}$/);
  });

  it('takes the record itself as the key, and asks for key-field for any other', async () => {
    const { source, list, shown } = await mountSource('', { records: people() });
    await source.deleteRecord(list.dataKeys[0]);
    expect(await shown()).to.eql(['Bo', 'Cy']);
    expect((await failureOf(source.deleteRecord(2))).message).to.contain(
      'Put key-field on the <x-data-source>',
    );
  });

  it('finds a record by a composite key', async () => {
    const { source, list, shown } = await mountSource('key-field="id, name"', { records: people() });
    await source.deleteRecord(list.dataKeys[0]);
    await source.deleteRecord([3, 'Cy']);
    expect(await shown()).to.eql(['Bo']);
    expect((await failureOf(source.insertRecord({ id: 9 }))).code).to.equal('missing-key');
  });

  it('changes nothing when a write is refused', async () => {
    const records = people();
    const { source } = await mountSource('key-field="id"', {
      records,
      children: '<x-field name="age" readonly></x-field>',
    });
    const failures = await Promise.all(
      [
        source.updateRecord(1, { name: 'X', extra: 1, age: 1 }),
        source.updateRecord(1, { name: 'X', id: 2 }),
        source.updateRecord(1, { id: null }),
        source.insertRecord({ id: 3 }),
        source.deleteRecord(9),
      ].map(failureOf),
    );
    expect(failures.map(({ code }) => code)).to.eql([
      'read-only',
      'duplicate-key',
      'missing-key',
      'duplicate-key',
      'unknown-key',
    ]);
    expect(records).to.eql(people());
  });

  it('never guesses which member a change is for', async () => {
    const records = { cats: [{ id: 1, name: 'Tom' }], dogs: [{ id: 1, name: 'Rex' }] };
    const { source, shown } = await mountSource('key-field="id"', {
      records,
      lists: listOf('member="cats"') + listOf('member="dogs"'),
    });
    expect((await failureOf(source.deleteRecord(1))).code).to.equal('ambiguous-member');
    await source.updateRecord(1, { name: 'Fido' }, 'dogs');
    expect([await shown(0), await shown(1)]).to.eql([['Tom'], ['Fido']]);
  });
});

describe('<x-data-source batch>', () => {
  async function withChanges(attributes, options) {
    const lists = listOf() + listOf('row-state="added modified"') + listOf('row-state="deleted"');
    const page = await mountSource(`key-field="id" batch ${attributes}`, { lists, ...options });
    await page.source.updateRecord(1, { name: 'Adele', age: 36, 'address.city': 'York' });
    await page.source.deleteRecord(2);
    await page.source.insertRecord({ name: 'Di' });
    return page;
  }

  it('shows changes by row state until they are saved', async () => {
    const { source, shown } = await withChanges('', { records: people() });
    expect([await shown(0), await shown(1), await shown(2)]).to.eql([
      ['Adele', 'Cy', 'Di'],
      ['Adele', 'Di'],
      ['Bo'],
    ]);
    expect(summary(source)).to.eql(['modified 1', 'deleted 2', 'added 4']);
    expect(source.changes[0]).to.deep.include({
      values: { name: 'Adele', 'address.city': 'York' },
      oldValues: { name: 'Ada', 'address.city': 'Leeds' },
    });
    await source.save();
    expect([await shown(0), await shown(1), await shown(2)]).to.eql([['Adele', 'Cy', 'Di'], [], []]);
    expect(names(source.records)).to.eql(['Adele', 'Cy', 'Di']);
  });

  it('puts everything back on rejectChanges()', async () => {
    const { source, shown } = await withChanges('', { records: people() });
    await source.updateRecord(3, { 'address.city': 'Oslo', extra: true, id: 30 });
    await source.deleteRecord(30);
    await source.rejectChanges();
    expect(source.records).to.eql(people());
    expect(source.changes).to.eql([]);
    expect(await shown()).to.eql(['Ada', 'Bo', 'Cy']);
  });

  it('drops changes that cancel out', async () => {
    const { source } = await withChanges('', { records: people() });
    await source.updateRecord(1, { name: 'Ada', 'address.city': 'Leeds' });
    await source.updateRecord(4, { name: 'Dina' });
    expect(summary(source)).to.eql(['deleted 2', 'added 4']);
    await source.deleteRecord(4);
    expect(summary(source)).to.eql(['deleted 2']);
  });

  it('sends nothing until save(), and takes the key that the server gives', async () => {
    const api = await startApi({ people: people() });
    const { source } = await withChanges(`src="${api.url}/people" writable`);
    expect(await api.requests()).to.eql(['GET /people']);
    await source.save();
    expect((await api.log()).slice(1).map(({ method, url }) => `${method} ${url}`)).to.eql([
      'GET /people/1',
      'PATCH /people/1',
      'DELETE /people/2',
      'POST /people',
    ]);
    expect(source.records).to.eql((await api.data()).people);
    expect(source.records.at(-1)).to.eql({ id: 4, name: 'Di' });
  });

  it('keeps pending changes over a reload', async () => {
    const api = await startApi({ people: people() });
    const { source, shown } = await withChanges(`src="${api.url}/people" writable`);
    await fetch(`${api.url}/people/3`, { method: 'DELETE' });
    source.reload();
    expect([await shown(0), await shown(2)]).to.eql([['Adele', 'Di'], ['Bo']]);
    await source.rejectChanges();
    expect(await shown()).to.eql(['Ada', 'Bo']);
  });

  for (const [fault, step, code] of [
    ['an error', { status: 500 }, 'http-error'],
    ['429', { status: 429, headers: { 'retry-after': '0' } }, 'http-error'],
    ['a hang', { hang: true }, 'timeout'],
    ['a dropped connection', { drop: true }, 'network-error'],
    ['a login page', { body: '<html>Log in</html>' }, 'html-instead-of-data'],
  ]) {
    it(`keeps the change that met ${fault}, and saves it the next time`, async () => {
      captureConsole();
      const api = await startApi({ people: people() });
      const { source, shown } = await withChanges(`src="${api.url}/people" writable`);
      const events = record(source, 'data-error');
      await api.script({}, {}, step);
      const [, failure] = await Promise.all([step.hang && api.timeOutAt(4), failureOf(source.save())]);
      expect(failure.message).to.contain('1 of 3 changes could not be saved');
      expect(events.map(({ detail }) => detail.error.code)).to.eql(['save-failed']);
      expect(source.changes.map(({ state, error }) => [state, error.code])).to.eql([['deleted', code]]);
      expect(await shown(2)).to.eql(['Bo']);
      expect(await api.requests()).to.have.length(5);
      await source.save();
      expect(names((await api.data()).people)).to.eql(['Adele', 'Cy', 'Di']);
    });
  }

  it('keeps an edit that is made while a save is on its way', async () => {
    const api = await startApi({ people: people() });
    const { source, shown } = await withChanges(`src="${api.url}/people" writable`);
    await api.script({ delay: 100 });
    const standIn = source.changes[2].key;
    await Promise.all([
      source.save(),
      source.save(),
      source.updateRecord(1, { name: 'Later' }),
      source.updateRecord(standIn, { name: 'Dina' }),
    ]);
    expect(summary(source)).to.eql(['modified 1', 'modified 4']);
    expect(await shown()).to.eql(['Later', 'Cy', 'Dina']);
    expect(await api.requests()).to.have.length(5);
  });
});

describe('<x-data-source writable>', () => {
  async function connect(data = people()) {
    const api = await startApi({ people: data });
    return { api, ...(await mountSource(`src="${api.url}/people?_sort=id" writable`)) };
  }

  it('keeps the other fields of a nested object', async () => {
    const { api, source } = await connect();
    await source.updateRecord(1, { 'address.city': 'York' });
    expect((await api.data()).people[0].address).to.eql({ city: 'York', zip: 'LS1' });
    expect((await api.log()).at(-1).json).to.have.keys('address');
  });

  it('encodes a key in the address', async () => {
    const { api, source, shown } = await connect([
      { id: 'a/b c?#', name: 'Odd' },
      { id: '..', name: 'Up' },
    ]);
    await source.deleteRecord('a/b c?#');
    expect((await failureOf(source.deleteRecord('..'))).message).to.contain('cannot be part of the path');
    expect((await api.requests()).slice(1)).to.eql(['DELETE /people/a%2Fb%20c%3F%23']);
    expect(await shown()).to.eql(['Up']);
  });

  for (const [body, said] of [
    [{ message: 'Name is taken.' }, 'Name is taken.'],
    [{ error: { code: 'x', message: 'Name is taken.' } }, 'Name is taken.'],
    [{ title: 'Invalid.', errors: { name: ['Too short.'] } }, 'Invalid. name: Too short.'],
    [{ name: ['Too short.'] }, 'name: Too short.'],
    ['Name is taken.', 'Name is taken.'],
  ]) {
    it(`says what the server said in ${JSON.stringify(body)}, and changes nothing`, async () => {
      const { api, source } = await connect();
      const events = record(source, 'data-changed');
      await api.script({ status: 422, body });
      const error = await failureOf(source.updateRecord(1, { name: 'X' }));
      expect(error.message).to.contain('422').and.to.contain(`The server said: ${said}`);
      expect(source.records).to.eql(people());
      expect(events).to.eql([]);
    });
  }

  it('gives the reply its declared types, and takes any other body as success', async () => {
    const api = await startApi({ people: people() });
    const { source } = await mountSource(`src="${api.url}/people" writable`, {
      children: '<x-field name="age" type="number"></x-field>',
    });
    await api.script({ body: { '@odata.etag': 'x', id: 3, age: '52.0' } }, { body: '<ok/>' });
    await source.updateRecord(3, { age: 52 });
    expect(await source.updateRecord(3, { name: 'Cyd' })).to.eql({
      id: 3,
      name: 'Cyd',
      age: 52,
      address: null,
    });
  });

  it('loads past the cache of the browser', async () => {
    const api = await startApi({ people: people() });
    await api.script({ body: [{ id: 1, name: 'Old' }], headers: { 'cache-control': 'max-age=3600' } });
    const { source, shown } = await mountSource(`src="${api.url}/people"`);
    source.reload();
    expect(await shown()).to.eql(['Ada', 'Bo', 'Cy']);
  });

  it('sends writes in order, however slow the first is', async () => {
    const { api, source, shown } = await connect();
    await api.script({ delay: 150 });
    await Promise.all([
      source.updateRecord(1, { name: 'First' }),
      source.updateRecord(1, { name: 'Second' }),
    ]);
    expect((await api.data()).people[0].name).to.equal('Second');
    expect((await shown())[0]).to.equal('Second');
  });

  it('shows a write that a reload overtook', async () => {
    const { api, source, shown } = await connect();
    await api.script({ delay: 300 });
    const written = source.updateRecord(1, { name: 'Late' });
    while ((await api.log()).length < 2);
    source.reload();
    await written;
    expect(await shown()).to.eql(['Late', 'Bo', 'Cy']);
  });

  it('takes no receipt for a record, and loads again to learn a new key', async () => {
    const { api, source, shown } = await connect();
    await api.script({ body: { ok: true } }, { status: 201, body: '' }, { body: [{ id: 9, name: 'Di' }] });
    expect(await source.updateRecord(3, { name: 'Cyd' })).to.eql({ ...people()[2], name: 'Cyd' });
    await source.insertRecord({ id: null, name: 'Di' });
    expect(await shown()).to.eql(['Di']);
    expect((await api.log())[2].body).to.equal('{"name":"Di"}');
  });
});
