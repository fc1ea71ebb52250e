import { readPage } from '../../../src/search/local/read-page.ts';
import { expect } from '../../support/page.js';

const SITE = 'https://kites.example/';
const PIECE_BYTES = 16_384;

function read(markup) {
  const reply = {
    bytes: new TextEncoder().encode(markup),
    headers: new Headers({ 'content-type': 'text/html' }),
  };
  return readPage(reply, SITE, new AbortController().signal);
}

/** Each section as `#anchor text`. */
const sectionsOf = ({ sections }) => sections.map(({ anchor, text }) => `#${anchor} ${text}`);

// An element with more than 800 others inside it is read a child at a time.
for (const [size, padding] of [
  ['a short page', ''],
  ['a page of many elements', '<i></i>'.repeat(801)],
]) {
  describe(`local search: the markup of ${size}`, () => {
    for (const [oddity, markup, ...expected] of [
      ['entities', '<p>&lt;b&gt; &amp;lt; &quot;&eacute;&#x1FA81;&nbsp;R&D', '# <b> &lt; "é🪁 R&D'],
      ['entities in an id', '<h2 id="a&amp;lt;&quot;<b>">Tails</h2>', '#a&lt;"<b> Tails'],
      ['markup in attributes', `<p title='a > "b" <h2>'>one <img alt="</b>"> two`, '# one two'],
      ['an attribute that holds another', `<h2 title=' id="no" id=' id="t">Tails</h2>`, '#t Tails'],
      ['quotes in a script address', `<a href='javascript:go("a>b")'>one</a> two`, '# one two'],
      ['misspelt attributes', `<h2 class="a"" =b c'd <e id="t">Tails</h2>`, '#t Tails'],
      ['comments', 'one<!-- <h2>no</h2> -> --><!--> <?php no ?><![CDATA[no]]>two<!-- no', '# one two'],
      ['MathML', '<math><mi>x</mi><mo>&lt;</mo><mspace/><link>y</link></math> two', '# x<y two'],
      ['an xmp', 'one<xmp><h2>&amp;<!--</xmp>two', '# one <h2>&amp;<!-- two'],
      ['a plaintext', 'one<plaintext></p><h2>two', '# one </p><h2>two'],
      ['tags of a word processor', '<h2 id="t"><o:p>Tails</o:p></h2><a<b>one</a<b>', '#t Tails one'],
      [
        'text that is not content',
        'one <script>"<p>no"</script><noscript><p>no</p></noscript><svg><text>no</text></svg><textarea><p>no</textarea>two',
        '# one two',
      ],
      ['a noscript with an open paragraph', 'one <NOSCRIPT class="a"><p>no</NOSCRIPT><p>two', '# one two'],
      [
        'void tags',
        `<dl><dt id="t">Ta<wbr>il<dd>one<br>two<hr><img><input><embed><area><source><track><param><keygen>
          <basefont><bgsound><link><meta><image><menuitem></menuitem><table><col></table></dl>three`,
        '#t Tail one two',
        '# three',
      ],
      [
        'an anchor that is hidden from screen readers',
        '<h2><a id="t" aria-hidden="true" href="#t">Link</a>Tails</h2><dl><dt><span aria-hidden="true"><a name="b"></a></span>Bow</dl>',
        '#t Tails',
        '#b Bow',
      ],
    ]) {
      it(`reads ${oddity}`, async () => {
        const page = await read(`<!doctype html><body>${padding}${markup}`);
        expect(sectionsOf(page)).to.deep.equal(expected);
      });
    }

    it('reads the tags around the other elements', async () => {
      const page = await read(
        `<section id="t" title="</b>"><h2>Tails</h2><a href="b?c&amp;d">${padding}one</a></section>`,
      );
      expect(sectionsOf(page)).to.deep.equal(['#t Tails one']);
      expect(page.links).to.deep.equal([{ url: `${SITE}b?c&d`, texts: ['one'], sections: [0] }]);
    });
  });
}

describe('local search: a noscript', () => {
  it('keeps its name where it is only spoken of', async () => {
    const words = 'Use <noscript>, <NOSCRIPT > or <noframes>, and end with </noscript>';
    const page = await read(
      `<title>${words}</title><meta name="description" content="${words}"><xmp>${words}</xmp>`,
    );
    expect(page.facts).to.include({ title: words, description: words });
    expect(sectionsOf(page)).to.deep.equal([`# ${words}`]);
  });

  it('is no part of a title that is taken from a heading', async () => {
    const { facts } = await read('<h1><noscript><img src="logo.png"></noscript>Kites</h1>');
    expect(facts.title).to.equal('Kites');
  });
});

describe('local search: a page that is parsed in pieces', () => {
  it('finds the end of a noscript that lies across two of them', async () => {
    const page = await read(`${'<noscript><p>no'.padEnd(PIECE_BYTES - 5)}</noscript>yes`);
    expect(sectionsOf(page)).to.deep.equal(['# yes']);
  });

  for (const [what, markup, text] of [
    ['a character of four bytes', '🪁', '🪁'],
    ['an entity', '&eacute;', 'é'],
    ['the start of a noscript', '<noscript><p>no</noscript>yes', 'yes'],
    ['a sign that starts no tag', '< 3', '< 3'],
    ['highlighted code', '<span class="k">if</span>', 'if'],
  ]) {
    it(`keeps ${what} that lies across two of them`, async () => {
      for (const bytesInFirst of [1, 2, 3]) {
        const page = await read(`${'<p>'.padEnd(PIECE_BYTES - bytesInFirst)}${markup}`);
        expect(sectionsOf(page)).to.deep.equal([`# ${text}`]);
      }
    });
  }
});
