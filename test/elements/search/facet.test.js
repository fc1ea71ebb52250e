import { expectAccessible } from '../../support/axe.js';
import { captureConsole, click, expect, press, settle, text, texts } from '../../support/page.js';
import { apples, backend, mountSearch, threeTags } from './support.js';

const withFacet = (facet, provider) => `${threeTags(provider)}<x-search-facet ${facet}></x-search-facet>`;

describe('<x-search-facet>', () => {
  it('counts values, and filters from the first page with the focus kept', async () => {
    const { stage, facet, provider, search, status } = await mountSearch(withFacet('field="colour"'), {
      records: apples(),
    });
    expect(text(facet)).to.equal('');
    await search('apple');
    provider.pageIndex = 1;
    await settle();
    expect(texts(facet, 'legend, label')).to.eql(['Colour', 'green 15', 'red 8']);
    const [green, red] = facet.querySelectorAll('input');
    red.focus();
    await press(' ');
    expect(status()).to.equal('Results 1–8 of 8 for “apple”');
    expect(document.activeElement).to.equal(red);
    await click(green);
    expect(facet.values).to.eql(['red', 'green']);
    expect(provider.response.total).to.equal(23);
    await expectAccessible(stage);
  });

  it('still offers a chosen value that the backend no longer counts', async () => {
    backend(() => ({ results: [] }));
    const { facet } = await mountSearch(withFacet('field="constructor"', 'type="test" query="a"'));
    facet.values = ['<b>x</b>'];
    await settle();
    expect(texts(facet, 'label:has(:checked)')).to.eql(['<b>x</b> 0']);
  });

  it('shows the first values until all are asked for', async () => {
    const { facet } = await mountSearch(withFacet('field="title" limit="2"', 'query="apple"'), {
      records: apples(5),
    });
    expect(texts(facet, 'label, button')).to.eql(['Apple 1 1', 'Apple 2 1', 'Show all 5']);
    await click(facet.querySelector('button'));
    expect(facet.querySelectorAll('label')).to.have.length(5);
  });

  it('shares the first search, joins a later one, and stops filtering when removed', async () => {
    const requests = backend(() => ({ results: [] }));
    const { stage, facet } = await mountSearch(withFacet('field="a"', 'type="test" query="x"'));
    stage.insertAdjacentHTML('beforeend', '<x-search-facet field="b"></x-search-facet>');
    await settle();
    facet.values = ['1'];
    await settle();
    facet.remove();
    await settle();
    expect(requests.map(({ facets }) => facets)).to.eql([
      { a: [] },
      { a: [], b: [] },
      { a: ['1'], b: [] },
      { b: [] },
    ]);
  });

  it('unticks a value when the search is cancelled', async () => {
    const { facet, provider } = await mountSearch(withFacet('field="colour"', 'query="apple"'), {
      records: apples(),
    });
    provider.addEventListener('search-start', (event) => event.preventDefault());
    await click(facet.querySelector('input'));
    expect(facet.querySelector(':checked')).to.equal(null);
  });

  it('says that it needs a field', async () => {
    const { errors } = captureConsole();
    await mountSearch(withFacet(''));
    expect(errors).to.eql(['<x-search-facet>: it has no field. Add field="name". [missing-field]']);
  });
});
