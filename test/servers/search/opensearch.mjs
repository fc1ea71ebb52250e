import assert from 'node:assert/strict';
import { corrected, has, mark, PAGES } from './site.mjs';

const BODY_KEYS = ['from', 'size', 'query', 'post_filter', 'aggs', 'highlight', 'suggest', '_source'];

const STOP_WORDS = ['to', 'be'];

/** In the mood `mapped`, the index is as dynamic mapping makes it: only text has `.keyword`, and is not counted without. */
const MAPPED_PAGES = PAGES.map((page, at) => ({ ...page, 'kind.keyword': page.kind, year: 2020 + (at % 2) }));

function bucketsOf(pages, field, mood) {
  assert.ok(mood !== 'mapped' || !(field in PAGES[0]), `Fielddata is disabled on [${field}]`);
  const counts = new Map();
  for (const { [field]: key } of pages) if (key) counts.set(key, (counts.get(key) ?? 0) + 1);
  return Array.from(counts, ([key, doc_count]) => ({ key, doc_count }));
}

/** In these moods every hit is too long to highlight whole. The mood is the option that the cluster knows. */
function checkHighlight(highlight, mood) {
  if (!/^max_analyze|^unlimited/.test(mood)) return;
  const option = Object.keys(highlight).find((name) => name.startsWith('max_'));
  assert.ok(!option || option === mood, `[highlight] unknown field [${option}]`);
  assert.ok(
    highlight[mood] < 1_000_000 || !Object.keys(highlight.fields).length,
    'The length of [body] has exceeded [1000000]. Change [index.highlight.max_analyzed_offset].',
  );
}

function matches(clause, page) {
  assert.equal(Object.keys(clause).length, 1, 'a clause has one key');
  const [[kind, body]] = Object.entries(clause);
  const [[field, value] = []] = Object.entries(body);
  const holds = (inner) => matches(inner, page);
  switch (kind) {
    case 'bool': {
      const { must = [], filter = [], should = [], must_not = [] } = body;
      const least = body.minimum_should_match ?? (should.length && !must.length && !filter.length ? 1 : 0);
      return (
        [...must, ...filter].every(holds) && !must_not.some(holds) && should.filter(holds).length >= least
      );
    }
    case 'multi_match':
      assert.match(body.type, /^(best_fields|phrase|phrase_prefix)$/);
      if (STOP_WORDS.includes(body.query)) return body.zero_terms_query === 'all';
      return has(page, body.query, {
        isPrefix: body.type === 'phrase_prefix',
        fields: body.fields?.map((name) => name.split('^')[0]),
      });
    case 'terms':
      return value.includes(String(page[field]));
    case 'term':
      return page[field] === value;
    case 'prefix':
      return !!page[field]?.startsWith(value);
    case 'exists':
      return value in page;
    case 'constant_score':
      return holds(body.filter);
    case 'regexp':
      return new RegExp(`^(?:${value})$`).test(page[field]);
    default:
      return assert.fail(`unknown query [${kind}]`);
  }
}

export const opensearch = {
  error: (reason) => ({
    error: { root_cause: [{ type: 'exception', reason }], type: 'exception', reason: 'all shards failed' },
    status: 400,
  }),

  answer({ method, path, headers, body, mood }) {
    assert.equal(`${method} ${path}`, 'POST /_search');
    assert.equal(headers['content-type'], 'application/json');
    const request = JSON.parse(body);
    for (const key of Object.keys(request)) assert.ok(BODY_KEYS.includes(key), `unknown key [${key}]`);
    const { from, size, query, post_filter, aggs, highlight, suggest } = request;
    assert.ok(from >= 0 && size >= 0 && from + size <= 10_000, 'Result window is too large');

    checkHighlight(highlight, mood);
    const found = (mood === 'mapped' ? MAPPED_PAGES : PAGES).filter((page) => matches(query, page));
    const hits = found.filter((page) => matches(post_filter, page));
    const words = Array.from(body.matchAll(/"query":"([^"]*)"/g), (match) => match[1]).join(' ');
    const highlightOf = (page) =>
      ['title', 'description']
        .filter((field) => field in highlight.fields)
        .map((field) => [field, [mark(page[field], words, highlight.pre_tags[0], highlight.post_tags[0])]])
        .filter(([field, [text]]) => text !== page[field]);
    const aggregations = Object.entries(aggs).map(([name, { filter, aggs: inner }]) => {
      const [[innerName, { terms }]] = Object.entries(inner);
      const counted = found.filter((page) => matches(filter, page));
      const field = mood === 'mapped' ? terms.field : 'kind';
      return [name, { [innerName]: { buckets: bucketsOf(counted, field, mood) } }];
    });
    const suggestions = Object.entries(suggest ?? {}).map(([name, { text }]) => [
      name,
      [{ text, options: corrected(text) ? [{ text: corrected(text), score: 0.4 }] : [] }],
    ]);
    const total =
      mood === 'vast' ? { value: 10_000, relation: 'gte' } : { value: hits.length, relation: 'eq' };
    return {
      timed_out: false,
      _shards: { total: 2, failed: mood === 'partial' ? 1 : 0 },
      hits: {
        total: mood === 'uncounted' ? undefined : total,
        hits: hits.slice(from, from + size).map((page) => ({
          _id: page.url,
          _source: page,
          highlight: Object.fromEntries(highlightOf(page)),
        })),
      },
      aggregations: Object.fromEntries(aggregations),
      suggest: Object.fromEntries(suggestions),
    };
  },
};
