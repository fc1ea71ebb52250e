import { expectAccessible } from '../../support/axe.js';
import { click, expect, record, settle, text, texts } from '../../support/page.js';
import { apples, backend, hit, mountSearch, threeTags, until } from './support.js';

describe('<x-search-provider sections>', () => {
  const sections = ['javascript:void 0', '#a', '#b', '#c', '#d'].map((url) => ({
    url,
    title: `At ${url}`,
    titleRanges: [[0, 2]],
  }));

  it('gives each result up to three, which the default template lists', async () => {
    backend(() => ({ results: [{ ...hit('Guide'), sections }, hit('Other')] }));
    const { stage, provider } = await mountSearch(threeTags('type="test" query="a" sections'));
    const [guide, other] = provider.response.results;
    expect([guide.sections.map(({ url }) => url), other.sections]).to.eql([['#a', '#b', '#c'], []]);
    expect(guide.sections[0]).to.have.keys('title', 'url', 'marked');
    expect(texts(stage, '.x-result-sections a:has(mark)')).to.eql(['At #a', 'At #b', 'At #c']);
    await expectAccessible(stage);
  });

  it('leaves results as they were without it, and searches again when it is set', async () => {
    backend(() => ({ results: [{ ...hit('Guide'), sections }] }));
    const { provider } = await mountSearch(threeTags('type="test" query="a"'));
    expect(provider.response.results[0]).to.have.keys('url', 'title', 'description', 'marked', 'record');
    provider.sections = true;
    await settle();
    expect(provider.response.results[0].sections).to.have.length(3);
  });
});

describe('<x-search-provider auto-correct>', () => {
  const start = () => mountSearch(threeTags('auto-correct query="aplpe"'), { records: apples() });

  it('runs the correction on every page, and says so', async () => {
    const { stage, provider, input, status } = await start();
    expect(provider.response).to.include({ query: 'apple', correctedFrom: 'aplpe', total: 23 });
    expect([input.value, text(stage.querySelector('.x-notices'))]).to.eql([
      'aplpe',
      'Showing results for “apple”. Search for “aplpe” instead',
    ]);
    await expectAccessible(stage);
    provider.pageIndex = 2;
    await settle();
    expect(status()).to.equal('Results 21–23 of 23 for “apple”');
  });

  it('searches for the query as typed on request, and corrects the next one again', async () => {
    const { stage, provider, status, search } = await start();
    await click(stage.querySelector('.x-notices button'));
    expect(status()).to.equal('No results for “aplpe”.');
    await search('orchrad');
    expect(provider.response.correctedFrom).to.equal('orchrad');
  });

  it('leaves a query that finds something, and one whose correction finds nothing', async () => {
    backend(({ query }) => ({ results: query === 'some' ? [hit('A')] : [], suggestions: ['other'] }));
    const { provider } = await mountSearch(threeTags('type="test" auto-correct'));
    for (const query of ['some', 'none'])
      expect(await provider.search(query))
        .to.include({ query })
        .and.not.to.have.property('correctedFrom');
  });
});

describe('partial results', () => {
  it('show with the progress, while search() and search-complete wait for the whole answer', async () => {
    const requests = backend();
    const { stage, provider, titles } = await mountSearch(threeTags('type="test"'));
    const events = record(provider, 'search-complete');
    const whole = provider.search('a');
    await until(() => requests.length);
    requests[0].onPartial({ results: [hit('Early')], notices: ['Partial.'] });
    await until(() => titles().length);
    expect([titles(), provider.response.isPartial, events.length]).to.eql([['Early'], true, 0]);
    expect(text(stage.querySelector('.x-notices:has(progress)'))).to.equal('Partial.');
    await expectAccessible(stage);

    requests[0].reply({ results: [hit('Late'), hit('Early')] });
    expect((await whole).results).to.have.length(2);
    requests[0].onPartial({ results: [hit('Too late')] });
    await settle();
    expect([titles(), stage.querySelector('progress'), events.length]).to.eql([['Late', 'Early'], null, 1]);
  });

  it('of a search that was replaced never show', async () => {
    const requests = backend();
    const { provider } = await mountSearch(threeTags('type="test"'));
    void provider.search('a');
    await until(() => requests.length);
    void provider.search('b');
    requests[0].onPartial({ results: [hit('Old')] });
    expect(provider.response).to.equal(undefined);
  });
});
