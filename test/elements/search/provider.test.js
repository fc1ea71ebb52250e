import '../../../src/define/data-source.ts';
import '../../../src/define/datagrid.ts';
import { registerSearchProvider } from '../../../src/search/registry.ts';
import {
  captureConsole,
  click,
  expect,
  place,
  record,
  replyUrl,
  settle,
  text,
  texts,
} from '../../support/page.js';
import { apples, backend, hit, mountSearch, threeTags, until } from './support.js';

describe('<x-search-provider>', () => {
  it('resolves search() to the response, between search-start and search-complete', async () => {
    const { provider, stage } = await mountSearch(threeTags(), { records: apples() });
    const events = record(stage, 'search-start', 'search-complete');
    const response = await provider.search('apple');
    expect(response).to.include({
      query: 'apple',
      total: 23,
      totalIsExact: true,
      pageSize: 10,
      pageCount: 3,
    });
    expect(response.results[0]).to.have.keys('url', 'title', 'description', 'marked', 'record');
    expect(events.map(({ type }) => type)).to.eql(['search-start', 'search-complete']);
    expect(events[1].detail.response).to.equal(response).and.equal(provider.response);
  });

  it('makes one search of query and pageIndex set together', async () => {
    const requests = backend(() => ({ results: [hit('a')], total: 50 }));
    const { provider, input } = await mountSearch(threeTags('type="test"'));
    Object.assign(provider, { query: 'pear', pageIndex: 2 });
    await settle();
    expect(requests.map(({ query, pageIndex }) => [query, pageIndex])).to.eql([['pear', 2]]);
    expect(input.value).to.equal('pear');
    provider.query = 'plum';
    expect(provider.pageIndex).to.equal(0);
  });

  it('keeps its query and results when search-start is cancelled', async () => {
    const { provider, search, titles } = await mountSearch(threeTags(), { records: apples(2) });
    await search('apple');
    provider.addEventListener('search-start', (event) => event.preventDefault());
    expect(await provider.search('pear')).to.equal(undefined);
    expect(provider.query).to.equal('apple');
    expect(titles()).to.have.length(2);
  });

  it('keeps the results for abc when the reply for ab arrives later', async () => {
    const requests = backend();
    const { provider, titles, stage } = await mountSearch(threeTags('type="test"'));
    const events = record(stage, 'search-complete', 'search-error');
    const first = provider.search('ab');
    await until(() => requests.length === 1);
    void provider.search('abc');
    await until(() => requests.length === 2);
    requests[1].reply({ results: [hit('abc')] });
    await settle();
    requests[0].reply({ results: [hit('ab')] });
    await settle();
    expect(titles()).to.eql(['abc']);
    expect(requests[0].signal.aborted).to.equal(true);
    expect((await first).query).to.equal('abc');
    expect(events).to.have.length(1);
  });

  it('refuses a query of more than 1,000 characters, and names the limit', async () => {
    const { errors } = captureConsole();
    const requests = backend(() => ({ results: [] }));
    const { provider, results } = await mountSearch(threeTags('type="test"'));
    await provider.search('a'.repeat(1000));
    const error = await provider.search('a'.repeat(1001)).catch((thrown) => thrown);
    await settle();
    expect(error.code).to.equal('query-too-long');
    expect(text(results)).to.contain('limit of 1000 characters');
    expect(requests).to.have.length(1);
    expect(errors).to.have.length(1);
  });

  for (const [attributes, code] of [
    ['type="bing"', 'unknown-provider'],
    ['match="most"', 'bad-attribute'],
    ['fields="title^high"', 'bad-attribute'],
    ['source="nowhere"', 'unknown-id'],
    ['', 'nothing-to-search'],
  ]) {
    it(`reports ${attributes || 'no data'} as ${code}`, async () => {
      const { errors } = captureConsole();
      const { provider, search } = await mountSearch(`<x-search-provider ${attributes}></x-search-provider>`);
      const events = record(provider, 'search-error');
      await search('apple');
      expect(events.map(({ detail }) => detail.error.code)).to.eql([code]);
      expect(errors.join()).to.contain('<x-search-provider>');
    });
  }

  it('logs a failure that a list of suggestions would not show', async () => {
    const { errors } = captureConsole();
    await mountSearch(`<x-search-provider id="s" query="a"></x-search-provider>
      <x-repeater source="s" member="suggestions"><template>{{ $item }}</template></x-repeater>`);
    await until(() => errors.length);
    expect(errors.join()).to.contain('[nothing-to-search]');
  });

  it('makes a new backend when an attribute that the backend read changes, and only then', async () => {
    const log = [];
    registerSearchProvider('test', (settings) => {
      log.push('made');
      return {
        search: () => ({ results: [hit(settings.attribute('shelf') ?? 'none')], total: 1 }),
        dispose: () => log.push('disposed'),
      };
    });
    const { provider, search, titles } = await mountSearch(threeTags('type="test"'));
    await search('a');
    for (const [name, value] of [
      ['class', 'wide'],
      ['page-size', '5'],
      ['shelf', 'top'],
    ]) {
      provider.setAttribute(name, value);
      await settle();
    }
    expect(titles()).to.eql(['top']);
    expect(log).to.eql(['made', 'disposed', 'made']);
    provider.remove();
    captureConsole();
    await settle();
    expect(log.at(-1)).to.equal('disposed');
  });

  it('changes its type with no other change of markup', async () => {
    backend(() => ({ results: [hit('remote')], total: 1 }));
    const { provider, search, titles } = await mountSearch(threeTags(), { records: apples(1) });
    await search('apple');
    provider.type = 'test';
    await settle();
    expect(titles()).to.eql(['remote']);
  });

  it('indexes src, after data-request', async () => {
    const { stage, search, titles } = await mountSearch(threeTags(`src="${replyUrl(apples(2))}"`));
    const events = record(stage, 'data-request');
    await search('apple');
    await search('2');
    expect(titles()).to.eql(['Apple 2']);
    expect(events).to.have.length(1);
  });

  it('indexes inline data, and records again when they are set again', async () => {
    const { provider, search, titles } = await mountSearch(
      `<x-search-provider><script type="application/json">[{"title": "Inline apple"}]</script><x-search-results></x-search-results></x-search-provider>`,
    );
    await search('apple');
    expect(titles()).to.eql(['Inline apple']);
    const records = (provider.records = apples(1));
    await settle();
    records[0].title = 'Changed apple';
    provider.records = records;
    await settle();
    expect(titles()).to.eql(['Changed apple']);
  });

  it('follows the edits of its source', async () => {
    const { stage, search, titles } = await mountSearch(
      `${threeTags('source="fruit"')}<x-data-source id="fruit" key-field="url"><script type="application/json">${JSON.stringify(apples(2))}</script></x-data-source>`,
    );
    await search('apple');
    await stage.querySelector('#fruit').deleteRecord('#apple-1');
    await until(() => titles().join() === 'Apple 2');
  });

  it('feeds a data list, a repeater of suggestions and a parameter', async () => {
    const { stage, provider, search } = await mountSearch(
      `<x-datalist source="s"><template><b>{{ marked.title }}</b></template></x-datalist>
      <x-repeater source="s" member="suggestions"><template><i>{{ $item }}</i></template></x-repeater>
      <x-repeater><script type="application/json">[1]</script><x-parameter name="query" control="s"></x-parameter><template><u>{{ $params.query }}</u></template></x-repeater>
      <x-search-provider id="s"></x-search-provider>`,
      { records: apples(12) },
    );
    await search('apple');
    await click(stage.querySelector('[aria-label="Page 2"]'));
    expect(provider.pageIndex).to.equal(1);
    expect(texts(stage, 'b mark')).to.eql(['Apple', 'Apple']);
    await search('orchrad');
    expect(texts(stage, 'b, i, u')).to.eql(['orchard', 'orchrad']);
    await search('');
    expect(texts(stage, 'b, i, u')).to.eql(['']);
  });

  it('feeds a grid, whose selection ends with the query', async () => {
    const { stage, search } = await mountSearch(
      `<x-datagrid source="s" key-field="url" selection="single"></x-datagrid>
      <x-search-provider id="s"></x-search-provider>`,
      { records: apples(12) },
    );
    await search('apple');
    expect(texts(stage, 'th')).to.eql(['URL', 'Title', 'Description']);
    await click(stage.querySelector('td'));
    expect(stage.firstChild.selectedKeys).to.have.length(1);
    await search('orchard');
    expect(stage.firstChild.selectedKeys).to.eql([]);
  });

  it('is found by id, as an ancestor, or when it arrives late', async () => {
    const { errors } = captureConsole();
    const provider = (id, inside = '') =>
      `<x-search-provider id="${id}" query="${id}"><script type="application/json">[{"title": "${id}"}]</script>${inside}</x-search-provider>`;
    const { stage, titles } = await mountSearch('<x-search-results></x-search-results>');
    expect(errors.pop()).to.contain('there is no <x-search-provider>');
    stage.insertAdjacentHTML('beforeend', provider('one'));
    await settle();
    expect(titles()).to.eql(['one']);
    place(
      `<x-search-results provider="one"></x-search-results>${provider('two', '<x-search-results></x-search-results>')}`,
    );
    await settle();
    expect(texts(document, '.x-result-title')).to.eql(['one', 'two']);
    expect(errors.pop()).to.contain('Choose one with provider="id"');
  });

  for (const [name, reply, landing] of [
    ['an exact total', (results) => ({ results, total: 25 }), 2],
    ['no total', (results) => ({ results }), 0],
    ['an estimate that is too high', (results) => ({ results, total: 90, totalIsExact: false }), 0],
    ['a deepest page', (results) => ({ results, total: 25, maxPages: 2 }), 1],
  ]) {
    it(`moves back from page 999 with ${name}`, async () => {
      backend(({ pageIndex }) => reply(apples(25).slice(pageIndex * 10, pageIndex * 10 + 10)));
      const { provider, titles } = await mountSearch(threeTags('type="test" page-index="998" query="a"'));
      expect(provider.pageIndex).to.equal(landing);
      expect(titles()[0]).to.equal(`Apple ${landing * 10 + 1}`);
    });
  }
});
