import { expect } from '../../support/page.js';
import { madeUpSite, page, siteOf, urlset } from './made-up-site.js';
import { failureOf } from './searcher.js';

describe('local search: sitemap', () => {
  it('indexes the content of a page, without its navigation, and runs none of it', async () => {
    const body = `<header>Brand</header><nav>Menu</nav><script>window.hasRun = true</script>
      <article><header><h1>Flying</h1></header><p>kite</p><p>str<b>ing</b><br>tail</p><p hidden>Secret</p>
      <div data-search-ignore>Advert</div></article><aside>Related</aside><footer>Legal</footer>`;
    const site = await siteOf({
      a: page('Kites', body, '<meta name="Description" content="All about them">'),
    });
    const { results } = await site.visit().search('kite');
    expect(results.map((hit) => hit.record)).to.deep.equal([
      {
        url: `${site.folder}a`,
        title: 'Kites',
        description: 'All about them',
        headings: ['Flying'],
        body: 'Flying kite string tail',
        language: 'en',
      },
    ]);
    expect(window.hasRun).to.equal(undefined);
  });

  it('reads highlighted code as one text, without what is hidden in it', async () => {
    const code =
      '<span class="n">kite</span><span class="o">.</span><b>fly</b><span class="p">(&amp;)</span>';
    const body = `<pre>${code}</pre><p><em>a <span hidden>secret</span></em> <span class="navfooter">next</span>`;
    const [hit] = (await (await siteOf({ a: page('A', body) })).visit().search('kite.fly')).results;
    expect(hit.record.body).to.equal('kite.fly(&) a');
  });

  it('reads only <main> where there is one', async () => {
    const { found } = (await siteOf({ a: page('A', '<div>cookies</div><main>kite</main>') })).visit();
    expect([await found('kite'), await found('cookies')]).to.deep.equal([['A'], []]);
  });

  it('skips noindex pages and files that are not pages', async () => {
    const site = await siteOf({
      a: page('A', 'kite', '<meta name="robots" content="index, max-image-preview:none">'),
      b: page('B', 'kite', '<meta name="ROBOTS" content="follow, NOINDEX">'),
      c: { body: page('C'), headers: { 'x-robots-tag': 'noindex' } },
      d: { body: 'kite', headers: { 'content-type': 'application/json' } },
      'e.pdf': 'kite',
    });
    expect(await site.visit().found('kite')).to.deep.equal(['A']);
    expect(site.requests).not.to.include('e.pdf');
  });

  it('reads a page that declares its encoding late or never', async () => {
    const lateHead = `<!--${' '.repeat(1500)}--><meta charset="koi8-r">`;
    const site = await siteOf({
      a: { body: page('A', 'piñata'), encoding: 'latin1' },
      b: page('B', 'piñata'),
      c: { body: page('C', 'ËÎÉÇÁ', lateHead), encoding: 'latin1' },
    });
    const { found } = site.visit();
    expect([await found('piñata'), await found('книга')]).to.deep.equal([['A', 'B'], ['C']]);
  });

  it('reads XHTML whose script closes itself', async () => {
    const headers = { 'content-type': 'application/xhtml+xml' };
    const site = await siteOf({ a: { body: page('A', 'kite', '<script src="a.js"/>'), headers } });
    expect(await site.visit().found('kite')).to.deep.equal(['A']);
  });

  it('leaves out the stub of a page that has moved, and names an untitled page by its first heading', async () => {
    const refresh = (content) => `<meta http-equiv="refresh" content="${content}">`;
    const site = await siteOf({
      a: page('Moved', 'kite', refresh('0; url=b')),
      b: page('', '<h2>B</h2>kite', refresh('60')),
      c: page('C', 'kite', `<noscript>${refresh('0; url=plain')}</noscript>`),
    });
    expect(await site.visit().found('kite')).to.deep.equal(['B', 'C']);
  });

  it("reads a changed page from the server, and not from the browser's cache", async () => {
    const headers = { 'cache-control': 'max-age=600' };
    const version = (date, body) => ({
      'sitemap.xml': urlset(['a'], { a: date }),
      a: { body: page('A', body), headers },
    });
    const site = await madeUpSite().publish(version('2026-01-01', 'kite'));
    await site.visit().backend.prepare();
    await site.publish(version('2026-01-02', 'ribbon'));
    expect(await site.visit().found('ribbon')).to.deep.equal(['A']);
  });

  it('reads a page in the encoding that it declares', async () => {
    const site = await siteOf({
      a: { body: page('Café A', '', '<meta charset="iso-8859-1">'), encoding: 'latin1' },
      b: {
        body: page('Café B'),
        encoding: 'latin1',
        headers: { 'content-type': 'text/html; charset=windows-1252' },
      },
      c: page('Café C', '', '<meta charset="nonsense">'),
      d: page('Café D', '', '<meta charset="utf-16">'),
      e: { body: `\ufeff${page('Café E')}`, encoding: 'utf16le' },
    });
    expect(await site.visit().found('cafe')).to.deep.equal([
      'Café A',
      'Café B',
      'Café C',
      'Café D',
      'Café E',
    ]);
  });

  it('fetches four pages at a time, and reports progress', async () => {
    const site = await siteOf(
      Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`p${at}`, page(at)])),
    );
    const progress = [];
    expect(
      (await site.visit({ onProgress: (...step) => progress.push(step) }).search('kite')).total,
    ).to.equal(12);
    expect(site.mostAtOnce).to.equal(4);
    expect(progress).to.deep.equal(Array.from({ length: 12 }, (_, at) => [at + 1, 12]));
  });

  it('survives a broken page, says so, and tries that page again on the next visit', async () => {
    const site = await siteOf({ a: page('A'), b: { status: 500 } });
    const { total, notices } = await site.visit().search('kite');
    expect([total, notices]).to.deep.equal([1, ['Some pages could not be read, so results may be missing.']]);
    await site.visit().search('kite');
    expect(site.requests).to.deep.equal(['sitemap.xml', 'b']);
  });

  it('follows an index to zipped and plain text sitemaps, once each', async () => {
    const parts = ['one.xml.gz', 'two.txt', 'sitemap.xml', 'missing.xml'].map(
      (path) => `<sitemap><loc>~/${path}</loc></sitemap>`,
    );
    const site = await madeUpSite().publish({
      'sitemap.xml': `<sitemapindex>${parts.join('')}</sitemapindex>`,
      'one.xml.gz': urlset(['a?x=1&y=2', 'b#top', 'moved']),
      'two.txt': '~/b\r\n\r\n~/c\r\n',
      'a?x=1&y=2': page('A'),
      b: page('B'),
      c: page('C'),
      moved: { status: 302, headers: { location: '~/c' } },
    });
    expect(await site.visit().found('kite')).to.deep.equal(['A', 'B', 'C']);
    expect(site.requests).to.deep.equal([...new Set(site.requests)]);
  });

  for (const [kind, feed] of [
    [
      'an RSS',
      '<rss xmlns:atom="http://www.w3.org/2005/Atom"><channel><link>~/home</link><item><atom:link rel="self" href="~/self"/><link> ~/a </link></item><item><title>No link</title></item></channel></rss>',
    ],
    [
      'an Atom',
      '<feed xmlns="http://www.w3.org/2005/Atom"><link href="~/home"/><entry><link rel="edit" href="~/edit"/><link href="a"/></entry></feed>',
    ],
  ]) {
    it(`reads the pages of ${kind} feed`, async () => {
      const site = await madeUpSite().publish({ 'sitemap.xml': feed, a: page('A') });
      expect(await site.visit().found('kite')).to.deep.equal(['A']);
      expect(site.requests).to.deep.equal(['sitemap.xml', 'a']);
    });
  }

  it('reads a long page whole, wherever its markup is cut for parsing', async () => {
    const body = '<p title="a>b">caf&eacute; 😀<!-- no --></p>'.repeat(3000);
    const [hit] = (await (await siteOf({ a: page('A', body) })).visit().search('cafe')).results;
    expect(hit.record.body === 'café 😀 '.repeat(3000).trim()).to.equal(true);
  });

  it('asks for no page of another origin, or outside the site attribute', async () => {
    const site = await madeUpSite().publish({
      'sitemap.xml': 'https://elsewhere.invalid/a\n~/docs/a\n~/blog/b',
      'docs/a': page('A'),
    });
    expect(await site.visit({ site: `${site.folder}docs` }).found('kite')).to.deep.equal(['A']);
    expect(site.requests).to.deep.equal(['sitemap.xml', 'docs/a']);
  });

  for (const [problem, sitemap, code] of [
    ['is missing', { status: 404 }, 'http-error'],
    ['is a web page', page('Log in'), 'bad-sitemap'],
    ['lists only broken pages', '~/gone', 'http-error'],
    ['lists only another origin', 'https://elsewhere.invalid/a', 'foreign-sitemap'],
    ['is too long', Array.from({ length: 5001 }, (_, at) => `~/${at}`).join('\n'), 'too-many-pages'],
  ]) {
    it(`gives an error for a sitemap that ${problem}`, async () => {
      const site = await madeUpSite().publish({ 'sitemap.xml': sitemap });
      expect((await failureOf(site.visit().search('kite'))).code).to.equal(code);
    });
  }
});
