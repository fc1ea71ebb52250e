// What is particular to one service. contract.slow.test.js has what they share.
import { configure } from '../../../src/core/config.ts';
import { HttpError, sendRequest } from '../../../src/data/http.ts';
import { expect, onCleanUp, replyUrl } from '../../support/page.js';
import { failure, marked, open, standIn, titles } from './support.js';

const weighted = [
  { name: 'title', boost: 3 },
  { name: 'description', boost: 1 },
];

/** Settings under which every request is answered with `body`. */
function answering(body, options) {
  return { send: () => sendRequest(replyUrl(body, options)) };
}

describe('OpenSearch', () => {
  async function bodyFor(query, settings, request) {
    const { search, sent } = await open('opensearch', { src: standIn('opensearch'), ...settings });
    await search(query, request);
    return JSON.parse(sent[0].body);
  }

  it('searches the fields with their boosts', async () => {
    const { query } = await bodyFor('kite', { fields: weighted });
    expect(query.bool.must[0].multi_match).to.deep.include({
      query: 'kite',
      fields: ['title^3', 'description'],
    });
  });

  it('does not let a visitor probe a field that the page keeps to itself', async () => {
    const { search, sent } = await open('opensearch', { src: standIn('opensearch'), fields: weighted });
    expect((await search('kind:video')).notices.join()).to.contain('“kind”');
    expect(sent[0].body).not.to.contain('["kind"]');
  });

  it('counts and filters on keyword subfields, and returns only the selected fields', async () => {
    const attributes = { 'keyword-suffix': '.keyword', select: 'kind, date' };
    const body = await bodyFor(
      'kite',
      { attributes, site: 'kites.example' },
      { facets: { kind: ['video'] } },
    );
    expect(body.aggs.facet0.aggs.values.terms.field).to.equal('kind.keyword');
    expect(body.post_filter.bool.filter).to.eql([{ terms: { 'kind.keyword': ['video'] } }]);
    expect(body.query.bool.filter[0].regexp).to.have.keys('url.keyword');
    expect(body._source).to.eql(['url', 'title', 'description', 'kind', 'date']);
  });

  it('counts and filters a number under its bare name, and remembers that', async () => {
    const attributes = { 'keyword-suffix': '.keyword' };
    const { search, sent } = await open('opensearch', { src: standIn('opensearch', 'mapped'), attributes });
    const request = { facets: { year: ['2021'], kind: [], description: [] } };
    const { total, facets } = await search('balloon', request);
    expect(facets.year.map(({ value }) => value)).to.have.members(['2020', '2021']);
    expect(total)
      .to.equal(facets.year.find(({ value }) => value === '2021').count)
      .and.be.above(0);
    expect(facets.kind).not.to.eql([]);
    sent.length = 0;
    await search('balloon', request);
    expect(sent).to.have.length(1);
  });

  it('does not call the total for a prefix exact', async () => {
    const { search } = await open('opensearch', { src: standIn('opensearch') });
    expect(await search('bal*')).to.include({ totalIsExact: false });
  });

  it('finds nothing for stop words alone, and ignores them beside a word', async () => {
    const { search } = await open('opensearch', { src: standIn('opensearch') });
    const totals = await Promise.all(
      ['to be', 'to be -kite', 'to be balloon', 'balloon'].map(async (query) => (await search(query)).total),
    );
    expect(totals).to.eql([0, 0, totals[3], totals[3]]);
  });

  for (const [mood, laterRequests] of [
    ['max_analyzed_offset', 1],
    ['max_analyzer_offset', 1],
    ['unlimited', 4],
  ]) {
    it(`gives results for a hit that is too long to highlight, from a cluster with ${mood} highlights`, async () => {
      const { search, sent } = await open('opensearch', { src: standIn('opensearch', mood) });
      expect(marked((await search('balloon')).results[0], 'title').join()).to.match(/balloon/i);
      sent.length = 0;
      await search('kite');
      expect(sent).to.have.length(laterRequests);
    });
  }

  it('applies the scope in the cluster, so that the total is right', async () => {
    const { search } = await open('opensearch', { src: standIn('opensearch'), site: 'kites.example/docs' });
    expect(await search('balloon')).to.include({ total: 2, totalIsExact: true });
  });

  it('filters or ranks by language', async () => {
    const settings = { culture: 'de-CH', languageField: 'lang' };
    const filtered = (await bodyFor('kite', settings)).query.bool;
    const ranked = (await bodyFor('kite', { ...settings, languageMode: 'rank' })).query.bool;
    expect(filtered.filter[0].bool.should[0]).to.eql({ term: { lang: 'de' } });
    expect([ranked.filter, ranked.should[0].constant_score.filter]).to.eql([[], filtered.filter[0]]);
  });

  it('shortens the last page to fit the result window', async () => {
    const body = await bodyFor('kite', { attributes: { 'max-results': '25' } }, { pageIndex: 2 });
    expect(body).to.include({ from: 20, size: 5 });
  });

  it('marks a total that is a lower bound as not exact', async () => {
    const { search } = await open('opensearch', { src: `${standIn('opensearch', 'vast')}/_search` });
    expect(await search('kite')).to.include({ total: 10_000, totalIsExact: false });
  });

  it('describes a hit by the passages that match, and reads an old numeric total', async () => {
    const hit = {
      _source: { url: '/a', title: 'Kites', description: 'About us' },
      highlight: { 'url.raw': ['\uE000/a\uE001'], body: ['a \uE000kite\uE001', 'two \uE000kites\uE001'] },
    };
    const { search } = await open('elasticsearch', {
      src: '/x',
      ...answering({ hits: { total: 1, hits: [hit] } }),
    });
    const { results, total } = await search('kite');
    expect([total, results[0].description]).to.eql([1, 'a kite … two kites']);
    expect(marked(results[0], 'description')).to.eql(['kite', 'kites']);
  });
});

describe('SharePoint', () => {
  it('writes KQL with the scope required, and doubles apostrophes', async () => {
    const site = 'http://intranet.example:8080/Shared Documents/';
    const { search, sent } = await open('sharepoint', { src: standIn('sharepoint'), site, culture: 'de-CH' });
    await search(`O'Hara kit* OR NEAR -title:"a toy"`);
    expect(sent[0].parameters).to.include({
      querytext: `'("O''Hara" AND (kit* OR "NEAR") AND NOT title:"a toy") AND path:"http://intranet.example:8080/Shared Documents"'`,
      culture: '1031',
    });
  });

  it("sends a refiner's token for its label, also for a choice that comes from a bookmark", async () => {
    const entry = {
      RefinementName: 'Less than 4096',
      RefinementCount: '2',
      RefinementToken: 'range(min, 4096)',
    };
    const body = {
      PrimaryQueryResult: { RefinementResults: { Refiners: [{ Name: 'Size', Entries: [entry] }] } },
    };
    let filters = [];
    const send = (url) => {
      filters.push(new URL(url, location.href).searchParams.get('refinementfilters'));
      return sendRequest(replyUrl(body));
    };
    const { search } = await open('sharepoint', { src: '/x', send });
    const request = { facets: { size: ['Less than 4096'] } };
    expect((await search('kite', request)).facets.size).to.eql([{ value: 'Less than 4096', count: 2 }]);
    expect(filters).to.eql([null, "'size:range(min, 4096)'", null]);
    filters = [];
    await search('kite', request);
    expect(filters).to.eql(["'size:range(min, 4096)'", null]);
  });

  it('reads the light JSON shape, and the ellipsis in a summary', async () => {
    const { search } = await open('sharepoint', {
      src: standIn('sharepoint', 'light'),
      attributes: { select: 'Kind' },
    });
    const [hit] = (await search('garden')).results;
    expect([hit.description, hit.record.Kind]).to.eql(['A red balloon for the garden. …', 'news']);
  });

  it('suggests plain words while the visitor is typing', async () => {
    const { search } = await open('sharepoint', { src: standIn('sharepoint') });
    expect((await search('red baloon', { isTyping: true })).suggestions).to.eql(['red balloon']);
  });

  it('asks for no more than 500 rows, and sends no query that is too long', async () => {
    const { search, sent } = await open('sharepoint', { src: standIn('sharepoint') });
    expect(await search('kite', { pageSize: 900 })).to.include({ pageSize: 500, total: 23 });
    expect((await search('kite '.repeat(900))).notices.join()).to.contain('too long');
    expect(sent).to.have.length(1);
  });

  it('reports a SOAP status that is an error', async () => {
    const { search } = await open('sharepoint', {
      src: standIn('soap', 'refusing'),
      attributes: { protocol: 'soap' },
    });
    expect((await failure(search('kite'))).message).to.match(/ERROR_BAD_SCOPE.*"No such scope"/);
  });
});

describe('Brave', () => {
  async function sentFor(query, settings, request) {
    const { search, sent } = await open('brave', { src: standIn('brave'), ...settings });
    const reply = await search(query, request);
    return { ...sent[0]?.parameters, ...reply };
  }

  it('says what it searched for in place of a misspelling', async () => {
    const reply = await sentFor('red baloon', { site: 'kites.example' });
    expect([titles(reply), reply.notices]).to.eql([
      ['Red balloon', 'Toy balloon'],
      ['Showing results for “red balloon”.'],
    ]);
  });

  it('sends only a language that Brave knows', async () => {
    const expected = {
      'de-CH': 'de',
      ja: 'jp',
      'zh-TW': 'zh-hant',
      pt: 'pt-br',
      cy: undefined,
      'no good': undefined,
    };
    for (const [culture, language] of Object.entries(expected)) {
      expect((await sentFor('kite', { culture })).search_lang, culture).to.equal(language);
    }
  });

  it('keeps the parameters in src, and sends safe-search', async () => {
    const src = `${standIn('brave')}?country=CH&search_lang=fr`;
    const sent = await sentFor('kite', { src, culture: 'de', safeSearch: 'strict' });
    expect(sent).to.include({ country: 'CH', search_lang: 'fr', safesearch: 'strict' });
  });

  it('keeps to 20 results a page and 50 words a query', async () => {
    expect(await sentFor('kite', {}, { pageSize: 50, pageIndex: 1 })).to.include({
      count: '20',
      pageSize: 20,
    });
    const long = await sentFor('a '.repeat(51));
    expect([long.q, long.notices]).to.eql([undefined, ['The query is too long. Try fewer words.']]);
  });

  it('does not let a word become an operator', async () => {
    expect((await sentFor('--force NOT C++ a|b')).q).to.equal('force "NOT" C++ "a|b"');
  });

  it('loosens a group that needs brackets, and says so', async () => {
    const { q, notices } = await sentFor('(red toy) OR blue');
    expect([q, notices.length]).to.eql(['red OR toy OR blue', 1]);
  });

  it('says why a query was not sent, in words that the page can replace', async () => {
    onCleanUp(() => configure({ messages: undefined }));
    configure({ messages: { searchOutsideSite: 'Nur {site}.' } });
    const outside = await sentFor('kite site:other.example', { site: 'kites.example' });
    expect([outside.q, outside.notices]).to.eql([undefined, ['Nur kites.example.']]);
    expect((await sentFor('-toy')).notices).to.eql(['Add a word to search for.']);
  });
});

describe('SearXNG', () => {
  it('reads each page of the service once while the visitor pages', async () => {
    const src = standIn('searxng');
    const { search, sent } = await open('searxng', { src, culture: 'zh-Hant-TW', safeSearch: 'off' });
    for (const pageIndex of [0, 1, 2, 1]) await search('kite', { pageIndex });
    expect(sent.map(({ parameters }) => parameters.pageno)).to.eql(['1', '2', '3', '4', '5']);
    expect(sent[0].parameters).to.include({ language: 'zh-TW', safesearch: '0' });
  });

  it('reads no more than ten pages for a link to a far one, and tells where the results end', async () => {
    let count = 0;
    const send = () => sendRequest(replyUrl({ results: [{ url: `/${++count}` }] }));
    const { search } = await open('searxng', { src: '/x', send });
    expect(await search('kite', { pageIndex: 500, pageSize: 4 })).to.include({ maxPages: 3, hasMore: false });
    expect(count).to.equal(10);
  });

  it("explains its limiter's 429", async () => {
    const reply = { url: '/x', status: 429, headers: new Headers(), bytes: new Uint8Array() };
    const send = () => Promise.reject(new HttpError('It was answered with 429.', reply));
    const { search } = await open('searxng', { src: '/x', send });
    expect((await failure(search('kite'))).message).to.match(/four JSON requests an hour.*may send 10/);
  });

  it('explains a 403', async () => {
    const page = answering('<title>403 Forbidden</title><h1>No</h1>', { status: 403, type: 'text/html' });
    const { search } = await open('searxng', { src: '/x', ...page });
    expect((await failure(search('kite'))).message).to.match(/"403 Forbidden".*search\.formats/);
  });

  it('marks whole words, and words in text without spaces', async () => {
    const results = [{ url: '/a', title: 'C++ Art in a cart', content: '北京大学图书馆' }];
    const { search } = await open('searxng', { src: '/x', ...answering({ results }) });
    const [hit] = (await search('art c++ 大学 -cart')).results;
    expect([marked(hit, 'title'), marked(hit, 'description')]).to.eql([['C++', 'Art'], ['大学']]);
  });
});

describe('a JSON endpoint', () => {
  const records = ['a', 'b', 'c'].map((title) => ({ url: `/${title}`, title }));
  const replying = (body, attributes, more = '') =>
    open('json', { src: `${replyUrl(body)}&q={query}${more}`, attributes });

  it('is paged in the browser when it returns every match', async () => {
    const reply = await (await replying(records)).search('x', { pageSize: 2, pageIndex: 1 });
    expect([titles(reply), reply.total]).to.eql([['c'], 3]);
  });

  it('is asked for enough to page when it takes only a limit', async () => {
    const { search, sent } = await replying({ items: records }, {}, '&limit={count}');
    expect(await search('x', { pageSize: 2 })).to.include({ total: undefined, hasMore: true });
    expect(await search('x', { pageSize: 2, pageIndex: 1 })).to.include({ total: 3 });
    expect(sent.map(({ parameters }) => parameters.limit)).to.eql(['3', '5']);
  });

  it('gets the operators that it declares, and every placeholder', async () => {
    const { search, sent } = await open('json', {
      src: `${replyUrl([])}&q={query}&p={page}&in={site}&l={culture}&s={safe-search}`,
      attributes: { operators: 'phrase not prefix field' },
      site: 'kites.example',
      culture: 'de',
    });
    const { notices } = await search('"a&b c" -d e* f:g', { pageIndex: 1 });
    expect(sent[0].parameters).to.include({
      q: '"a&b c" -d e* f:g',
      p: '2',
      in: 'kites.example',
      l: 'de',
      s: '',
    });
    expect(notices).to.eql([]);
  });

  it('can be a proxy in the shape of Bing', async () => {
    const attributes = {
      member: 'webPages?.value',
      'total-field': 'webPages.totalEstimatedMatches',
      'estimated-total': '',
      'suggestions-field': 'spellSuggestions.value',
    };
    const value = [{ url: '/a', description: '\uE018red \uE000kites\uE001\uE019' }];
    const body = {
      webPages: { totalEstimatedMatches: 900, value },
      spellSuggestions: { value: [{ text: 'kite' }] },
    };
    const reply = await (await replying(body, attributes, '&offset={start}')).search('kyte');
    expect(reply).to.deep.include({ total: 900, totalIsExact: false, suggestions: ['kite'] });
    expect(reply.results[0]).to.deep.include({
      title: '/a',
      description: 'red kites',
      descriptionRanges: [[4, 9]],
    });
    expect((await (await replying({ _type: 'SearchResponse' }, attributes)).search('x')).results).to.eql([]);
  });

  it('says so when the records have no address', async () => {
    const error = await failure((await replying([{ link: '/a', name: 'A' }])).search('x'));
    expect(error.message).to.match(/"url".*url-field.*link, name/);
  });
});

describe('Pagefind', () => {
  const start = (settings, mood) => open('pagefind', { src: `${standIn('pagefind', mood)}/`, ...settings });

  it('says how to mend a missing bundle, and loads it on the next try', async () => {
    const { search } = await start({}, 'missing-once');
    expect((await failure(search('kite'))).message).to.match(/did not load.*Run pagefind/);
    expect(await search('kite')).to.include({ total: 23 });
  });

  it('lists the sections of a page, best first', async () => {
    const { results } = await (await start({}, 'manual')).search('ribbon');
    const { sections } = results[0];
    expect(sections.map(({ url, title }) => `${url.replace(results[0].url, '')} ${title}`)).to.eql([
      '#ribbon Ribbon',
      '#tails Tails',
    ]);
    expect([marked(sections[0], 'title'), marked(sections[1], 'description')]).to.eql([
      ['Ribbon'],
      ['ribbon'],
    ]);
  });

  it('leaves out whole words only', async () => {
    const { search } = await start({ attributes: { 'no-worker': '' } });
    expect((await search('balloon -gre')).total).to.equal(5);
    expect((await search('balloon -gre*')).total).to.equal(3);
  });

  it('counts facets for a query with operators', async () => {
    const { facets } = await (
      await start()
    ).search('(kite OR balloon) -toy', { facets: { kind: ['video'] } });
    expect(facets.kind.map(({ value, count }) => `${value} ${count}`)).to.eql([
      'guide 20',
      'news 4',
      'video 3',
    ]);
  });

  it('knows the total within a site once it has read to the end', async () => {
    const { search } = await start({ site: 'kites.example/docs' });
    expect(await search('kite')).to.include({ hasMore: true, totalIsExact: false });
    expect(await search('kite', { pageIndex: 2 })).to.include({ total: 23, totalIsExact: true });
  });
});

describe('an attribute that cannot be read', () => {
  for (const [type, settings, expected] of [
    ['sharepoint', { attributes: { protocol: 'ftp' } }, 'protocol="ftp"'],
    ['opensearch', { attributes: { 'max-results': 'many' } }, 'max-results="many"'],
    ['json', { src: '/x?q={q}' }, 'Use one of query, start'],
    ['json', { src: '/x' }, 'needs {query}'],
    ['json', { src: '/x?q={query}', attributes: { operators: 'near' } }, 'operators has "near"'],
    ['brave', { site: 'not a host' }, 'site="not a host"'],
  ]) {
    it(`is an error that says ${expected}`, async () => {
      const error = await failure(
        open(type, { src: '/x', ...settings }).then(({ search }) => search('kite')),
      );
      expect(error.code).to.equal('bad-attribute');
      expect(error.message).to.contain(expected);
    });
  }
});
