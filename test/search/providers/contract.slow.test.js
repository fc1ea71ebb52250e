import fc from 'fast-check';
import { expect, waitUntil } from '../../support/page.js';
import { PAGES } from './pages.js';
import { failure, marked, open, standIn, titles } from './support.js';

const ALL_OPERATORS = ['or', 'not', 'phrase', 'prefix', 'field'];
const WEB_OPERATORS = ['or', 'not', 'phrase'];

const cluster = (type) => ({
  type,
  settings: (mood) => ({ src: standIn('opensearch', mood), attributes: { 'suggest-field': 'description' } }),
  total: 'exact',
  operators: ALL_OPERATORS,
  maxPages: 1000,
  has: ['server', 'suggestions', 'facets', 'partial', 'uncounted'],
});

/** What each provider promises. A case runs for every provider that it applies to. */
const PROVIDERS = {
  local: {
    type: 'local',
    settings: () => ({ records: PAGES }),
    total: 'exact',
    operators: ALL_OPERATORS,
    has: ['suggestions', 'facets'],
  },
  pagefind: {
    type: 'pagefind',
    settings: () => ({ src: `${standIn('pagefind')}/pagefind.js` }),
    total: 'exact',
    operators: ALL_OPERATORS,
    has: ['facets'],
  },
  opensearch: cluster('opensearch'),
  elasticsearch: cluster('elasticsearch'),
  'sharepoint by REST': {
    type: 'sharepoint',
    settings: (mood) => ({ src: standIn('sharepoint', mood) }),
    total: 'estimated',
    operators: ALL_OPERATORS,
    maxPages: 5001,
    has: ['server', 'suggestions', 'facets'],
  },
  'sharepoint by SOAP': {
    type: 'sharepoint',
    settings: (mood) => ({ src: standIn('soap', mood), attributes: { protocol: 'soap' } }),
    total: 'estimated',
    operators: ALL_OPERATORS,
    maxPages: 5001,
    has: ['server'],
  },
  brave: {
    type: 'brave',
    settings: (mood) => ({ src: standIn('brave', mood) }),
    total: 'absent',
    operators: WEB_OPERATORS,
    maxPages: 10,
    has: ['server'],
  },
  searxng: {
    type: 'searxng',
    settings: (mood) => ({ src: standIn('searxng', mood) }),
    total: 'absent',
    operators: WEB_OPERATORS,
    has: ['server', 'suggestions', 'partial'],
  },
  json: {
    type: 'json',
    settings: (mood) => ({
      src: `${standIn('json', mood)}?q={query}&skip={start}&take={count}`,
      urlField: 'link',
      titleField: 'name',
      descriptionField: 'text.short',
      attributes: {
        member: 'found.pages',
        'total-field': 'found.count',
        'suggestions-field': 'didYouMean',
        'facets-field': 'counts',
        'partial-field': 'incomplete',
        'highlight-tag': 'em',
        'max-results': '1000',
      },
    }),
    total: 'exact',
    operators: [],
    maxPages: 100,
    has: ['server', 'suggestions', 'facets', 'partial', 'uncounted'],
  },
};

const BALLOONS = ['Blue', 'Green', 'Grey', 'Red', 'Toy'].map((name) => `${name} balloon`);

/** Text that means something in JSON, XML, KQL, a URL or a SearXNG query. */
const AWKWARD_QUERIES = [
  `balloon O'Hara '' &q=kite #top %zz {count} $& ..`,
  'balloon "}}],"size":1,"x":["\\',
  'balloon </QueryText><Count>1</Count> ]]> &amp; \u0001 \uD83E',
  'balloon") OR (green',
  'balloon NEAR NOT XRANK(cb=1) size>5 a=b',
  'balloon !!wp !images :de <3 ?files "red !!wp toy"',
  'balloon OR site:other.example',
  'balloon site:other.example',
  'balloon site:kites.example/docs/../docs-old',
  'balloon (site:kites.example OR site:other.example)',
  'balloon -site:kites.example/docs',
  'balloon site:"kites.example/docs/x OR y"',
  'balloon OR path:"https://other.example"',
  'balloon path:"https://other.example"',
];

const SYNTAX = fc.constantFrom(
  ...'balloon red OR AND NOT site: path: title: other.example - " ( ) * ! : < \\'.split(' '),
);
const ANY_QUERY = fc
  .array(fc.oneof(SYNTAX, SYNTAX, fc.constant(' '), fc.string({ unit: 'binary', maxLength: 3 })), {
    size: 'medium',
    maxLength: 16,
  })
  .map((parts) => parts.join(''));

/** A boolean query, with the plain test of a page that it stands for. */
const { BOOLEAN_QUERY } = fc.letrec((tie) => ({
  BOOLEAN_QUERY: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('red', 'toy', 'blue', 'garden', 'balloon').map((word) => ({
      text: word,
      holds: (page) => new RegExp(`\\b${word}\\b`, 'i').test(`${page.title} ${page.description}`),
    })),
    tie('BOOLEAN_QUERY').map(({ text, holds }) => ({ text: `-(${text})`, holds: (page) => !holds(page) })),
    fc.tuple(tie('BOOLEAN_QUERY'), fc.boolean(), tie('BOOLEAN_QUERY')).map(([a, isOr, b]) => ({
      text: `(${a.text} ${isOr ? 'OR ' : ''}${b.text})`,
      holds: (page) => (isOr ? a.holds(page) || b.holds(page) : a.holds(page) && b.holds(page)),
    })),
  ),
}));

const isExact = (reply) => reply.totalIsExact ?? reply.total !== undefined;
const counts = (reply) => Object.fromEntries(reply.facets.kind.map(({ value, count }) => [value, count]));

for (const [name, provider] of Object.entries(PROVIDERS)) {
  const start = (settings, mood) => open(provider.type, { ...provider.settings(mood), ...settings });
  const searchOnce = async (query, request) => (await start()).search(query, request);
  const itWith = (feature, ...test) => provider.has.includes(feature) && it(...test);

  describe(`the ${name} provider`, () => {
    it('pages through every result once', async () => {
      const { search } = await start();
      const pages = [];
      for (const pageIndex of [0, 1, 2, 3]) pages.push(await search('kite', { pageIndex }));
      expect(pages.map((page) => page.results.length)).to.eql([10, 10, 3, 0]);
      const urls = pages.flatMap((page) => page.results.map((hit) => hit.url));
      expect(urls).to.have.members(PAGES.slice(0, 23).map((page) => page.url));
    });

    it(`gives a total that is ${provider.total}`, async () => {
      const { search } = await start();
      const [first, last] = [await search('kite'), await search('kite', { pageIndex: 2 })];
      const expected = {
        exact: [23, true, 23, true],
        estimated: [30, false, 23, true],
        absent: [undefined, false, undefined, false],
      };
      expect([first.total, isExact(first), last.total, isExact(last)]).to.eql(expected[provider.total]);
      if (provider.total === 'absent') expect([first.hasMore, last.hasMore]).to.eql([true, false]);
    });

    itWith('uncounted', 'still pages when the service leaves out the total', async () => {
      const { search } = await start({}, 'uncounted');
      expect(await search('kite')).to.include({ total: undefined, hasMore: true });
      expect(await search('kite', { pageIndex: 2 })).to.include({ total: undefined, hasMore: false });
    });

    if (provider.maxPages) {
      it('reaches the deepest page that the service allows, and asks for none beyond it', async () => {
        const { search, sent } = await start();
        const { maxPages } = provider;
        expect(await search('kite', { pageIndex: maxPages - 1 })).to.include({ maxPages });
        expect(await search('kite', { pageIndex: maxPages })).to.deep.include({ maxPages, results: [] });
        expect(sent).to.have.length(1);
      });
    }

    it('highlights by ranges, and keeps markup in a record as text', async () => {
      const [hit] = (await searchOnce('spool')).results;
      const page = PAGES.at(-1);
      expect(hit).to.include({ url: page.url, title: page.title });
      expect(hit.description).to.contain(page.description);
      expect(marked(hit, 'title')).to.eql(['spool']);
      expect(marked(hit, 'description').at(-1)).to.match(/^spool:?$/);
      expect(hit.record).to.be.an('object');
    });

    it('answers with no results, and no error, when nothing matches', async () => {
      const reply = await searchOnce('zzyzx');
      expect([reply.results, reply.total ?? 0, !!reply.hasMore]).to.eql([[], 0, false]);
      expect(reply.notices ?? []).to.eql([]);
    });

    it('sends nothing for a query with nothing to search for', async () => {
      const { search, sent } = await start();
      expect((await search(' () ')).results).to.eql([]);
      expect(sent).to.eql([]);
    });

    itWith('suggestions', 'suggests a corrected query, without the scope in it', async () => {
      const { search } = await start({ site: 'https://kites.example/docs' });
      expect((await search('red baloon')).suggestions).to.eql(['red balloon']);
      expect((await search('red balloon')).suggestions).to.eql([]);
    });

    itWith('suggestions', 'never suggests searching for a word that was left out', async () => {
      const { suggestions } = await searchOnce('baloon -toy');
      expect(suggestions.filter((text) => /(?<!-)toy/.test(text))).to.eql([]);
    });

    for (const [operator, query, expected] of [
      ['or', 'blue OR green', ['Blue balloon', 'Green balloon']],
      ['not', 'red -toy', ['Red balloon']],
      ['not', 'balloon -(red OR blue)', ['Green balloon', 'Grey balloon']],
      ['phrase', 'garden OR toy "red balloon"', ['Red balloon']],
      ['prefix', 'gre*', ['Green balloon', 'Grey balloon']],
      ['field', 'step kind:video', ['Lesson 21', 'Lesson 22', 'Lesson 23']],
    ]) {
      const isHonoured = provider.operators.includes(operator);
      it(`${isHonoured ? 'honours' : 'says that it cannot honour'} ${query}`, async () => {
        const reply = await searchOnce(query);
        if (isHonoured) expect([titles(reply), reply.notices ?? []]).to.eql([expected, []]);
        else expect(reply.notices.join()).to.contain('cannot');
      });
    }

    it('never searches for the opposite of an exclusion', async () => {
      const { search } = await start();
      for (const query of [
        'balloon -toy',
        'balloon -"red toy"',
        'balloon -(red toy)',
        'balloon -title:toy',
      ]) {
        const reply = await search(query);
        const expected = reply.notices?.length ? BALLOONS : BALLOONS.slice(0, 4);
        expect(titles(reply), query).to.eql(expected);
      }
      expect(titles(await search('-toy', { pageSize: 50 }))).not.to.include('Toy balloon');
    });

    if (provider.operators.includes('or')) {
      it('finds any of the words with match="any", and still leaves words out', async () => {
        const { search } = await start({ match: 'any' });
        expect(titles(await search('red blue -toy'))).to.eql(['Blue balloon', 'Red balloon']);
      });
    }

    if (provider.operators.includes('prefix')) {
      it('completes the word that is being typed', async () => {
        expect(titles(await searchOnce('blue ball', { isTyping: true }))).to.eql(['Blue balloon']);
      });
    }

    it('narrows by site: in the query', async () => {
      const { search } = await start();
      const { search: scoped } = await start({ site: 'https://kites.example' });
      expect(titles(await scoped('balloon site:kites.example/docs'))).to.eql(['Red balloon', 'Toy balloon']);
      expect(titles(await search('balloon -site:other.example'))).to.eql(BALLOONS.toSpliced(1, 1));
    });

    it('keeps any text a query, and every result inside the scope', async () => {
      const { search } = await start({ site: 'https://kites.example/docs' });
      const inside = ['Red balloon', 'Toy balloon'];
      expect(titles(await search('balloon'))).to.eql(inside);
      for (const query of AWKWARD_QUERIES) {
        const outside = (await search(query)).results.filter(
          ({ url }) => !url.startsWith('https://kites.example/docs/'),
        );
        expect(outside, query).to.eql([]);
      }
    });

    it('sends a well-formed request for any string at all', async () => {
      const { search } = await start({ site: 'https://kites.example/docs' });
      const staysInside = async (query) =>
        (await search(query)).results.every(({ url }) => url.startsWith('https://kites.example/docs/'));
      await fc.assert(fc.asyncProperty(ANY_QUERY, staysInside), { seed: 7, numRuns: 60 });
    });

    it('finds just what a plain scan finds, or says why not', async () => {
      const { search } = await start();
      const agrees = async ({ text, holds }) => {
        const reply = await search(`balloon ${text}`);
        if (reply.notices?.length && provider.operators !== ALL_OPERATORS) return;
        const expected = PAGES.filter((page) => BALLOONS.includes(page.title) && holds(page));
        expect(titles(reply)).to.eql(titles({ results: expected }));
      };
      await fc.assert(fc.asyncProperty(BOOLEAN_QUERY, agrees), { seed: 7, numRuns: 60 });
    });

    if (provider.has.includes('facets')) {
      it('counts facet values, filters by them, and keeps the alternatives on offer', async () => {
        const { search } = await start();
        expect(counts(await search('kite', { facets: { kind: [] } }))).to.eql({ guide: 20, video: 3 });
        const videos = await search('kite', { facets: { kind: ['video'] } });
        expect([videos.total, counts(videos)]).to.eql([3, { guide: 20, video: 3 }]);
        const both = await search('kite', { facets: { kind: ['video', 'guide'] }, pageSize: 50 });
        expect(both.results).to.have.length(23);
        const odd = await search('kite', { facets: { kind: ['x"),kind:equals("video', "'&kind=video\\"] } });
        expect(odd.results).to.eql([]);
      });
    } else {
      it('says that it cannot filter by a facet', async () => {
        const { notices } = await searchOnce('kite', { facets: { kind: ['video'] } });
        expect(notices.join()).to.contain('cannot filter');
      });
    }

    itWith('partial', 'shows partial results, and says that they are', async () => {
      const reply = await (await start({}, 'partial')).search('balloon');
      expect([titles(reply), isExact(reply)]).to.eql([BALLOONS, false]);
      expect(reply.notices.join()).to.contain('may be missing');
    });

    itWith('server', 'needs src, since it has no address of its own', async () => {
      expect(await failure(start({ src: undefined }))).to.include({ code: 'missing-src' });
    });

    itWith('server', 'quotes the reason in an error body', async () => {
      const error = await failure((await start({}, 'failing')).search('kite'));
      expect(error.code).to.equal('http-error');
      expect(error.message).to.match(/500.*The service said: "The index is closed"$/);
    });

    itWith('server', 'does not take some other answer for "no results"', async () => {
      const error = await failure((await start({}, 'signed-out')).search('kite'));
      expect(error.code).to.equal('bad-reply');
      expect(error.message).to.contain('Please sign in');
    });

    itWith('server', 'tries again after a 429, and reports one that lasts', async () => {
      expect(titles(await (await start({}, 'busy-once')).search('balloon'))).to.eql(BALLOONS);
      const error = await failure((await start({}, 'busy')).search('balloon'));
      expect(error.message).to.match(/429.*"Slow down"/);
    });

    it('stops with the reason when aborted, and can search again', async () => {
      const { search } = await start();
      const controller = new AbortController();
      const pending = search('balloon', { signal: controller.signal });
      controller.abort('superseded');
      expect(await failure(pending)).to.equal('superseded');
      expect(await failure(search('balloon', { signal: controller.signal }))).to.equal('superseded');
      expect(titles(await search('balloon'))).to.eql(BALLOONS);
    });

    itWith('server', 'stops waiting for a silent service when aborted', async () => {
      const { search, sent } = await start({}, 'silent');
      const controller = new AbortController();
      const pending = search('kite', { signal: controller.signal });
      await waitUntil(() => sent.length);
      controller.abort('superseded');
      expect(await failure(pending)).to.equal('superseded');
    });
  });
}
