import { expect, settle } from '../../support/page.js';
import { apples, backend, mountSearch, threeTags } from './support.js';

const priced = () => apples(5).map((apple, at) => ({ ...apple, price: at, secret: at }));

/** Chooses ranges as a facet for `price` would. */
async function choose(attributes, ranges) {
  const { provider, facet, stage } = await mountSearch(
    `${threeTags(`query="apple" ${attributes}`)}<x-search-facet field="price"></x-search-facet>`,
    { records: priced() },
  );
  facet.range = true;
  provider.go({ ranges: new Map(Object.entries(ranges)), pageIndex: 0 }, 'refine');
  await settle(stage);
  return provider.response;
}

describe('<x-search-provider> with a range', () => {
  it('filters by the range of a field that the page offers, and does not count its values', async () => {
    const response = await choose('', { price: { min: '1', max: '2' }, secret: { min: '2' } });
    expect(response).to.deep.include({ total: 2, facets: {}, notices: [] });
  });

  it('tells the visitor when the backend cannot, unless the range is empty', async () => {
    backend(() => ({ results: [] }));
    const { notices } = await choose('type="test"', { price: { min: '1' } });
    expect(notices).to.eql(['This search cannot filter by a range, so the range was ignored.']);
    document.querySelector('x-search-provider').parentNode.replaceChildren();
    expect((await choose('type="test"', { price: { min: '', max: 'x' } })).notices).to.eql([]);
  });
});
