// Queries that a server would answer wrongly, or refuse, if they were passed on as they come.
import { fakeServer, reply } from '../../support/fake-server.js';
import { captureConsole, expect, settle } from '../../support/page.js';
import { listOf, mountSource } from './support.js';

const numbered = (length, more = () => ({})) =>
  Array.from({ length }, (_, at) => ({ id: at + 1, name: `Tea ${at + 1}`, ...more(at) }));

const BODIES = {
  odata: (value, total) => ({ '@odata.count': total, value }),
  spring: (content, totalElements) => ({ content, totalElements }),
  jsonapi: (records, count) => ({ data: records.map(({ id }) => ({ id, type: 't' })), meta: { count } }),
};

/** A server that pages by position, and ignores everything else. */
async function connect(dialect, { rows = numbered(3), fixed = '', children } = {}) {
  const { warnings } = captureConsole();
  const server = fakeServer(({ query }) => {
    const start = Number(query.get('offset') ?? query.get('$skip'));
    const page = rows.slice(start, start + Number(query.get('limit') ?? query.get('$top') ?? 100));
    return reply(200, BODIES[dialect]?.(page, rows.length) ?? page, { 'x-total-count': rows.length });
  });
  const { source } = await mountSource(`src="/fake/t?${fixed}" dialect="${dialect}"`, {
    lists: '',
    children,
  });
  /** The parameters of the request for a page, or the code of its error. */
  const ask = (request) =>
    Promise.resolve(source.select({ count: 5, ...request })).then(
      () => [...server.log.at(-1).query].map((pair) => pair.join('=')),
      ({ code }) => [code],
    );
  return { server, ask, warnings };
}

describe('the order in src', () => {
  for (const [dialect, fixed, expected] of [
    ['postgrest', 'order=name.asc.nullsfirst,id', ['order=name.desc,id']],
    ['django', 'ordering=-name,-id', ['ordering=-name,-id']],
    ['jsonapi', 'sort=name,id', ['sort=-name,id']],
    ['spring', 'sort=name,asc&sort=id', ['sort=name,desc', 'sort=id']],
  ]) {
    it(`settles the ties of a visitor's order in ${dialect}, which a database would page at random`, async () => {
      const { ask } = await connect(dialect, { fixed });
      const pairs = await ask({ sort: 'name desc' });
      expect(pairs.filter((pair) => /^(order|sort)/.test(pair))).to.eql(expected);
      expect(await ask({})).to.include.members(fixed.split('&'));
    });
  }
});

describe('a filter on a field that is named as an option', () => {
  for (const [dialect, field] of [
    ['spring', 'size'],
    ['spring', 'sort'],
    ['json-server', 'q'],
  ]) {
    it(`is refused, and not lost: ${field} in ${dialect}`, async () => {
      const { ask } = await connect(dialect);
      expect(await ask({ filters: { [field]: { values: ['XL'] } } })).to.eql(['unsupported-query']);
    });
  }

  it('goes by another look-up in django', async () => {
    const { ask } = await connect('django');
    expect(await ask({ filters: { format: { values: ['pdf'] } } })).to.include('format__in=pdf');
  });
});

describe('a filter for empty values', () => {
  for (const [dialect, field, expected] of [
    ['odata', 'name', "$filter=(name eq null or name eq '')"],
    ['odata', 'id', '$filter=id eq null'],
    ['postgrest', 'name', 'or=(name.is.null,name.in.(""))'],
    ['postgrest', 'id', 'id=is.null'],
  ]) {
    it(`is ${expected} in ${dialect}`, async () => {
      const { ask } = await connect(dialect);
      for (const empty of ['', null])
        expect(await ask({ filters: { [field]: { values: [empty] } } })).to.include(expected);
    });
  }
});

describe('the end of a range', () => {
  it('is written as servers read numbers, however it was typed', async () => {
    const { ask } = await connect('odata');
    expect(await ask({ filters: { id: { min: '.5', max: '+1e3' } } })).to.include(
      '$filter=id ge 0.5 and id le 1000',
    );
    expect(await ask({ filters: { id: { min: '12345678901234567891' } } })).to.include(
      '$filter=id ge 12345678901234567891',
    );
  });

  it('is whole for a field of integers', async () => {
    const { ask } = await connect('postgrest', { children: '<x-field name="id" type="integer"></x-field>' });
    expect(await ask({ filters: { id: { min: 1.5, max: '2.50' } } })).to.include.members([
      'id=gte.2',
      'id=lte.2',
    ]);
  });

  it('includes all of its day where a field of times is declared as a date', async () => {
    const { ask } = await connect('django', {
      rows: numbered(3, () => ({ at: '2026-03-05T14:30:00Z' })),
      children: '<x-field name="at" type="date"></x-field>',
    });
    expect(await ask({ filters: { at: { max: '2026-03-05' } } })).to.include(
      `at__lte=${new Date(2026, 2, 5, 23, 59, 59, 999).toISOString()}`,
    );
  });
});

describe('a search that must name its fields', () => {
  const sparse = (filledAt) => numbered(300, (at) => ({ region: at === filledAt ? 'WA' : null }));
  const BOTH = 'or=(name.ilike."*wa*",region.ilike."*wa*")';

  it('looks in a field that is empty on the first page', async () => {
    const { ask } = await connect('postgrest', { rows: sparse(50) });
    await ask({});
    expect(await ask({ query: 'wa' })).to.include(BOTH);
  });

  it('warns of a field that it cannot look in, until a page has shown its type', async () => {
    const { ask, warnings } = await connect('postgrest', { rows: sparse(290) });
    await ask({ query: 'w' });
    expect(warnings.join()).to.match(/"region".*<x-field/);
    await ask({ count: 300 });
    expect(await ask({ query: 'wa' })).to.include(BOTH);
  });

  it('takes search-fields with spaces between, as a list in memory does', async () => {
    const { ask } = await connect('postgrest', { rows: sparse(0) });
    expect(await ask({ query: 'wa', searchFields: ['name region'] })).to.include(BOTH);
  });

  it('asks an empty table for its fields only once', async () => {
    const { ask, server } = await connect('odata', { rows: [] });
    await ask({ query: 'a b', searchFields: ['name', 'region'] });
    expect(server.log).to.have.length(2);
  });

  it('warns if the server ignores the word for one field', async () => {
    const { ask, warnings } = await connect('django');
    await ask({ query: 'name:mint' });
    expect(warnings.join()).to.include('[ignored-filter]');
  });
});

describe('numbered pages', () => {
  function serve(rows, size, headers) {
    return fakeServer(({ query }) => {
      const page = rows.slice((query.get('page') - 1) * size, query.get('page') * size);
      return page.length ? reply(200, page, headers) : reply(404);
    });
  }

  it('give a whole list, also if they are long and have no total', async () => {
    const server = serve(numbered(350), 200);
    const { source } = await mountSource('page-url="/fake/t?page={page}"', { lists: '' });
    expect([(await source.select()).records.length, server.log.length]).to.eql([350, 2]);
  });

  it('are not asked for beyond the total, whatever page a link names', async () => {
    const server = serve(numbered(12), 5, { 'x-total-count': 12 });
    const { shown } = await mountSource('page-url="/fake/t?page={page}"', {
      lists: listOf('page-size="5" page-index="99999"'),
    });
    expect([await shown(), server.lines()]).to.eql([
      ['Tea 11', 'Tea 12'],
      ['GET /t?page=1', 'GET /t?page=3'],
    ]);
  });

  it('end on the last one after a 404, which has no total', async () => {
    serve(numbered(42), 5, { 'x-total-count': 42 });
    const { list, shown } = await mountSource('page-url="/fake/t?page={page}"', {
      lists: listOf('page-size="5"'),
    });
    list.pageIndex = 98;
    expect(await shown()).to.eql(['Tea 41', 'Tea 42']);
  });
});

describe('a JSON:API server with no links and no total', () => {
  for (const [pages, length] of [
    [true, 12],
    [false, 5],
  ]) {
    it(`gives each record once, if it ${pages ? 'pages' : 'sends exactly a page and does not page'}`, async () => {
      const data = numbered(length).map(({ id }) => ({ id, type: 't' }));
      fakeServer(({ query }) => ({
        data: pages ? data.slice(query.get('page[offset]')).slice(0, query.get('page[limit]')) : data,
      }));
      const { source } = await mountSource('src="/fake/t" dialect="jsonapi"', { lists: '' });
      const found = [];
      for (const start of [0, 5, 10]) found.push(...(await source.select({ start, count: 5 })).records);
      expect(found).to.eql(data.map(({ id }) => ({ id })));
    });
  }
});

describe('a source that only follows links', () => {
  it('leaves words and filters to a list that has every record', async () => {
    const rows = numbered(4);
    fakeServer(({ query }) =>
      query.has('rest')
        ? { results: rows.slice(2), next: null }
        : { results: rows.slice(0, 2), next: '?rest' },
    );
    captureConsole();
    const { list, shown } = await mountSource('src="/fake/t" follow-next', { lists: listOf('query="-1"') });
    list.filters = { id: { max: 3 } };
    await settle();
    expect(await shown()).to.eql(['Tea 2', 'Tea 3']);
    list.pageSize = 2;
    expect(await shown()).to.eql(['filter-on-server-page']);
  });
});

describe('a filter with a BigInt', () => {
  it('is sent with all its digits', async () => {
    const { ask } = await connect('django');
    expect(await ask({ filters: { id: { values: [12345678901234567891n] } } })).to.include(
      'id=12345678901234567891',
    );
  });
});
