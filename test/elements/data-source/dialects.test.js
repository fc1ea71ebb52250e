// What each dialect asks for. dialects.slow.test.mjs runs them against their servers.
import { registerDialect } from '../../../src/data.ts';
import { fakeServer, reply } from '../../support/fake-server.js';
import { captureConsole, expect } from '../../support/page.js';
import { failureOf, listOf, mountSource } from './support.js';

const GUID = '01234567-89ab-cdef-0123-456789abcdef';
const TEA = { id: 1, name: 'Mint', guid: GUID, day: '2026-03-05', at: '2026-03-05T14:30:00Z', isNew: true };
const PAGES = {
  odata: { '@odata.count': 1, value: [TEA] },
  jsonapi: { data: [] },
  spring: { content: [TEA], totalElements: 1 },
};

async function connect(attributes, children) {
  captureConsole();
  const page = PAGES[/dialect="(\w+)"/.exec(attributes)?.[1]] ?? [TEA];
  const server = fakeServer(({ method }) =>
    method === 'GET' ? reply(200, page, { 'x-total-count': 1 }) : reply(204),
  );
  const { source } = await mountSource(attributes, { lists: '', children });
  /** The parameters of the request for a page, or the code of its error. */
  const ask = (request) =>
    Promise.resolve(source.select({ count: 5, ...request })).then(
      () => [...server.log.at(-1).query].map((pair) => pair.join('=')),
      ({ code }) => code,
    );
  return { source, server, ask };
}

const values = (field, ...list) => ({ filters: { [field]: { values: list } } });
const endOfDay = new Date(2026, 2, 5, 23, 59, 59, 999).toISOString();

const CASES = {
  odata: [
    [
      { query: "O'Hara -1" },
      "$filter=contains(tolower(name),'o''hara') and (id eq null or not (id eq 1)) and (name eq null or not (contains(tolower(name),'1')))",
    ],
    [
      values('name', "x' or true or '", '7', null),
      "$filter=(name eq 'x'' or true or ''' or name eq '7' or name eq null or name eq '')",
    ],
    [values('id', '7', '1 or true'), "$filter=(id eq 7 or id eq '1 or true')"],
    [values('isNew', 'true'), '$filter=isNew eq true'],
    [values('guid', GUID), `$filter=guid eq ${GUID}`],
    [
      { filters: { day: { min: '2026-03-05' }, at: { max: '2026-03-05' } } },
      `$filter=day ge 2026-03-05 and at le ${endOfDay}`,
    ],
    [values('id eq 1 or id', 1), 'unsupported-query'],
    [{ sort: 'id&$top=1' }, 'unsupported-query'],
  ],
  postgrest: [
    [{ query: 'a,b)"\\%' }, 'or=(name.ilike."*a,b)\\"\\\\\\\\\\\\%*")'],
    [values('name', 'a,"b"'), 'name=eq.a,"b"'],
    [values('name', 'a,"b"', null), 'or=(name.is.null,name.in.("a,\\"b\\"",""))'],
    [values('order', 1), '"order"=eq.1'],
    [{ query: '99999' }, 'or=(name.ilike."*99999*")'],
  ],
  django: [
    [{ sort: 'grower.name desc, id' }, 'ordering=-grower__name,id'],
    [values('name', 'a,b'), 'name=a,b'],
    [values('name', null), 'name__isnull=true'],
    [values('name', 'a,b', 'c'), 'unsupported-query'],
    [{ query: 'tea -green' }, 'unsupported-query'],
    [{ filters: { at: { max: '2026-03-05' } } }, `at__lte=${endOfDay}`],
  ],
  'json-server': [
    [{ query: 'name:a.* -name:(', searchFields: ['name'] }, 'name_like=^(?=[^]*a\\.\\*)(?![^]*\\()'],
    [{ query: 'id:1', searchFields: ['name'] }, 'q=id:1'],
  ],
  jsonapi: [[values('name', 'a,b'), 'unsupported-query']],
  spring: [[{ sort: 'name desc, id' }, 'sort=name,desc']],
};

for (const [dialect, cases] of Object.entries(CASES)) {
  describe(`dialect="${dialect}"`, () => {
    for (const [request, expected] of cases) {
      it(`makes ${expected} of ${JSON.stringify(request)}`, async () => {
        const { ask } = await connect(`src="/fake/t" dialect="${dialect}"`);
        expect([await ask(request)].flat()).to.include(expected);
      });
    }
  });
}

describe("a condition in src, which is the author's", () => {
  for (const [dialect, fixed, expected] of [
    ['odata', '$filter=id eq 1 or id eq 2', ['$filter=(id eq 1 or id eq 2) and id eq 3']],
    ['postgrest', 'id=eq.1', ['id=eq.1', 'id=eq.3']],
    ['django', 'id=1', ['unsupported-query']],
    ['json-server', 'id=1', ['unsupported-query']],
  ]) {
    it(`is not widened by a visitor's filter in ${dialect}`, async () => {
      const { ask } = await connect(`src="/fake/t?${fixed}" dialect="${dialect}"`);
      expect([await ask(values('id', 3))].flat()).to.include.members(expected);
    });
  }
});

describe('the address of a record', () => {
  for (const [attributes, type, address] of [
    ['dialect="odata" key-field="day"', 'date', '/t(2026-03-05)'],
    ['dialect="odata" key-field="guid"', 'text', `/t('${GUID}')`],
    ['dialect="postgrest" key-field="id, name"', '', '/t?id=eq.1&name=eq.Mint'],
  ]) {
    it(`is ${address} with ${attributes}`, async () => {
      const field =
        type && `<x-field name="${/key-field="(\w+)"/.exec(attributes)[1]}" type="${type}"></x-field>`;
      const { source, server } = await connect(`src="/fake/t?x=1" writable ${attributes}`, field);
      await source.deleteRecord((await source.select()).records[0]);
      expect(server.writes()[0].line).to.equal(`DELETE ${address}`);
    });
  }
});

describe('dialect="jsonapi" with a server that pages by number', () => {
  for (const isStrict of [true, false]) {
    it(`gives a later page, if offsets are ${isStrict ? 'refused' : 'ignored'}`, async () => {
      fakeServer(({ query }) => {
        if (isStrict && query.has('page[offset]')) return reply(400, { errors: [{ title: 'Not allowed.' }] });
        const [number, size] = [Number(query.get('page[number]') ?? 1), Number(query.get('page[size]') ?? 3)];
        const data = [...'ABCDEFG']
          .slice((number - 1) * size, number * size)
          .map((id) => ({ type: 't', id, attributes: { name: id } }));
        return { data, meta: { record_count: 7 }, links: { next: `?page%5Bnumber%5D=${number + 1}` } };
      });
      const { list, shown } = await mountSource('src="/fake/t" dialect="jsonapi"', {
        lists: listOf('page-size="2" page-index="2"'),
      });
      expect([await shown(), list.pageCount]).to.eql([['E', 'F'], 4]);
    });
  }
});

describe('the placeholders of page-url', () => {
  const URL =
    'page-url="/fake/t?i={page-index}&s={signed-sort}&q={query}&n[]={f.name}&r={min.id}..{max.id}&h={has.name}"';

  it('leave their pair out while they are empty', async () => {
    expect(await (await connect(URL)).ask({ filters: { name: { values: [] } } })).to.eql(['i=0']);
  });

  it('keep each value as text, and repeat a pair for each value of a filter', async () => {
    const filters = { Name: { values: ['a&b', '{count}'], contains: '#' }, id: { min: 0 } };
    expect(await (await connect(URL)).ask({ sort: 'id desc, name', query: '"a b" -c', filters })).to.eql([
      'i=0',
      's=-id,name',
      'q="a b" -c',
      'n[]=a&b',
      'n[]={count}',
      'r=0..',
      'h=#',
    ]);
  });

  it('give way to a parameter of the same name', async () => {
    const { ask } = await connect(URL, '<x-parameter name="query" value="own"></x-parameter>');
    expect([await ask({}), await ask({ query: 'tea' })]).to.eql([['i=0', 'q=own'], 'bad-page-url']);
  });

  it('are named in the error when one is missing', async () => {
    const { source, server } = await connect(URL);
    expect((await failureOf(source.select(values('origin', 'India')))).message).to.contain(
      'Put {f.origin} in page-url',
    );
    expect(server.log).to.eql([]);
  });
});

describe('a reply that ignores what was asked', () => {
  async function warningsFor(names, request) {
    const { warnings } = captureConsole();
    fakeServer(() =>
      reply(
        200,
        names.map((name, id) => ({ id, name })),
        { 'x-total-count': names.length },
      ),
    );
    const { source } = await mountSource('src="/fake/t" dialect="django"', { lists: '' });
    await source.select({ count: 9, ...request });
    return warnings.map((warning) => /\[(.*)\]$/.exec(warning)[1]);
  }

  it('gives a warning', async () => {
    expect(await warningsFor(['a', 'b'], { sort: 'name desc', ...values('name', 'a') })).to.eql([
      'ignored-filter',
      'ignored-sort',
    ]);
  });

  for (const names of [
    ['B', 'a'],
    ['a', 'B'],
    ['9.50', '10.00'],
    ['a10', 'a9'],
    ['z', 'ö'],
    [null, 'a', null],
  ]) {
    it(`is not what ${names.join()} is, for some database`, async () => {
      expect(await warningsFor(names, { sort: 'name' })).to.eql([]);
    });
  }
});

describe('registerDialect', () => {
  it('gives a source its pages and its writes, even after the source has looked for it', async () => {
    captureConsole();
    const server = fakeServer(({ method }) =>
      method === 'GET' ? { hits: [{ key: 1, name: 'Mint' }], found: 1 } : reply(204),
    );
    const { source, shown } = await mountSource('src="/fake/t" dialect="Own" writable', {
      lists: listOf('page-size="5"'),
    });
    expect(await shown()).to.eql(['unknown-dialect']);
    registerDialect('own', {
      pagedBy: 'position',
      async readPage({ start, count, query, load }) {
        const { json } = await load({ from: start, size: count, q: query });
        return { records: json.hits, total: json.found };
      },
      toRecord: ({ key, ...fields }) => ({ id: key, ...fields }),
      adaptWrite: (write) => ({ ...write, method: 'POST', body: { doc: write.body } }),
    });
    expect(await shown()).to.eql(['Mint']);
    await source.updateRecord(1, { name: 'Sage' });
    expect([server.lines().slice(0, 2), server.log[1].body]).to.eql([
      ['GET /t?from=0&size=5', 'POST /t/1'],
      { doc: { name: 'Sage' } },
    ]);
  });
});

describe('takesQuery and takesFilters', () => {
  it('are true only while a server does the paging', async () => {
    const { source } = await connect('src="/fake/t" dialect="django"');
    expect([source.takesQuery, source.takesFilters]).to.eql([true, true]);
    source.records = [TEA];
    expect([source.takesQuery, source.takesFilters, source.holdsAllRecords]).to.eql([false, false, true]);
  });
});
