// Each dialect against its server, through the methods of the source.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startFortune, startJsonServer1 } from '../../servers/frameworks/packages.mjs';
import { startPostgrest } from '../../servers/frameworks/postgrest.mjs';
import { skipDjango, skipRails, startDjango, startRails } from '../../servers/frameworks/programs.mjs';
import { SHOPS } from '../../servers/frameworks/shops.mjs';
import { useServer } from '../../servers/frameworks/site.mjs';
import { teas } from '../../servers/frameworks/teas.mjs';

const namesOf = (records) => records.map(({ name }) => name);
const namesWhere = (test) => namesOf(teas().filter(test));
const has = (text) => (tea) => tea.name.toLowerCase().includes(text);

const pages = new Map();
let lastId = 0;

/** Adds a source to the server's page, and gives a function that calls its methods. A failure comes back as `{ code, … }`. */
async function connect(open, attributes) {
  if (!pages.has(open)) pages.set(open, await open('<body>'));
  const { page, problems } = pages.get(open);
  const id = `source-${++lastId}`;
  const markup = `<x-data-source id="${id}" ${attributes} writable></x-data-source>`;
  await page.$eval('body', (body, html) => body.insertAdjacentHTML('beforeend', html), markup);
  const call = (method, ...args) =>
    page.$eval(
      `#${id}`,
      async (source, name, given) => {
        try {
          return JSON.parse(JSON.stringify((await source[name](...given)) ?? null));
        } catch ({ code, message, fields }) {
          return { code, message, fields };
        }
      },
      method,
      args,
    );
  async function select(request) {
    const result = await call('select', request);
    assert.ok(result.records, result.message);
    return result;
  }
  const find = async (name) => (await select({})).records.find((tea) => tea.name === name);
  const warnings = () => problems.filter((text) => text.includes(`"${id}"`) && text.includes('[ignored-'));
  return { call, select, find, warnings };
}

const QUERIES = [
  ['search', { query: 'GREEN' }, has('green')],
  ['search', { query: 'japan' }, ({ origin }) => origin === 'Japan'],
  ['search', { query: 'nothing' }, () => false],
  ...["o'hara", '(no.', '&', '100%', '_', '*'].map((text) => ['search', { query: text }, has(text)]),
  ['field-search', { query: 'name:in' }, has('in')],
  ['exclusion', { query: 'green -fog' }, (tea) => has('green')(tea) && !has('fog')(tea)],
  ['phrase', { query: '"grey earl"' }, () => false],
  ['values', { filters: { origin: { values: ['India', 'Japan'] } } }, ({ origin }) => origin !== 'China'],
  ['range', { filters: { price: { min: 5, max: 17 } } }, ({ price }) => price >= 5 && price <= 17],
  ['dates', { filters: { added: { min: '2026-03-04', max: '2026-03-09' } } }, ({ id }) => id >= 4 && id <= 9],
  ...["'hara (no. 5) &", '"star" *', '% l', 'l_t'].map((text) => [
    'contains',
    { filters: { name: { contains: text } } },
    has(text),
  ]),
];

for (const shop of SHOPS) {
  describe(shop.name, { skip: shop.skip }, () => {
    const open = useServer(shop.start);

    it('gives every record once, whatever size its pages are and whichever comes first', async () => {
      const { select, warnings } = await connect(open, shop.attributes);
      const byPrice = namesOf(teas().toSorted((a, b) => b.price - a.price));
      for (const count of [5, 12]) {
        for (const start of [2, 4, 0, 1, 3, 5].map((index) => index * count)) {
          const { records, total, hasMore } = await select({ start, count, sort: 'price desc' });
          assert.deepEqual(namesOf(records), byPrice.slice(start, start + count), `${count} from ${start}`);
          if (records.length) assert.equal(hasMore, start + count < 23);
          if (records.length && !shop.name.endsWith('cursor')) assert.equal(total, 23);
        }
      }
      assert.deepEqual(warnings(), []);
    });

    it('finds what is asked for in all pages, or says that it cannot', async () => {
      for (const [feature, request, test] of QUERIES) {
        if (feature === 'phrase' && shop.offers('search') && !shop.offers('phrase')) continue;
        if (shop.stumblesOver?.test(JSON.stringify(request))) continue;
        const { call, warnings } = await connect(open, shop.attributes);
        const { records, code, message } = await call('select', { ...request, sort: 'name', count: 30 });
        const label = `${JSON.stringify(request)} ${message ?? ''}`;
        if (shop.offers(feature))
          assert.deepEqual([records && namesOf(records), warnings()], [namesWhere(test), []], label);
        else if (!request.query)
          assert.ok(/^(unsupported-query|bad-page-url)$/.test(code) || warnings().length > 0, label);
        else if (!shop.offers('search')) assert.equal(code, 'unsupported-query', label);
        // page-url passes on the words as they were typed, and their meaning is the application's.
        else if (shop.attributes.includes('{query}')) assert.ok(records, label);
        else assert.equal(code, 'unsupported-query', label);
      }
    });

    it('inserts, updates and deletes', async () => {
      const { call, find } = await connect(open, shop.attributes);
      await find('Uva');
      const { id, message } = await call('insertRecord', { name: 'Yunnan', origin: 'China', price: 30 });
      assert.ok(id, message);
      for (const price of [31, 32])
        assert.equal((await call('updateRecord', id, { price })).message, undefined);
      const saved = await find('Yunnan');
      assert.deepEqual([saved.id, saved.origin, Number(saved.price)], [id, 'China', 32]);
      assert.equal((await call('deleteRecord', id)).message, undefined);
      assert.equal(await find('Yunnan'), undefined);
    });

    if (shop.offers('errors'))
      it('gives an error by field', async () => {
        const { call, find } = await connect(open, shop.attributes);
        const { fields, message } = await call('updateRecord', (await find('Uva')).id, { price: -1 });
        assert.deepEqual(Object.keys(fields ?? {}), ['price'], message);
      });

    it('loses neither edit when two people change one record', async () => {
      const [first, second] = [await connect(open, shop.attributes), await connect(open, shop.attributes)];
      const [{ id }] = [await first.find('Uva'), await second.find('Uva')];
      await first.call('updateRecord', id, { origin: 'Ceylon' });
      if (shop.offers('conflicts')) {
        assert.equal((await second.call('updateRecord', id, { price: 40 })).code, 'conflict');
        assert.equal((await second.find('Uva')).origin, 'Ceylon');
      }
      assert.equal((await second.call('updateRecord', id, { price: 40 })).message, undefined);
      const { origin, price } = await second.find('Uva');
      assert.deepEqual([origin, Number(price)], ['Ceylon', 40]);
    });

    if (shop.offers('csrf'))
      it('refuses a write that lacks the token', async () => {
        const headers = `headers='{"X-CSRFToken":"none","X-CSRF-Token":"none"}'`;
        const { call, find } = await connect(open, `${shop.attributes} ${headers}`);
        assert.match((await call('deleteRecord', (await find('Uva')).id)).message, /403|422/);
      });
  });
}

describe('Django REST framework, by other markup', { skip: skipDjango }, () => {
  const open = useServer(startDjango('page'));

  it('warns that a plain src is only the first page', async () => {
    const { page, problems } = await open('<x-data-source src="/api/teas/"></x-data-source>');
    await page.$eval('x-data-source', (source) => source.updateComplete);
    assert.match(problems.join(), /follow-next.*\[more-pages\]/);
  });

  it('gives every record with follow-next alone', async () => {
    const { select } = await connect(open, 'src="/api/teas/" follow-next');
    assert.deepEqual(namesOf((await select({ start: 8, count: 14 })).records), namesOf(teas().slice(8, 22)));
  });

  it('warns of an order and a filter that the view does not offer', async () => {
    const { select, warnings } = await connect(open, 'src="/api/teas/" dialect="django"');
    await select({ count: 5, sort: 'added desc', filters: { id: { min: 9 } } });
    assert.match(warnings().join(), /filter on "id".*order by "added"/);
  });

  it('saves with PUT, and to a src that lacks the slash', async () => {
    const { call, find } = await connect(open, 'src="/api/teas" dialect="django" update-method="put"');
    await call('updateRecord', (await find('Uva')).id, { origin: 'Ceylon' });
    await call('insertRecord', { name: 'Yunnan', price: 3 });
    assert.deepEqual([(await find('Uva')).origin, (await find('Yunnan')).price], ['Ceylon', '3.00']);
  });
});

describe('Django REST framework with no paginator', { skip: skipDjango }, () => {
  const open = useServer(startDjango('none'));

  it('gives any page', async () => {
    const { records, total } = await (
      await connect(open, 'src="/api/teas/" dialect="django"')
    ).select({ start: 20, count: 5 });
    assert.deepEqual([namesOf(records), total], [namesOf(teas().slice(20)), 23]);
  });
});

describe('a Rails scaffold with no paging', { skip: skipRails }, () => {
  const open = useServer(startRails);

  for (const src of ['/api/teas', '/api/teas.json']) {
    it(`is read and written at ${src}`, async () => {
      const { call, find } = await connect(open, `src="${src}"`);
      const { id } = await call('insertRecord', { name: 'Yunnan', price: 3 });
      await call('updateRecord', id, { price: 4 });
      await call('reload');
      assert.equal((await find('Yunnan')).price, 4);
      assert.equal((await call('deleteRecord', id)).id, id);
    });
  }

  it('is read by the src of a list', async () => {
    const { page } = await open(
      '<x-repeater src="/api/teas"><template><p>{{ name }}</p></template></x-repeater>',
    );
    await page.waitForSelector('p');
    assert.equal((await page.$$('p')).length, 23);
  });
});

describe('a JSON:API relationship', () => {
  const open = useServer(startFortune);

  it('is a field that holds the related id', async () => {
    const { call, find } = await connect(open, 'src="/api/teas" dialect="jsonapi"');
    const { id, grower } = await find('Uva');
    await call('updateRecord', id, { grower: '2' });
    assert.deepEqual([grower, (await find('Uva')).grower], ['1', '2']);
  });
});

describe('json-server 1', () => {
  const open = useServer(startJsonServer1);

  it('filters by one value', async () => {
    const { select } = await connect(open, 'src="/api/teas" dialect="json-server"');
    assert.equal((await select({ count: 5, filters: { origin: { values: ['Japan'] } } })).total, 7);
  });
});

describe('a write to PostgREST', () => {
  const open = useServer(startPostgrest);

  it('never reaches more than one row', async () => {
    for (const keyField of ['origin', 'nope', ',']) {
      const { call, select } = await connect(
        open,
        `src="/api/teas" dialect="postgrest" key-field="${keyField}"`,
      );
      const [first] = (await select({ count: 1 })).records;
      assert.match((await call('deleteRecord', first)).code, /^(http-error|missing-key|unknown-key)$/);
      await call('reload');
      assert.equal((await select({ count: 1 })).total, 23);
    }
  });

  it('is no success if it found no row', async () => {
    const [first, second] = [
      await connect(open, 'src="/api/teas" dialect="postgrest"'),
      await connect(open, 'src="/api/teas" dialect="postgrest"'),
    ];
    const [{ id }] = [await first.find('Uva'), await second.find('Uva')];
    await first.call('deleteRecord', id);
    assert.equal((await second.call('updateRecord', id, { price: 1 })).code, 'unknown-key');
  });

  it('is no conflict if it breaks a unique constraint', async () => {
    const { call, find } = await connect(open, 'src="/api/teas" dialect="postgrest" version-field="version"');
    const { code, message } = await call('updateRecord', (await find('Violet')).id, { name: 'Sencha' });
    assert.deepEqual([code, /duplicate key/.test(message)], ['http-error', true]);
  });
});
