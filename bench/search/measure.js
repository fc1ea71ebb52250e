// The half of search.bench.mjs that runs in the browser.
import { stopwords } from '@orama/stopwords/english';
import MiniSearch from 'minisearch';
import { stemmer } from 'stemmer';
import { parseQuery } from '../../dist/lib/search/parse-query.js';
import { createLocalBackend } from '../../dist/lib/search/providers/local.js';

const PAGE_SIZE = 10;
const TITLE_BOOST = 3;
/** Relevance is measured with each of these, and every engine is credited with its best. */
const TITLE_BOOSTS = [1, 2, 3, 5];
/** MiniSearch indexes so many in about one of the local provider's slices. */
const RECORDS_AT_ONCE = 100;

async function local(records, boost, match, isTyping = false) {
  const backend = createLocalBackend({
    fields: [
      { name: 'title', boost },
      { name: 'body', boost: 1 },
    ],
    titleField: 'title',
    urlField: 'url',
    descriptionField: 'description',
    culture: 'en',
    languageMode: 'filter',
    match,
    attribute: () => undefined,
    loadRecords: async () => records,
    onProgress() {},
  });
  await backend.prepare();
  const { signal } = new AbortController();
  return async (text) => {
    const query = isTyping ? text.slice(0, -1) : text;
    const request = {
      query,
      tree: parseQuery(query),
      pageIndex: 0,
      pageSize: PAGE_SIZE,
      isTyping,
      facets: {},
      signal,
    };
    return (await backend.search(request)).results.map((hit) => hit.record.id);
  };
}

/** Each indexes the records with a boost for the title, and returns a function from a query to the ids on the first page. */
const engines = {
  'local, match="any"': (records, boost) => local(records, boost, 'any'),
  'local, match="all"': (records, boost) => local(records, boost, 'all'),
  'local, "all", typing': (records, boost) => local(records, boost, 'all', true),
  lunr(records, boost) {
    const index = globalThis.lunr((builder) => {
      builder.field('title', { boost });
      builder.field('body');
      for (const record of records) builder.add(record);
    });
    return (query) =>
      index
        .search(query)
        .slice(0, PAGE_SIZE)
        .map(({ ref }) => Number(ref));
  },
  async MiniSearch(records, boost) {
    const ignored = new Set([...stopwords, 'a']);
    const stems = new Map();
    // The local provider's own stemmer and stop words, and like it, each word is stemmed only once.
    const processTerm = (term) => {
      const word = term.toLowerCase();
      if (!stems.has(word)) stems.set(word, ignored.has(word) ? null : stemmer(word));
      return stems.get(word);
    };
    const searchOptions = { boost: { title: boost } };
    const index = new MiniSearch({ fields: ['title', 'body'], processTerm, searchOptions });
    await index.addAllAsync(records, { chunkSize: RECORDS_AT_ONCE });
    return (query) =>
      index
        .search(query)
        .slice(0, PAGE_SIZE)
        .map(({ id }) => id);
  },
};

/** Mean nDCG@10, with every listed document relevant and the query's punctuation as spaces. */
async function meanGain(search, queries) {
  const gain = (hits) => hits.reduce((sum, isRelevant, at) => sum + isRelevant / Math.log2(at + 2), 0);
  let sum = 0;
  for (const { query, relevant } of queries) {
    const found = await search(query.replace(/[^\w\s]/g, ' '));
    sum +=
      gain(found.map((id) => relevant.includes(id))) / gain(relevant.slice(0, PAGE_SIZE).map(() => true));
  }
  return sum / queries.length;
}

/** By title boost. */
export async function relevance(engine, { documents, queries }) {
  const gains = {};
  for (const boost of TITLE_BOOSTS)
    gains[boost] = await meanGain(await engines[engine](documents, boost), queries);
  return gains;
}

/** The longest that a message had to wait for the main thread while `work` ran. */
async function watchMainThread(work) {
  const { port1, port2 } = new MessageChannel();
  const start = performance.now();
  let latest = start;
  let longestBlock = 0;
  port1.onmessage = () => {
    longestBlock = Math.max(longestBlock, performance.now() - latest);
    latest = performance.now();
    port2.postMessage(null);
  };
  port2.postMessage(null);
  const result = await work();
  const end = performance.now();
  port1.close();
  return { result, elapsed: end - start, longestBlock: Math.max(longestBlock, end - latest) };
}

export async function speed(engine, { documents, shortQueries }, size) {
  const records = Array.from({ length: size }, (_, id) => ({ ...documents[id % documents.length], id }));
  const {
    result: search,
    elapsed,
    longestBlock,
  } = await watchMainThread(() => engines[engine](records, TITLE_BOOST));
  const times = [];
  for (const query of shortQueries) {
    const start = performance.now();
    await search(query);
    times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  const percentile = (share) => times[Math.floor(times.length * share)];
  return { indexing: elapsed, longestBlock, median: percentile(0.5), slow: percentile(0.95) };
}
