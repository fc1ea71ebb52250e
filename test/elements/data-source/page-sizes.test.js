// Servers that send another number of records than they were asked for, and servers that page by links.
import { fakeServer, reply, restTable } from '../../support/fake-server.js';
import { captureConsole, expect } from '../../support/page.js';
import { listOf, mountSource } from './support.js';

const numbered = (length) => Array.from({ length }, (_, at) => ({ id: at + 1, name: String(at + 1) }));

const STYLES = {
  position: 'page-url="/fake/t?start={start}&count={count}"',
  number: 'page-url="/fake/t?index={page-index}&count={count}"',
  'number, with 404 past the end': 'page-url="/fake/t?index={page-index}&count={count}&strict"',
  'a Link header': 'src="/fake/t?header" follow-next',
  'a next address': 'page-url="/fake/t?count={count}" follow-next',
};

const SIZES = {
  'as asked': (asked) => asked || 6,
  'always ten': () => 10,
  'at most three': (asked) => Math.min(asked || 3, 3),
};

function pagingServer(rows, sizeFor, hasTotal) {
  return fakeServer(({ query }) => {
    const size = sizeFor(Number(query.get('count')));
    const start = query.has('index') ? query.get('index') * size : Number(query.get('start'));
    const page = rows.slice(start, start + size);
    if (start && !page.length && query.has('strict')) return reply(404);
    const headers = hasTotal ? { 'x-total-count': rows.length } : {};
    if (query.has('index') || (query.has('start') && !query.has('cursor'))) return reply(200, page, headers);
    const next =
      start + size < rows.length
        ? `?cursor=a,b&start=${start + size}${query.has('header') ? '&header' : ''}`
        : null;
    if (!query.has('header')) return reply(200, { results: page, next }, headers);
    return reply(200, page, {
      ...headers,
      link: `<?start=0>; title="next, or not"; rel=first${next ? `, <${next}>; rel="next last"` : ''}`,
    });
  });
}

describe("a server's own page size", () => {
  for (const [style, attributes] of Object.entries(STYLES)) {
    for (const [sizes, sizeFor] of Object.entries(SIZES)) {
      it(`hides no record and repeats none: by ${style}, ${sizes}`, async () => {
        for (const [length, hasTotal] of [
          [25, true],
          [25, false],
          [20, false],
          [2, false],
          [0, true],
        ]) {
          const rows = numbered(length);
          pagingServer(rows, sizeFor, hasTotal);
          const { source } = await mountSource(attributes, { lists: '' });
          // A later page comes first, as from a link that someone shared.
          for (const [start, count] of [
            [10, 5],
            [0, 5],
            [20, 5],
            [5, 5],
            [25, 5],
            [12, 12],
            [0, 12],
            [0, undefined],
          ]) {
            const { records } = await source.select({ start, count });
            expect(records, `${count} from ${start} of ${length}`).to.eql(
              rows.slice(start, count && start + count),
            );
          }
        }
      });
    }
  }

  it('costs no request beyond the pages that are seen, if it is the one that was asked for', async () => {
    const server = pagingServer(numbered(12), SIZES['as asked'], true);
    const { list, shown } = await mountSource(STYLES.number, { lists: listOf('page-size="5"') });
    list.pageIndex = 2;
    expect([await shown(), server.lines()]).to.eql([
      ['11', '12'],
      ['GET /t?index=0&count=5', 'GET /t?index=2&count=5'],
    ]);
  });

  it('shows the page before when the only record of the last is deleted, and the server answers 404', async () => {
    const rows = numbered(6);
    const table = restTable(rows);
    fakeServer((request) => {
      const start = (request.query.get('page') - 1) * 5;
      if (request.method !== 'GET') return table(request);
      return start < rows.length ? { count: rows.length, results: rows.slice(start, start + 5) } : reply(404);
    });
    const { source, list, shown } = await mountSource(
      'src="/fake/t" page-url="/fake/t?page={page}" total-field="count" writable',
      {
        lists: listOf('page-size="5" page-index="1"'),
      },
    );
    await source.deleteRecord(6);
    expect([await shown(), list.pageIndex, list.pageCount]).to.eql([[...'12345'], 0, 1]);
  });
});

describe('a reply with a next address', () => {
  it('gives a warning if nothing follows it', async () => {
    const { warnings } = captureConsole();
    pagingServer(numbered(25), SIZES['always ten']);
    await mountSource('src="/fake/t"');
    await mountSource('src="/fake/t?header"', { lists: '' });
    expect(warnings.filter((warning) => warning.includes('[more-pages]'))).to.have.length(2);
  });

  it('is not a record with a field named next', async () => {
    const { warnings } = captureConsole();
    fakeServer(() => ({ name: 'Step 1', next: '/steps/2' }));
    expect([await (await mountSource('src="/fake/t"')).shown(), warnings]).to.eql([['Step 1'], []]);
  });

  it('lets a list with no page-size sort every record itself', async () => {
    pagingServer(numbered(5), SIZES['at most three']);
    const { shown } = await mountSource('src="/fake/t" follow-next', { lists: listOf('sort="id desc"') });
    expect(await shown()).to.eql([...'54321']);
  });

  it('is not needed by a dialect whose server counts more records and gives none', async () => {
    const rows = numbered(7);
    fakeServer(({ query }) => ({
      '@odata.count': 7,
      value: rows.slice(Number(query.get('$skip'))).slice(0, 3),
    }));
    const { shown } = await mountSource('src="/fake/t" dialect="odata" follow-next', {
      lists: listOf('page-size="3" page-index="1"'),
    });
    expect(await shown()).to.eql([...'456']);
  });

  it('is missed if there is no other way to the records that the server counts', async () => {
    captureConsole();
    fakeServer(() => reply(200, numbered(3), { 'x-total-count': 7 }));
    const { shown } = await mountSource('src="/fake/t" follow-next', {
      lists: listOf('page-size="3" page-index="1"'),
    });
    expect(await shown()).to.eql(['bad-page-url']);
  });

  it('is counted anew after a delete has moved the pages', async () => {
    const rows = numbered(7);
    fakeServer((request) => {
      if (request.method !== 'GET') return restTable(rows)(request);
      const rest = rows.filter(({ id }) => id > request.query.get('after'));
      return { results: rest.slice(0, 3), next: rest.length > 3 ? `?after=${rest[2].id}` : null };
    });
    const { source, list, shown } = await mountSource('src="/fake/t" follow-next writable', {
      lists: listOf('page-size="3"'),
    });
    await source.select({ start: 6, count: 3 });
    await source.deleteRecord(1);
    expect(await shown()).to.eql([...'234']);
    list.pageIndex = 1;
    expect([await shown(), list.pageCount]).to.eql([[...'567'], 2]);
  });

  for (const [fault, next] of [
    ['to another origin', `${location.origin.replace('127.0.0.1', 'localhost')}/fake/t`],
    ['in a circle', '/fake/t'],
  ]) {
    it(`is not followed ${fault}`, async () => {
      captureConsole();
      const server = fakeServer(() => ({ results: numbered(1), next }));
      const { shown } = await mountSource('src="/fake/t" follow-next');
      expect([await shown(), server.log.length]).to.eql([['bad-next-link'], 1]);
    });
  }
});
