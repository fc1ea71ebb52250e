import '../../../src/define/datagrid.ts';
import { fakeServer, reply, restTable } from '../../support/fake-server.js';
import { captureConsole, expect, mount, replyUrl, texts } from '../../support/page.js';
import { failureOf, listOf, mountSource } from './support.js';

const teas = () => [{ id: 1, name: 'Mint', stock: 5, version: 1, box: { size: 'S', colour: 'red' } }];

async function connect(attributes, options, children) {
  const rows = teas();
  const table = restTable(rows, options);
  const server = fakeServer((request) => server.override?.(request) ?? table(request));
  const lists = listOf('', '{{ name }} {{ stock }}');
  const page = await mountSource(`src="/fake/teas" writable ${attributes}`, { lists, children });
  return { ...page, server, rows, colleague: (values) => table.colleague(1, values) };
}

describe("a colleague's change to another field", () => {
  for (const attributes of ['', 'batch', 'update-method="put"', 'update-method="put" batch']) {
    it(`stays, also in a nested object: ${attributes}`, async () => {
      const { source, rows, colleague } = await connect(attributes);
      colleague({ stock: 2, box: { size: 'S', colour: 'blue' }, extra: true });
      await source.updateRecord(1, { name: 'Sage', 'box.size': 'L' });
      await source.save();
      expect(rows).to.eql([
        { id: 1, name: 'Sage', stock: 2, version: 1, box: { size: 'L', colour: 'blue' }, extra: true },
      ]);
    });
  }

  it('stays in an object that a batch had to make', async () => {
    const { source, rows, colleague } = await connect('batch');
    await source.updateRecord(1, { 'lid.size': 'L' });
    colleague({ lid: { colour: 'blue' } });
    await source.save();
    expect(rows[0].lid).to.eql({ colour: 'blue', size: 'L' });
  });

  it('goes back in a PUT as the server wrote it, whatever its declared type', async () => {
    const { source, rows, colleague } = await connect(
      'update-method="put"',
      {},
      '<x-field name="stock" type="number"></x-field>',
    );
    colleague({ stock: '2.50' });
    await source.updateRecord(1, { name: 'Sage' });
    expect(rows[0].stock).to.equal('2.50');
  });

  it('is at risk where a record cannot be read alone, which stops a PUT and warns of a PATCH', async () => {
    const { warnings } = captureConsole();
    const { source, server, rows } = await connect('update-method="put"');
    server.override = ({ line }) => (line === 'GET /teas/1' ? reply(405) : undefined);
    await failureOf(source.updateRecord(1, { name: 'Sage' }));
    expect(server.writes()).to.eql([]);
    source.updateMethod = 'patch';
    await source.updateRecord(1, { 'box.size': 'L' });
    expect(rows[0].box).to.eql({ size: 'L', colour: 'red' });
    expect(warnings.join()).to.contain('version-field');
  });
});

const PAGED = 'page-url="/fake/teas?start={start}&count={count}"';

for (const [guard, attribute] of [
  ['version', 'version-field="version"'],
  ['etag', 'etag'],
]) {
  describe(attribute, () => {
    for (const more of ['', PAGED, 'update-method="put"']) {
      it(`shows what the server has on a conflict, and then overrules it: ${more}`, async () => {
        const { source, rows, colleague, shown } = await connect(`${attribute} ${more}`, { guard });
        const [record] = source.records;
        expect(source.guardsVersionOf(record)).to.equal(true);
        for (const stock of [2, 1]) {
          colleague({ name: 'Thyme', stock });
          const error = await failureOf(source.updateRecord(record, { name: 'Sage' }));
          expect([error.code, record.stock, rows[0].name]).to.eql(['conflict', stock, 'Thyme']);
          expect(await shown()).to.eql([`Thyme ${stock}`]);
          await source.updateRecord(record, { name: 'Sage' });
          expect([rows[0].name, await shown()]).to.eql(['Sage', [`Sage ${stock}`]]);
        }
      });
    }

    for (const [kind, answer] of [
      ['the record', (row) => row],
      ['a receipt', () => ({ ok: true })],
      ['nothing', () => reply(204)],
    ]) {
      it(`has no conflict with its own writes, which are answered with ${kind}`, async () => {
        const { source, rows } = await connect(attribute, { guard, answer });
        await Promise.all([source.updateRecord(1, { name: 'Sage' }), source.updateRecord(1, { stock: 4 })]);
        await source.updateRecord(1, { stock: 3 });
        expect(rows[0]).to.include({ name: 'Sage', stock: 3 });
      });
    }

    it('does not let a waiting write overrule what its author has not seen', async () => {
      const { source, rows, colleague } = await connect(attribute, { guard });
      colleague({ stock: 2 });
      source.reload();
      const errors = await Promise.all(
        [source.updateRecord(1, { name: 'Sage' }), source.updateRecord(1, { stock: 4 })].map(failureOf),
      );
      expect([errors.map(({ code }) => code), rows[0].stock]).to.eql([['conflict', 'conflict'], 2]);
    });

    it("keeps a batch's values over the server's", async () => {
      captureConsole();
      const { source, rows, colleague, shown } = await connect(`${attribute} batch`, { guard });
      await source.updateRecord(1, { name: 'Sage' });
      colleague({ name: 'Thyme', stock: 2 });
      expect((await failureOf(source.save())).code).to.equal('conflict');
      expect(await shown()).to.eql(['Sage 2']);
      expect(source.changes[0]).to.deep.include({ values: { name: 'Sage' }, oldValues: { name: 'Thyme' } });
      await source.save();
      expect(rows[0]).to.include({ name: 'Sage', stock: 2 });
    });

    it('leaves a 409 that is not about versions an ordinary error', async () => {
      const { source, server } = await connect(attribute, { guard });
      server.override = ({ method }) => (method === 'PATCH' ? reply(409, { name: ['Taken.'] }) : undefined);
      expect(await failureOf(source.updateRecord(1, { name: 'Sage' }))).to.deep.include({
        code: 'http-error',
        fields: { name: 'Taken.' },
      });
    });
  });
}

describe('a guarded write', () => {
  it('deletes a record that a colleague changed only at the second try', async () => {
    const { source, rows, colleague, shown } = await connect('etag', { guard: 'etag' });
    await source.updateRecord(1, { stock: 4 });
    colleague({ stock: 2 });
    expect((await failureOf(source.deleteRecord(1))).code).to.equal('conflict');
    expect(await shown()).to.eql(['Mint 2']);
    await source.deleteRecord(1);
    expect(rows).to.eql([]);
  });

  it('says that the record is gone, if that is the conflict', async () => {
    const { source, server } = await connect('version-field="version"');
    server.override = ({ method }) => reply(method === 'GET' ? 404 : 409);
    expect((await failureOf(source.updateRecord(1, { stock: 4 }))).code).to.equal('unknown-key');
  });

  for (const attribute of ['etag', 'version-field="rowVersion"']) {
    it(`is not sent without its guard: ${attribute}`, async () => {
      const { source, server } = await connect(attribute);
      expect((await failureOf(source.updateRecord(1, { stock: 4 }))).code).to.equal('missing-version');
      expect(server.writes()).to.eql([]);
    });
  }

  it('is not the default', async () => {
    const { source, server } = await connect('');
    await source.updateRecord(1, { stock: 4 });
    expect([source.guardsVersionOf(source.records[0]), server.lines(), server.writes()[0].body]).to.eql([
      false,
      ['GET /teas', 'PATCH /teas/1'],
      { stock: 4 },
    ]);
  });
});

describe("OData's annotations", () => {
  const page = {
    '@odata.count': 1,
    value: [{ '@odata.id': 'Teas(1)', '@odata.etag': 'W/"1"', id: 1, name: 'Mint' }],
  };

  it('get no column, also in the src of a list', async () => {
    const grid = await mount(`<x-datagrid src="${replyUrl(page)}"></x-datagrid>`);
    expect(texts(grid, 'tbody td')).to.eql(['1', 'Mint']);
  });

  it('guard an update, and are not sent back', async () => {
    const server = fakeServer(({ method, path }) =>
      method !== 'GET' ? reply(204, undefined, { etag: 'W/"2"' }) : path === '/Teas' ? page : page.value[0],
    );
    const lists = '<x-datagrid source="s"></x-datagrid>';
    const { stage, source } = await mountSource(
      'src="/fake/Teas" dialect="odata" writable update-method="put"',
      { lists },
    );
    expect(texts(stage, 'tbody td')).to.eql(['1', 'Mint']);
    await source.updateRecord(1, { name: 'Sage' });
    const [{ line, headers, body }] = server.writes();
    expect([line, headers.get('if-match'), body]).to.eql(['PUT /Teas(1)', 'W/"1"', { id: 1, name: 'Sage' }]);
  });
});
