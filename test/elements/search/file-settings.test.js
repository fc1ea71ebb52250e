import { captureConsole, expect, replyUrl, settle } from '../../support/page.js';
import { mountSearch, threeTags } from './support.js';

describe('<x-search-provider> with a file', () => {
  it('reads it as its settings say, and again when they change', async () => {
    const src = replyUrl('Café kite!red\nBlue kite!blue', { type: 'text/csv' });
    const settings = 'csv-header="none" csv-separator="!" title-field="column1"';
    const { provider, titles } = await mountSearch(threeTags(`src="${src}" ${settings} query="red"`));
    expect(titles()).to.eql(['Café kite']);
    provider.encoding = 'windows-1252';
    await settle();
    expect(titles()).to.eql(['CafÃ© kite']);
  });

  it('warns that a reply has more pages than it indexes', async () => {
    const { warnings } = captureConsole();
    const src = replyUrl({ count: 9, next: '/more?page=2', previous: null, results: [{ title: 'Kite' }] });
    await mountSearch(threeTags(`src="${src}" member="results" query="kite"`));
    expect(warnings.join()).to.include('<x-search-provider');
  });
});
