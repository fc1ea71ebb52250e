import { startApi } from '../../support/api.js';
import { captureConsole, expect, waitUntil } from '../../support/page.js';
import { failureOf, listOf, mountSource } from './support.js';

const letters = () => [...'ABCDEFG'].map((name, at) => ({ id: String(at + 1), name, rank: at % 2 }));
const rows = (text) => [...text].map((name) => ({ id: name, name }));
const decoded = async (api) => (await api.requests()).map(decodeURIComponent);

for (const version of [0, 1]) {
  describe(`dialect="json-server" against version ${version ? '1' : '0.17'}`, () => {
    async function connect(attributes = '', lists = listOf('page-size="3"')) {
      const api = await startApi({ items: letters() }, version);
      return {
        api,
        ...(await mountSource(`src="${api.url}/items" dialect="json-server" ${attributes}`, { lists })),
      };
    }

    it('pages and sorts on the server', async () => {
      const { api, list, shown } = await connect();
      expect(await shown()).to.eql(['A', 'B', 'C']);
      expect(list.pageCount).to.equal(3);
      list.pageIndex = 1;
      list.sort = 'Rank desc, name';
      expect(await shown()).to.eql(['A', 'C', 'E']);
      expect((await decoded(api)).at(-1)).to.equal(
        version
          ? 'GET /items?_page=2&_per_page=3&_sort=-rank,name'
          : 'GET /items?_page=2&_limit=3&_sort=rank,name&_order=desc,asc',
      );
    });

    it('inserts, updates and deletes, and steps back from a page that became empty', async () => {
      const { api, source, list, shown } = await connect('writable');
      list.pageIndex = 2;
      await shown();
      const added = await source.insertRecord({ name: 'H' });
      await source.updateRecord('7', { name: 'Gee' });
      expect(await shown()).to.eql(['Gee', 'H']);
      await Promise.all([source.deleteRecord('7'), source.deleteRecord(added.id)]);
      expect(await shown()).to.eql(['D', 'E', 'F']);
      expect((await api.data()).items).to.eql(letters().slice(0, 6));
    });

    it('gives a list with no page-size every record', async () => {
      const { shown } = await connect('', listOf('filter="rank" sort="name desc"'));
      expect(await shown()).to.eql(['F', 'D', 'B']);
    });

    it('gives a window that does not begin at a page', async () => {
      const { source } = await connect();
      const { records, total } = await source.select({ start: 2, count: 3 });
      expect([records.map(({ name }) => name), total]).to.eql([['C', 'D', 'E'], 7]);
    });

    it('keeps a batch of changes from page to page', async () => {
      const { api, source, list, shown } = await connect('writable batch');
      await source.updateRecord('1', { name: 'Ay' });
      await source.insertRecord({ name: 'New' });
      list.pageIndex = 1;
      await shown();
      await source.deleteRecord('5');
      expect(await shown()).to.eql(['D', 'F']);
      source.reload();
      list.pageIndex = 0;
      expect(await shown()).to.eql(['New', 'Ay', 'B', 'C']);
      await source.save();
      expect((await api.data()).items.map(({ name }) => name).join()).to.equal('Ay,B,C,D,F,G,New');
      expect(await shown()).to.eql(['Ay', 'B', 'C']);
    });
  });
}

describe('a source that a server pages', () => {
  let api;
  const connect = (lists) => mountSource(`src="${api.url}/items" dialect="json-server"`, { lists });
  beforeEach(async () => (api = await startApi({ items: letters() })));

  it('makes one request for lists on the same page', async () => {
    await connect(listOf('page-size="3"') + listOf('page-size="3"'));
    expect(await api.requests()).to.have.length(1);
  });

  it('shows the page that was asked for last, and stops the request for the other', async () => {
    const { list, shown } = await connect(listOf('page-size="3"'));
    await api.script({ hang: true });
    list.pageIndex = 1;
    await waitUntil(async () => (await api.log())[1], 'no request');
    list.pageIndex = 2;
    expect(await shown()).to.eql(['G']);
    await waitUntil(async () => (await api.log())[1].wasAborted, 'not aborted');
  });

  it('refuses a filter that would see one page, and points to parameters', async () => {
    const { errors } = captureConsole();
    const { shown } = await connect(listOf('page-size="3" filter="rank"'));
    expect(await shown()).to.eql(['filter-on-server-page']);
    expect(errors.join()).to.contain('<x-parameter');
  });

  it('refuses a change that it could only lose', async () => {
    const { source } = await connect(listOf('page-size="3"'));
    expect((await failureOf(source.deleteRecord('1'))).code).to.equal('not-writable');
  });
});

describe('dialect="odata"', () => {
  let api;
  beforeEach(async () => (api = await startApi()));

  it('asks in OData terms, and follows the next link of a shortened page', async () => {
    await api.script(
      { body: { '@odata.count': '57', value: rows('AB'), '@odata.nextLink': 'Items?$skiptoken=x' } },
      { body: { value: rows('C'), '@nextLink': 'Items?$skiptoken=y' } },
    );
    const { list, shown } = await mountSource(
      `src="${api.url}/Items?$filter=a eq 1&$orderby=id" dialect="odata"`,
      {
        lists: listOf('page-size="3" page-index="2" sort="address.city desc, name"'),
      },
    );
    expect(await shown()).to.eql(['A', 'B', 'C']);
    expect(list.pageCount).to.equal(19);
    expect(await decoded(api)).to.eql([
      'GET /Items?$filter=a eq 1&$top=3&$skip=6&$orderby=address/city desc,name&$count=true',
      'GET /Items?$skiptoken=x',
    ]);
  });

  it('follows next links without the dialect too', async () => {
    await api.script(
      { body: { value: rows('A'), '@odata.nextLink': '?p=2' } },
      { body: { value: rows('B') } },
    );
    expect(await (await mountSource(`src="${api.url}/Items"`)).shown()).to.eql(['A', 'B']);
  });

  it('refuses a next link that leads in a circle, or to another origin', async () => {
    captureConsole();
    for (const link of ['Items', `${location.origin}/reply`]) {
      await api.script({ body: { value: rows('A'), '@odata.nextLink': link } });
      const { stage, shown } = await mountSource(`src="${api.url}/Items"`);
      expect(await shown()).to.eql(['bad-next-link']);
      stage.remove();
    }
  });

  for (const [keyField, path] of [
    ['id', '(7)'],
    ['name', "('O''Hara & co')"],
    ['guid', '(01234567-89ab-cdef-0123-456789abcdef)'],
    ['id, name', "(id=7,name='O''Hara & co')"],
  ]) {
    it(`addresses a record as Items${path}`, async () => {
      const page = {
        body: {
          '@count': 1,
          value: [{ id: 7, name: "O'Hara & co", guid: '01234567-89ab-cdef-0123-456789abcdef' }],
        },
      };
      await api.script(page, { status: 204 }, page);
      const { source, list, shown } = await mountSource(
        `src="${api.url}/Items" dialect="odata" writable key-field="${keyField}"`,
      );
      await source.deleteRecord(list.dataKeys[0]);
      await shown();
      expect((await decoded(api))[1]).to.equal(`DELETE /Items${path}`);
    });
  }
});

describe('page-url', () => {
  let api;
  beforeEach(async () => (api = await startApi({ items: letters() })));

  it('fills in the window, the order and parameters, and reads total-field', async () => {
    await api.script({ body: { meta: { n: 9 }, items: rows('BA') } });
    const { list, shown } = await mountSource(
      `page-url="${api.url}/x?skip={start}&take={count}&order={sort}&q={q}" total-field="meta.n"`,
      {
        children: '<x-parameter name="q" value="a&b"></x-parameter>',
        lists: listOf('page-size="2" page-index="1" sort="name desc"'),
      },
    );
    expect([await shown(), list.pageCount]).to.eql([['B', 'A'], 5]);
    expect(await api.requests()).to.eql(['GET /x?skip=2&take=2&order=name%20desc&q=a%26b']);
  });

  it('counts in pages, and reads the total from a header', async () => {
    const { list, shown } = await mountSource(
      `page-url="${api.url}/items?_page={page}&_limit={count}&_sort={sort-field}&_order={sort-direction}"`,
      {
        lists: listOf('page-size="2" page-index="1" sort="name desc"'),
      },
    );
    expect([await shown(), list.pageCount]).to.eql([['E', 'D'], 4]);
  });

  it('fills a page from a server that sends fewer records at a time', async () => {
    const { shown } = await mountSource(`page-url="${api.url}/items?_start={start}&_limit=2"`, {
      lists: listOf('page-size="5"'),
    });
    expect(await shown()).to.eql([...'ABCDE']);
  });

  it('steps back when the server answers 416', async () => {
    await api.script(
      { status: 416, headers: { 'content-range': '*/3' } },
      { status: 206, headers: { 'content-range': '2-2/3' }, body: rows('C') },
    );
    const { list, shown } = await mountSource(`page-url="${api.url}/x?offset={start}&limit={count}"`, {
      lists: listOf('page-size="2" page-index="9"'),
    });
    expect([await shown(), list.pageIndex]).to.eql([['C'], 1]);
  });

  for (const [fault, attributes, listAttributes, code] of [
    ['no place for the page', 'items"', 'page-size="2"', 'bad-page-url'],
    [
      'no place for the order',
      'items?_start={start}&_limit={count}"',
      'page-size="2" sort="name"',
      'bad-page-url',
    ],
    ['names that the server ignores', 'items?from={start}"', '', 'bad-page-url'],
    [
      'a total-field that is not there',
      'items?from={start}" total-field="nope"',
      'page-size="2"',
      'unknown-total-field',
    ],
  ]) {
    it(`reports ${fault}`, async () => {
      captureConsole();
      const { shown } = await mountSource(`page-url="${api.url}/${attributes}`, {
        lists: listOf(listAttributes),
      });
      expect(await shown()).to.eql([code]);
    });
  }
});
