// Relevance and speed of the local search provider in Chromium, beside lunr and MiniSearch.
// Run `npm run build`, then `node bench/search.bench.mjs [--data PATH]`.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { stopwords } from '@orama/stopwords/english';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/lib/browsers.mjs';
import { root } from '../scripts/lib/project.mjs';
import { serve } from '../scripts/lib/static-server.mjs';

const SIZE = 14_000;
const HOW_TO_SUPPLY = `For relevance, pass --data PATH: a folder with the Cranfield collection as
  documents.json  [{ "id": 1, "title": "…", "body": "…" }, …]
  queries.json    [{ "query": "…", "relevant": [184, 29] }, …]`;

/** The judged queries are whole sentences, so only engines that ask for any of the words are judged. */
const ENGINES = [
  { name: 'local, match="any"', isJudged: true },
  { name: 'local, match="all"' },
  { name: 'local, "all", typing' },
  { name: 'lunr', isJudged: true },
  { name: 'MiniSearch', isJudged: true },
];

function readCollection(path) {
  const folder = [join(path, 'cranfield'), path].find((place) => existsSync(join(place, 'queries.json')));
  if (!folder) {
    console.error(`${path} has no queries.json.\n${HOW_TO_SUPPLY}`);
    process.exit(1);
  }
  const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const queries = read('queries.json');
  const contentWords = (query) => query.match(/[a-z]{3,}/g).filter((word) => !stopwords.includes(word));
  const shortQueries = queries.map(({ query }) => contentWords(query).slice(-3).join(' '));
  return { documents: read('documents.json'), queries, shortQueries };
}

/** Made-up words, as unevenly frequent as those of a language. */
function generateCollection() {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const syllable = (digit) => 'bdgklmnprt'[digit] + 'aou'[digit % 3];
  const word = () => [...String(Math.floor(20 * 400 ** random()))].map(syllable).join('');
  const words = (count) => Array.from({ length: count }, word).join(' ');
  return {
    documents: Array.from({ length: 1400 }, () => ({ title: words(8), body: words(100) })),
    shortQueries: Array.from({ length: 100 }, () => words(3)),
  };
}

const { data } = parseArgs({ options: { data: { type: 'string' } } }).values;
const collection = data ? readCollection(data) : generateCollection();
if (!data) console.log(`${HOW_TO_SUPPLY}\nWithout it, only speed is measured, on generated text.\n`);

const imports = Object.fromEntries(
  ['minisearch', 'stemmer', '@orama/stopwords/english'].map((name) => [
    name,
    import.meta.resolve(name).replace(/.*(?=\/node_modules\/)/, ''),
  ]),
);
const markup = `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>
  <script src="/node_modules/lunr/lunr.js"></script>`;
const server = await serve(root, {
  handle: (request, response) =>
    request.url === '/' && response.writeHead(200, { 'content-type': 'text/html' }).end(markup),
});
const browser = await puppeteer.launch(launchOptions());

/** In a page of its own, so that no engine pays for another's garbage. */
async function measure(what, ...parameters) {
  const page = await browser.newPage();
  await page.goto(server.url);
  const result = await page.evaluate(
    async (what, parameters) => (await import('/bench/search/measure.js'))[what](...parameters),
    what,
    parameters,
  );
  await page.close();
  return result;
}

try {
  const rows = {};
  const round = (value, digits) => Number(value.toFixed(digits));
  for (const { name, isJudged } of ENGINES) {
    const { indexing, longestBlock, median, slow } = await measure('speed', name, collection, SIZE);
    const gains = data && isJudged && (await measure('relevance', name, collection));
    rows[name] = {
      ...(gains && {
        'nDCG@10, title^3': round(gains[3], 3),
        'with its best boost': round(Math.max(...Object.values(gains)), 3),
      }),
      'median query': round(median, 1),
      '95th percentile': round(slow, 1),
      indexing: round(indexing, 0),
      'longest block': round(longestBlock, 0),
    };
  }
  console.log(
    `Search in ${await browser.version()}. Times are in ms, for three-word queries over ${SIZE} documents.`,
  );
  console.log(
    'All have the same fields and boost, a stemmer and stop words. Only the local provider makes snippets.',
  );
  console.table(rows);
} finally {
  await browser.close();
  server.close();
}
