import { expect } from '../../support/page.js';
import { failureOf, searcher } from './searcher.js';

describe('local search: indexing', () => {
  it('searches every text field but the URL by default', async () => {
    const { found } = searcher([
      { id: 'x', title: 'T', url: '/address', tags: ['wool'], price: 12 },
      null,
      { id: 'x' },
    ]);
    expect(await found('wool')).to.deep.equal(['T']);
    expect(await found('address OR 12')).to.deep.equal([]);
  });

  it('reads maps, getters and loosely spelled names, and hands the record back', async () => {
    class Page {
      get page_name() {
        return 'Blue kite';
      }
    }
    const records = [
      new Map([
        ['Page Name', 'Red kite'],
        ['href', '/red'],
      ]),
      new Page(),
    ];
    const { results } = await searcher(records, {
      fields: 'pageName',
      titleField: 'pageName',
      urlField: 'href',
    }).search('kite');
    expect(results.map(({ title, url }) => [title, url])).to.deep.equal([
      ['Red kite', '/red'],
      ['Blue kite', ''],
    ]);
    expect(results[0].record).to.equal(records[0]);
  });

  it('finds nothing in no records, or for no words', async () => {
    expect((await searcher([], { fields: 'title' }).search('a', { facets: { tag: [] } })).total).to.equal(0);
    expect((await searcher(['a']).search('?')).total).to.equal(0);
  });

  it('names a field that no record has', async () => {
    const error = await failureOf(searcher([{ title: 'a', body: 'b' }], { fields: 'title bdy' }).search('a'));
    expect(error).to.include({
      code: 'unknown-field',
      message: 'no field "bdy" for fields. The records have: title, body.',
    });
  });

  /** Each takes 2 ms to read, so that no machine indexes them all in one slice. */
  const slowRecords = () =>
    Array.from({ length: 30 }, () => ({
      get title() {
        for (const end = performance.now() + 2; performance.now() < end;);
        return 'kite';
      },
    }));

  it('reports progress, and lets the page run between slices', async () => {
    const log = [];
    const onProgress = (done, total) => {
      if (log.push(`${done}/${total}`) === 1) setTimeout(() => log.push('page'));
    };
    await searcher(slowRecords(), { fields: 'title', onProgress }).backend.prepare();
    expect(log).to.include('page');
    expect(log.at(-1)).to.equal('30/30');
  });

  it('stops when it is disposed of', async () => {
    let slices = 0;
    const onProgress = () => {
      slices++;
      backend.dispose();
    };
    const { backend } = searcher(slowRecords(), { fields: 'title', onProgress });
    expect((await failureOf(backend.prepare())).name).to.equal('AbortError');
    expect(slices).to.equal(1);
  });

  it('drops an aborted search at once, and keeps loading for the next', async () => {
    const loads = [];
    const { search, found } = searcher([], {
      loadRecords: () => new Promise((resolve) => loads.push(resolve)),
    });
    const controller = new AbortController();
    const first = search('kite', { signal: controller.signal });
    controller.abort();
    expect((await failureOf(first)).name).to.equal('AbortError');
    loads[0]([{ title: 'kite' }]);
    expect(await found('kite')).to.deep.equal(['kite']);
    expect(loads).to.have.length(1);
  });

  it('loads again after a failure', async () => {
    const replies = [() => Promise.reject(new Error('offline')), async () => [{ title: 'kite' }]];
    const { found } = searcher([], { loadRecords: () => replies.shift()() });
    expect((await failureOf(found('kite'))).message).to.equal('offline');
    expect(await found('kite')).to.deep.equal(['kite']);
  });
});
