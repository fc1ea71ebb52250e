import { registerSearchProvider } from '../../src/search/registry.ts';
import { expect } from '../support/page.js';
import { failure, open, titles } from './providers/support.js';

const echo = (settings) => ({
  search: ({ query }) => ({ results: [{ url: settings.src, title: query, description: '' }] }),
});

describe('registerSearchProvider', () => {
  it('adds a type, whose factory gets the settings and may be asynchronous', async () => {
    registerSearchProvider('Echo', async (settings) => echo(settings));
    const { search } = await open('echo', { src: '/here' });
    expect((await search('kite')).results).to.eql([{ url: '/here', title: 'kite', description: '' }]);
  });

  it('replaces a built-in type', async () => {
    registerSearchProvider('searxng', echo);
    expect(titles(await (await open('searxng')).search('kite'))).to.eql(['kite']);
  });

  it('is shared with a second copy of the package', async () => {
    const copy = await import('../../src/search/registry.ts?copy');
    copy.registerSearchProvider('from-copy', echo);
    expect(titles(await (await open('from-copy')).search('kite'))).to.eql(['kite']);
  });

  it('names the known types when one is unknown', async () => {
    registerSearchProvider('mine', echo);
    const error = await failure(open('constructor'));
    expect(error.code).to.equal('unknown-provider');
    expect(error.message).to.match(/"constructor".*local, pagefind.*mine.*registerSearchProvider/);
  });

  it('says what a factory must return', async () => {
    registerSearchProvider('empty', () => {});
    expect(await failure(open('empty'))).to.include({ code: 'bad-provider' });
  });
});
