import { expect } from '../../support/page.js';
import { page, siteOf } from './made-up-site.js';
import { bracketed } from './searcher.js';

const filler = '<p>Wind lifts a sail, and a line holds it down.</p>'.repeat(30);

async function sectionsFor(body, query) {
  const site = await siteOf({ a: page('Guide', body) });
  const [hit] = (await site.visit().search(query)).results;
  return hit.sections.map(({ url, title }) => `${url.replace(`${site.folder}a`, '')} ${title}`);
}

const ranked = async (pages, query, settings) => (await siteOf(pages)).visit(settings).ranked(query);

describe('local search: sections', () => {
  for (const [place, markup, expected] of [
    ['a heading with an id', '<h2 id="t">Tails</h2><p>ribbon', '#t Tails'],
    ['an anchor in a heading', '<h4><a name="t"></a>Tails</h4><p>ribbon', '#t Tails'],
    ['an anchor before a heading', '<a id="t"></a>\n<h2>Tails</h2><p>ribbon', '#t Tails'],
    [
      'a section around a heading',
      '<section id="t"><span id="old"></span><h2>Tails<a href="#t">¶</a></h2><p>ribbon',
      '#t Tails',
    ],
    ['a heading that is its own link', '<h2 id="t"><a href="#t">Tails</a></h2><p>ribbon', '#t Tails'],
    [
      'a heading whose permalink holds its text',
      '<h2 id="t"><a class="permalink" href="#t">Tails</a></h2><p>ribbon',
      '#t Tails',
    ],
    [
      'a heading with a permalink in words',
      '<h2 id="t">Tails <a class="headerlink" href="#t">Link</a></h2><p>ribbon',
      '#t Tails',
    ],
    [
      'a term whose permalink holds its text',
      '<dl><dt id="t"><a class="permalink" href="#t">-t</a> file<dd>ribbon</dl>',
      '#t -t file',
    ],
    ['a word with an invisible character', '<h2 id="t">Tails</h2><p>rib&#xfeff;bon', '#t Tails'],
    [
      "a page whose elements are named as the document's members",
      `<img name="title"><img name="close"><img name="body"><form name="write"></form>${filler.repeat(12)}<h2 id="t">Tails</h2><p>ribbon`,
      '#t Tails',
    ],
    ['an id that needs escaping', '<h2 id="é 5%">Tails</h2><p>ribbon', '#%C3%A9%205%25 Tails'],
    [
      'a definition',
      '<h2 id="h">API</h2><dl><dt id="a">a()<dd>no<dt id="t">tail(n)<dd>ribbon</dl>',
      '#t tail(n)',
    ],
    [
      'a definition with no id',
      '<h2 id="h">Options</h2><dl><dt>--tail<dd>ribbon</dl>',
      '#h:~:text=%2D%2Dtail,-ribbon --tail',
    ],
    [
      'a term with an anchor at its end, once',
      '<dl><dt id="t">ribbon<a id="index"></a><dd><p><code>ribbon</code> is long</dl>',
      '#t ribbon',
    ],
    ['the heading around a list', '<h2 id="h">API</h2><dl><dt id="a">a()<dd>no</dl><p>ribbon', '#h API'],
    [
      'the definition around a list',
      '<dl><dt id="k">Kite<dd><dl><dt id="a">a()<dd>no</dl>ribbon</dl>',
      '#k Kite',
    ],
    [
      'the second of two sections that start alike',
      '<h2 id="h">API</h2><h3>Example</h3><p>The long line<h3>Example</h3><p>The long ribbon flies',
      '#h:~:text=Example,-The%20long%20ribbon Example',
    ],
    ['a heading on a page with no ids', '<h2>Tails</h2><p>ribbon', '#:~:text=Tails,-ribbon Tails'],
    ['a row of a table', '<table><tr id="t"><td><code>tail</code><td>ribbon<tr><td>no</table>', '#t tail'],
  ]) {
    it(`leads to ${place}`, async () => {
      expect(await sectionsFor(`${filler}${markup}`, 'ribbon')).to.deep.equal([expected]);
    });
  }

  it('lists each of the flags under one anchor, the very flag first', async () => {
    const body = `<h2 id="o">Options</h2><dl><dt>--no-verify-tails<dd>Skips tails.<dt>--[no-]verify<dd>Checks.</dl>`;
    expect((await sectionsFor(body, '--no-verify')).map((section) => section.split(' ')[1])).to.deep.equal([
      '--[no-]verify',
      '--no-verify-tails',
    ]);
  });

  it("puts a heading last that only repeats a word of the page's title, and leaves out #footer", async () => {
    const body = `<h2 id="a">About</h2>Use kite fly to fly.<h2 id="k">Kite</h2>A suite.<div id="footer">Updated</div>`;
    const { search, found } = (await siteOf({ a: page('kite-fly', body) })).visit();
    expect((await search('kite fly')).results[0].sections.map(({ title }) => title)).to.deep.equal([
      'About',
      'Kite',
    ]);
    expect(await found('updated')).to.deep.equal([]);
  });

  it('quotes the text below a signature that is too long for a title', async () => {
    const site = await siteOf({
      a: page('A', `<dl><dt id="t">tail(${'length, '.repeat(30)})<dd>Ties one on.</dl>`),
    });
    expect((await site.visit().search('tail')).results[0].sections[0].description).to.equal('Ties one on.');
  });

  it('lists the best three, and no table of contents', async () => {
    const body = `<h2 id="toc">Contents</h2><ul><li><a href="#d">Ribbon tails and how to tie them on</a></ul>
      <h2 id="a">One</h2>ribbon${filler}<h2 id="b">Two</h2>a ribbon, a ribbon<h2 id="c">Three</h2>a ribbon
      <h2 id="d">Ribbon</h2>Tie it on.`;
    expect(await sectionsFor(body, 'ribbon')).to.deep.equal(['#d Ribbon', '#b Two', '#c Three']);
  });

  it('tells names apart that are forms of one word, and finds one by its id', async () => {
    const body = '<dl><dt id="io.Kite.load">load(f)<dd>Loads.<dt id="io.Kite.loads">loads(s)<dd>Text.</dl>';
    expect((await sectionsFor(body, 'Kite.loads'))[0]).to.equal('#io.Kite.loads loads(s)');
    expect((await sectionsFor(body, 'io.Kite.load'))[0]).to.equal('#io.Kite.load load(f)');
  });

  it('marks the matches, and quotes the text below the title', async () => {
    const site = await siteOf({
      a: page('Guide', `${filler}<h2 id="t">Long tails</h2><p>A tail steadies it.`),
    });
    const [hit] = (await site.visit().search('tail')).results;
    const [{ title, titleRanges, description, descriptionRanges }] = hit.sections;
    expect(bracketed(title, titleRanges)).to.equal('Long [tails]');
    expect(bracketed(description, descriptionRanges)).to.equal('A [tail] steadies it.');
    expect(hit.description).to.equal(description);
  });

  it('lists no section for the top of a page', async () => {
    expect(await sectionsFor('<h1>Tails</h1><p>ribbon', 'ribbon')).to.deep.equal([]);
  });

  it('quotes a page that the query names from where it starts', async () => {
    const body =
      '<h1>kite</h1><h2 id="n">Name</h2>A kite is flown.<h2 id="k">&lt;kite&gt;</h2>A kite, any kite.';
    const site = await siteOf({ a: page('kite', body) });
    expect((await site.visit().search('kite')).results[0].description).to.equal('A kite is flown.');
  });

  it('matches no phrase across two names', async () => {
    expect(await ranked({ a: page('A', '<h4>Red</h4>one<h4>Apple</h4>two') }, '"red apple"')).to.deep.equal(
      [],
    );
  });
});

describe('local search: the order of pages', () => {
  const mentions = page(
    'Uses',
    '<p>Call kite.fly() to start. With wind, kite.fly() returns, so kite.fly() again.',
  );

  it('puts a definition or a heading above mentions', async () => {
    for (const markup of [
      '<dl><dt id="kite.fly">kite.fly(height)<dd>Starts.</dl>',
      '<h4>kite.fly</h4>Starts.',
    ])
      expect(await ranked({ a: mentions, b: page('API', filler + markup) }, 'kite.fly')).to.deep.equal([
        'API',
        'Uses',
      ]);
  });

  it('puts a heading above a defined term, and the word as typed above its other forms', async () => {
    const pages = { a: page('A', '<dl><dt>Ribbon<dd>Cloth.</dl>'), b: page('B', '<h4>Ribbon</h4>Cloth.') };
    expect(await ranked(pages, 'ribbon')).to.deep.equal(['B', 'A']);
    const forms = { a: page('A', 'one option'), b: page('B', 'one optional') };
    expect(await ranked(forms, 'optional')).to.deep.equal(['B', 'A']);
  });

  it('puts an index below the pages that it lists', async () => {
    const index = page('Index', '<dl><dt><a href="b#x">ribbon</a><dt><a href="b#y">ribbon, long</a></dl>');
    expect(await ranked({ a: index, b: page('Tails', `${filler}ribbon`) }, 'ribbon')).to.deep.equal([
      'Tails',
      'Index',
    ]);
  });

  it("puts a chapter's contents first for its title, whatever its number", async () => {
    const pages = {
      a: page('Knots', `${filler}A box kite needs one, and other box kites too.`),
      b: page('Chapter 12. Box kites', '<a href="c">12.1. Spars for box kites</a>'),
      c: page('12.1. Spars for box kites', filler),
    };
    expect((await ranked(pages, 'box kites'))[0]).to.equal('Chapter 12. Box kites');
    expect((await ranked(pages, 'spars'))[0]).to.equal('12.1. Spars for box kites');
  });

  it('does not hold down a page of many links whose own prose is on the subject', async () => {
    const links = '<p><a href="x">Another part of the kite</a>'.repeat(200);
    const pages = {
      a: page('News', `${filler}ribbon`),
      b: page(
        'Tails',
        `<p>A ribbon steadies a kite, and a longer ribbon does it better.${filler}<h2>Parts</h2>${links}`,
      ),
    };
    expect(await ranked(pages, 'ribbon')).to.deep.equal(['Tails', 'News']);
  });

  it('prefers the page that others link to by that word', async () => {
    const pages = {
      a: page('A', 'ribbon'),
      b: page('B', 'ribbon'),
      c: page('C', `${filler}<a href="b">ribbon</a>`),
    };
    expect(await ranked(pages, 'ribbon')).to.deep.equal(['B', 'A', 'C']);
  });

  it('prefers the page that a section on the subject links to', async () => {
    const guide = `<h2>Rain</h2>Dry it, as told <a href="a">here</a>.<h2>Knots</h2>Untangle a string as told <a href="b">there</a>.`;
    const steps = `${filler}untangle the string`;
    const site = await siteOf({ a: page('A', steps), b: page('B', steps), c: page('Guide', guide) });
    for (const visit of ['first', 'return']) {
      const titles = await site.visit().ranked('untangle string');
      expect(
        titles.filter((title) => title !== 'Guide'),
        visit,
      ).to.deep.equal(['B', 'A']);
    }
  });

  it('prefers words that open a section to the same words far into it', async () => {
    const pages = {
      a: page('A', `${filler}<h2>Care</h2>${filler}<p>Untangle the string.`),
      b: page('B', `${filler}${filler}<h2>Care</h2><p>Untangle the string.<h2>More</h2>`),
      c: page('C', `${filler}<h2>Care</h2><p>Untangle the string.${filler}`),
    };
    expect(await ranked(pages, 'untangle string')).to.deep.equal(['C', 'B', 'A']);
  });

  it('answers a question with a page that lacks a word, above one that happens to have them all', async () => {
    const pages = {
      a: page('News', `quickly${filler}untangle${filler}string`),
      b: page('Untangle a string', 'To untangle the string, pull.'),
      c: page('Speed', 'quickly'),
    };
    const question = 'how can I quickly untangle my string';
    expect(await ranked(pages, question)).to.deep.equal(['Untangle a string', 'News']);
    expect(await ranked(pages, question, { attributes: { match: 'all' } })).to.deep.equal(['News']);
  });

  describe('by other words for the same thing', () => {
    const pages = {
      a: page('Other words', 'Remove the empty directory.'),
      b: page('Same words', 'Delete the empty folder.'),
      c: page('One word', 'The empty sky.'),
    };
    const question = 'how do I delete an empty folder';

    it('finds a page, below one that has the very words', async () => {
      expect(await ranked(pages, question)).to.deep.equal(['Same words', 'Other words']);
    });

    it('marks those words, and says that no page has the very ones', async () => {
      const { results, notices } = await (await siteOf({ a: pages.a })).visit().search(question);
      const [{ description, descriptionRanges }] = results;
      expect(bracketed(description, descriptionRanges)).to.equal('[Remove] the [empty] [directory].');
      expect(notices).to.deep.equal(['No result has all of these words.']);
    });

    it('lets one word stand for only one of the query', async () => {
      expect(await ranked({ a: page('A', 'Build it.') }, 'create new zebra')).to.deep.equal([]);
    });

    it('does not take such a word for a slip', async () => {
      const { search } = (await siteOf({ a: page('A', 'Remove the wide directory.') })).visit();
      expect(await search('how do I wipe a directory')).to.deep.include({ total: 1, suggestions: [] });
      expect((await search('wibe directory')).suggestions).to.deep.equal(['wide directory']);
    });

    for (const [when, query, settings] of [
      ['for two keywords', 'delete folder'],
      ['for flags', 'empty --delete --folder'],
      ['with match="all"', question, { attributes: { match: 'all' } }],
      ['in another language', 'delete empty folder', { culture: 'de' }],
    ]) {
      it(`finds nothing ${when}`, async () => {
        expect(await ranked(pages, query, settings)).to.deep.equal(['Same words']);
      });
    }
  });

  it('searches only the fields that the page names', async () => {
    const pages = { a: page('Ribbon', 'kite'), b: page('B', '<h2 id="r">Ribbon</h2>') };
    expect(await ranked(pages, 'ribbon', { fields: 'title' })).to.deep.equal(['Ribbon']);
    expect(await ranked(pages, 'ribbon', { fields: 'body' })).to.deep.equal(['B']);
  });
});

describe('local search: the titles of pages', () => {
  for (const [titles, expected = titles] of [
    [
      ['Tails — Acme', 'A - B — Acme', 'Acme'],
      ['Tails', 'A - B', 'Acme'],
    ],
    [
      ['Acme | Tails', 'Acme | Lines'],
      ['Tails', 'Lines'],
    ],
    [
      ['Tails · Docs · Acme', 'Lines · Docs · Acme'],
      ['Tails', 'Lines'],
    ],
    [['Tails - Red', 'Lines - Red', 'Sails', 'Knots']],
    [['Tails - Acme']],
  ]) {
    it(`shows ${titles.join(', ')} as ${expected.join(', ')}`, async () => {
      const pages = Object.fromEntries(titles.map((title, at) => [at, page(title)]));
      expect(await ranked(pages, 'kite')).to.have.members(expected);
    });
  }

  it("takes the first heading, without its ¶, where every title is the site's name", async () => {
    const named = (heading) => page('Acme', `<h1 id="top">${heading}<a href="#top">¶</a></h1>kite`);
    const { results } = await (await siteOf({ a: named('Tails'), b: named('Lines') })).visit().search('kite');
    expect(results.map(({ title, record }) => [title, record.body])).to.deep.equal([
      ['Tails', 'Tails kite'],
      ['Lines', 'Lines kite'],
    ]);
  });
});
