import { HttpError } from '../../../src/data/http.ts';
import { checksumOfText } from '../../../src/search/local/checksum.ts';
import { expect, onCleanUp } from '../../support/page.js';
import { madeUpSite, page, siteOf, urlset } from './made-up-site.js';
import { failureOf } from './searcher.js';

const KITES = page(
  'A',
  '<h2 id="x">The café’s kites</h2><dl><dt>readSensor() --all<dd>A long tail, on Wi-Fi.</dl>',
);
const kiteSite = () => siteOf({ a: KITES, b: page('B') });
const indexKey = (site) => `index ${site.folder}sitemap.xml `;

function letAnHourPass() {
  const { now } = Date;
  Date.now = () => now() + 3_600_001;
  onCleanUp(() => (Date.now = now));
}

function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** It fails if the database has been upgraded. */
function openAsReleased() {
  const opening = indexedDB.open('databound-search', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore('sitemaps');
  return resultOf(opening);
}

async function request(use) {
  const database = await openAsReleased();
  return resultOf(use(database.transaction('sitemaps', 'readwrite').objectStore('sitemaps'))).finally(() =>
    database.close(),
  );
}

/** A copy of an index in which each field of a type is converted. */
async function converted(index, Type, convert) {
  if (index?.constructor !== Object) return index;
  const copy = { ...index };
  for (const [name, value] of Object.entries(index))
    if (value instanceof Type) copy[name] = await convert(value);
  return copy;
}

/** WebKit's driver opens a private window, which stores bytes in place of blobs. The tests see blobs anyway. */
function inStore(use) {
  return use({
    get: async (key) =>
      converted(await request((store) => store.get(key)), ArrayBuffer, (bytes) => new Blob([bytes])),
    async put(index, key) {
      const storable = await converted(index, Blob, (blob) => blob.arrayBuffer());
      await request((store) => store.put(storable, key));
    },
    delete: (key) => request((store) => store.delete(key)),
  });
}

describe('local search: the cache of pages', () => {
  it('fetches only pages that are new, changed or private on the next visit', async () => {
    const mine = { body: page('Mine'), headers: { 'cache-control': 'private' } };
    const site = await madeUpSite().publish({
      'sitemap.xml': urlset(['same', 'changed', 'removed', 'mine'], { changed: '2020-01-01' }),
      same: page('Same'),
      changed: page('Old'),
      removed: page('Removed'),
      mine,
    });
    await site.visit().backend.prepare();
    await site.publish({
      'sitemap.xml': urlset(['same', 'changed', 'added', 'mine'], { changed: '2020-01-02' }),
      changed: page('New'),
      added: page('Added'),
      mine,
    });
    expect(await site.visit().found('kite')).to.deep.equal(['Added', 'Mine', 'New', 'Same']);
    expect(site.requests).to.have.members(['sitemap.xml', 'changed', 'added', 'mine']);
  });

  it('reads a page with no lastmod again after an hour', async () => {
    const site = await madeUpSite().publish({
      'sitemap.xml': urlset(['a', 'b'], { b: '2020-01-01' }),
      a: page('A'),
      b: page('B'),
    });
    await site.visit().backend.prepare();
    letAnHourPass();
    await site.visit().backend.prepare();
    expect(site.requests).to.deep.equal(['sitemap.xml', 'a']);
  });

  it('keeps an old page while its server fails or is busy, but not once it is refused', async () => {
    const site = await kiteSite();
    await site.visit().backend.prepare();
    letAnHourPass();
    const failWith = (status) => site.publish({ 'sitemap.xml': urlset(['a', 'b']), a: KITES, b: { status } });
    for (const status of [500, 408, 429]) {
      await failWith(status);
      expect(await site.visit().found('kite'), String(status)).to.deep.equal(['A', 'B']);
    }
    await failWith(403);
    expect(await site.visit().found('kite')).to.deep.equal(['A']);
    expect(site.requests).to.deep.equal(['sitemap.xml', 'b']);
  });

  it('quotes each kept page rightly, however many are shown', async () => {
    const names = Array.from({ length: 30 }, (_, at) => `p${at}`);
    const site = await siteOf(Object.fromEntries(names.map((name) => [name, page(name, `é kite ${name}`)])));
    await site.visit().backend.prepare();
    const { results } = await site.visit().search('kite', { pageSize: 30 });
    expect(results.map(({ record }) => record.body)).to.deep.equal(names.map((name) => `é kite ${name}`));
    expect(site.requests).to.deep.equal(['sitemap.xml']);
  });

  it('makes a database anew that has no store', async () => {
    await resultOf(indexedDB.deleteDatabase('databound-search'));
    (await resultOf(indexedDB.open('databound-search'))).close();
    const site = await kiteSite();
    expect(await site.visit().found('kite')).to.deep.equal(['A', 'B']);
    expect(await site.visit().found('kite')).to.deep.equal(['A', 'B']);
    expect(site.requests).to.deep.equal(['sitemap.xml']);
  });

  it('works where storage is forbidden', async () => {
    indexedDB.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    onCleanUp(() => delete indexedDB.open);
    expect(await (await siteOf({ a: page('A') })).visit().found('kite')).to.deep.equal(['A']);
  });

  it('gives the same reply from the kept index as from the pages', async () => {
    const site = await kiteSite();
    const replies = ({ search }) =>
      Promise.all(
        ['kite', 'wifi', 'sensor', 'cafe', 'the', 'kiet', '"long tail"'].map((query) => search(query)),
      );
    const first = await replies(site.visit());
    expect(await replies(site.visit())).to.deep.equal(first);
    expect(site.requests).to.deep.equal(['sitemap.xml']);
    expect(first.map(({ total }) => total)).to.deep.equal([2, 1, 1, 1, 1, 0, 1]);
  });

  it('gives the same reply from an index that is partly kept as from the pages', async () => {
    const site = await siteOf({ gone: page('Gone', 'kite lantern'), a: KITES, b: page('B', 'kite ribbon') });
    await site.visit().backend.prepare();
    const files = { a: KITES, b: page('B', 'kites, ribbons and a tailFin'), c: page('Tail', 'kite sensor') };
    await site.publish({ ...files, 'sitemap.xml': urlset(['c', 'b', 'a'], { b: '2020-01-01' }) });
    const replies = ({ search }) =>
      Promise.all(
        ['kite', 'tail', 'fin', 'sensor', 'lantern', 'ribb*', 'tial'].map(async (query) => {
          const { results, suggestions } = await search(query);
          return [...results.map(({ title }) => title), ...suggestions];
        }),
      );
    const mixed = await replies(site.visit());
    expect(site.requests).to.have.members(['sitemap.xml', 'b', 'c']);
    expect(mixed.map(({ length }) => length)).to.deep.equal([3, 3, 1, 2, 0, 1, 1]);
    await inStore((store) => store.delete(indexKey(site)));
    expect(await replies(site.visit())).to.deep.equal(mixed);
  });

  it('stores no word of a private page, nor of one that is gone', async () => {
    const mine = { body: page('Mine', 'payslip'), headers: { 'cache-control': 'no-store' } };
    const site = await siteOf({ a: page('A', 'lantern'), b: page('B', 'bygone'), mine });
    await site.visit().backend.prepare();
    await site.publish({ 'sitemap.xml': urlset(['a', 'mine']), mine });
    expect(await site.visit().found('payslip OR bygone')).to.deep.equal(['Mine']);
    const { header, pages, texts } = await inStore((store) => store.get(indexKey(site)));
    expect(await new Blob([header, pages, texts]).text())
      .to.include('lantern')
      .and.not.to.match(/payslip|bygone/);
  });

  const flipped = async (blob, share = 0.5) => {
    const bytes = new Uint8Array(await blob.arrayBuffer());
    bytes[Math.floor((bytes.length - 1) * share)] ^= 1;
    return new Blob([bytes]);
  };

  for (const [problem, spoil] of [
    ['is from another release', (index) => ({ ...index, format: index.format + 1 })],
    ['is for another language', (index) => ({ ...index, language: 'de' })],
    ['is no index at all', () => 'junk'],
    ['has lost its pages', (index) => ({ ...index, pages: undefined })],
    ['has lost its words', (index) => ({ ...index, words: undefined })],
    ['has lost its texts', (index) => ({ ...index, texts: undefined })],
    ['has its texts cut short', (index) => ({ ...index, texts: index.texts.slice(0, -4) })],
    ['is cut short', (index) => ({ ...index, pages: index.pages.slice(0, -4) })],
    ['has a wrong bit in its header', async (index) => ({ ...index, header: await flipped(index.header) })],
    ['has a wrong bit in its words', async (index) => ({ ...index, words: await flipped(index.words) })],
    ['has a wrong bit in its texts', async (index) => ({ ...index, texts: await flipped(index.texts) })],
    ['has a wrong bit in its postings', async (index) => ({ ...index, pages: await flipped(index.pages) })],
    [
      'has a wrong bit in its last page',
      async (index) => ({ ...index, pages: await flipped(index.pages, 1) }),
    ],
  ]) {
    it(`rebuilds an index that ${problem}`, async () => {
      const site = await kiteSite();
      const reply = await site.visit().search('kite');
      const spoiled = await spoil(await inStore((store) => store.get(indexKey(site))));
      await inStore((store) => store.put(spoiled, indexKey(site)));
      expect(await site.visit().search('kite')).to.deep.equal(reply);
      expect(new Set(site.requests)).to.have.keys('sitemap.xml', 'a', 'b');
      await site.visit().backend.prepare();
      expect(site.requests).to.deep.equal(['sitemap.xml']);
    });
  }

  for (const [part, share, damaged] of [
    ['texts', 0.5, 'a'],
    ['pages', 1, 'b'],
  ])
    it(`goes on saving when the ${part} are damaged where nobody has looked`, async () => {
      const site = await kiteSite();
      await site.visit().backend.prepare();
      const index = await inStore((store) => store.get(indexKey(site)));
      const spoiled = { ...index, [part]: await flipped(index[part], share) };
      await inStore((store) => store.put(spoiled, indexKey(site)));
      await site.publish({ 'sitemap.xml': urlset(['a', 'b', 'c']), a: KITES, b: page('B'), c: page('C') });
      await site.visit().backend.prepare();
      expect(await site.visit().found('kite')).to.deep.equal(['A', 'B', 'C']);
      expect(site.requests).to.deep.equal(['sitemap.xml', damaged]);
    });

  it('still shows a kept page after the index has been saved anew', async () => {
    const site = await kiteSite();
    await site.visit().backend.prepare();
    const earlierTab = site.visit();
    await earlierTab.backend.prepare();
    await site.publish({ 'sitemap.xml': urlset(['c', 'a']), a: KITES, c: page('C') });
    await site.visit().backend.prepare();
    const bodyIn = async ({ search }) => (await search('tail')).results[0].record.body;
    expect(await bodyIn(site.visit())).to.include('A long tail');
    expect(site.requests).to.deep.equal(['sitemap.xml']);
    expect(await bodyIn(earlierTab)).to.include('A long tail');
  });

  it('keeps the index where blobs are refused, as in a private window of Safari', async () => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (Object.values(value).some((field) => field instanceof Blob)) throw new DOMException('No blobs');
      return put.call(this, value, key);
    };
    onCleanUp(() => (IDBObjectStore.prototype.put = put));
    const site = await kiteSite();
    const reply = await site.visit().search('tail');
    expect(await site.visit().search('tail')).to.deep.equal(reply);
    expect(site.requests).to.deep.equal(['sitemap.xml']);
  });

  it('works on a full disk', async () => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...parameters) {
      const request = put.apply(this, parameters);
      request.onsuccess = () => this.transaction.abort();
      return request;
    };
    onCleanUp(() => (IDBObjectStore.prototype.put = put));
    const site = await kiteSite();
    for (let visit = 0; visit < 2; visit++) {
      expect(await site.visit().found('kite')).to.deep.equal(['A', 'B']);
      expect(site.requests).to.have.length(3);
    }
  });

  it('packs pages as its format always has', async () => {
    const site = await kiteSite();
    await site.publish({ 'sitemap.xml': urlset(['a']), a: KITES });
    await site.visit().backend.prepare();
    const { format, header, words } = await inStore((store) => store.get(indexKey(site)));
    const { readings } = JSON.parse(await header.text());
    const packing = checksumOfText(
      JSON.stringify([await words.text(), readings[0].page.lengths, readings[0].page.checksum]),
    );
    // If the packing has changed, raise FORMAT in archive.ts, and put both new numbers here.
    expect({ format, packing }).to.deep.equal({ format: 8, packing: 1200978044 });
  });
});

describe('local search: beside the first release', () => {
  const releasedKey = (site) => `${site.folder}sitemap.xml `;
  const releasedCache = (site) => {
    const record = {
      url: `${site.folder}a`,
      title: 'Old',
      description: '',
      headings: [],
      body: 'kite',
      language: 'en',
    };
    return new Map([[record.url, { modified: '', readAt: Date.now(), record }]]);
  };

  it('replaces its cache, and leaves nothing under the key that it reads', async () => {
    const site = await kiteSite();
    await inStore((store) => store.put(releasedCache(site), releasedKey(site)));
    expect(await site.visit().found('kite')).to.deep.equal(['A', 'B']);
    expect(await inStore((store) => store.get(releasedKey(site)))).to.equal(undefined);
  });

  it('shares the database with a tab of it that is open, and keeps the index when that tab saves', async () => {
    const site = await kiteSite();
    const database = await openAsReleased();
    onCleanUp(() => database.close());
    await site.visit().backend.prepare();
    await resultOf(
      database
        .transaction('sitemaps', 'readwrite')
        .objectStore('sitemaps')
        .put(releasedCache(site), releasedKey(site)),
    );
    expect(await site.visit().found('kite')).to.deep.equal(['A', 'B']);
    expect(site.requests).to.deep.equal(['sitemap.xml']);
    expect(await inStore((store) => store.get(releasedKey(site)))).to.be.instanceOf(Map);
    expect(database.version).to.equal(1);
  });
});

describe('local search: while pages are read', () => {
  function searchWhileHeld(site, path) {
    const [gate, partial] = [Promise.withResolvers(), Promise.withResolvers()];
    const whole = site
      .visit({ held: { [path]: gate.promise } })
      .ranked('kite', { onPartial: partial.resolve });
    return { partial: partial.promise, finish: () => (gate.resolve(), whole) };
  }
  const titlesOf = ({ results }) => results.map((hit) => hit.title);

  it('offers what it has, says that it is partial, and still resolves to the whole answer', async () => {
    const { partial, finish } = searchWhileHeld(await kiteSite(), 'b');
    expect(titlesOf(await partial)).to.deep.equal(['A']);
    expect(await partial).to.deep.include({
      totalIsExact: false,
      notices: ['These results are partial: the site is still being read.'],
    });
    expect(await finish()).to.have.members(['A', 'B']);
  });

  it('first reads the pages whose address has a word of the query, and each page once', async () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'Box-Kites', 'caf%C3%A9', 'box'];
    const site = await siteOf(Object.fromEntries(names.map((name) => [name, page(name)])));
    await site.visit().search('box kite a café', { onPartial() {} });
    expect(site.requests).to.deep.equal(['sitemap.xml', 'caf%C3%A9', 'Box-Kites', 'box', ...'abcde']);
  });

  it('orders the pages by only the first 64 words of a query', async () => {
    const site = await siteOf({ a: page('A'), box: page('Box'), tail: page('Tail') });
    await site.visit().search(`${'kite '.repeat(63)}box tail`, { onPartial() {} });
    expect(site.requests).to.deep.equal(['sitemap.xml', 'box', 'a', 'tail']);
  });

  it('first reads a page whose address has a word with vowel signs', async () => {
    const name = encodeURI('किताब');
    const site = await siteOf({ a: page('A'), [name]: page('Book') });
    await site.visit().search('किताब', { onPartial() {} });
    expect(site.requests).to.deep.equal(['sitemap.xml', name, 'a']);
  });

  async function anHourLater(pages) {
    const site = await siteOf(pages);
    await site.visit().backend.prepare();
    letAnHourPass();
    return site;
  }

  it('offers a correction while old pages are read again', async () => {
    const site = await anHourLater({ a: page('A', 'ribbon') });
    const [gate, partial] = [Promise.withResolvers(), Promise.withResolvers()];
    const whole = site.visit({ held: { a: gate.promise } }).search('ribon', { onPartial: partial.resolve });
    expect(await partial.promise).to.deep.include({ results: [], suggestions: ['ribbon'] });
    gate.resolve();
    await whole;
  });

  it('stops asking a failing server for old pages, but still asks for new ones', async () => {
    const names = Array.from({ length: 30 }, (_, at) => `p${at}`);
    const site = await anHourLater(Object.fromEntries(names.map((name) => [name, page(name)])));
    const failing = Object.fromEntries(names.map((name) => [name, { status: 500 }]));
    await site.publish({ 'sitemap.xml': urlset([...names, 'new']), ...failing, new: page('New') });
    expect((await site.visit().search('kite')).total).to.equal(31);
    // The sitemap, the new page, eight failures, and those that were under way.
    expect(site.requests).to.have.length.within(10, 13);
  });

  it('lets the kept index stand in while the sitemap is slow', async () => {
    const site = await kiteSite();
    await site.visit().backend.prepare();
    await site.publish({ 'sitemap.xml': urlset(['b']) });
    const { partial, finish } = searchWhileHeld(site, 'sitemap.xml');
    expect(titlesOf(await partial)).to.have.members(['A', 'B']);
    expect(await finish()).to.deep.equal(['B']);
  });

  it('answers from the kept index while the server is down, but not once it refuses', async () => {
    const site = await kiteSite();
    await site.visit().backend.prepare();
    const failingWith = (status) =>
      site.visit({ send: () => Promise.reject(new HttpError('No.', { status })) });
    expect(await failingWith(500).search('kite')).to.deep.include({
      total: 2,
      notices: ['Some pages could not be read, so results may be missing.'],
    });
    expect((await failureOf(failingWith(403).search('kite'))).code).to.equal('http-error');
  });

  it("keeps the sitemap's order of equal results, in whatever order the pages arrived", async () => {
    const names = ['one', 'two', 'three', 'four', 'five', 'six'];
    const site = await siteOf(Object.fromEntries(names.map((name) => [name, page(name)])));
    await site.visit().search('six', { onPartial() {} });
    const offline = site.visit({ send: () => Promise.reject(new HttpError('No.', { status: 500 })) });
    expect(await offline.ranked('kite')).to.deep.equal(names);
  });

  it('lets an old page stand in until it has been read again, but not one that is gone', async () => {
    const site = await kiteSite();
    await site.visit().backend.prepare();
    await site.publish({ 'sitemap.xml': urlset(['b']), b: page('New') });
    letAnHourPass();
    const { partial, finish } = searchWhileHeld(site, 'b');
    expect(titlesOf(await partial)).to.deep.equal(['B']);
    expect(await finish()).to.deep.equal(['New']);
  });
});
