// The `sitemap` provider beside Pagefind on real documentation sites: what they find, and how soon.
// Run `npm run build`, then `node bench/site-search.bench.mjs [--site python] [--docs /usr/share/doc] [--misses]`.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/lib/browsers.mjs';
import { root } from '../scripts/lib/project.mjs';
import { serve } from '../scripts/lib/static-server.mjs';
import { printTable, quantile, SLOW_LINE } from './lib/harness.mjs';
import { folderOf, pagefindFolder, pagesIn, readQueries, SITES } from './site-search/sites.mjs';

/** One for each return visit on the slow line. Every site has these words, and no first visit asks for them. */
const NEW_QUERIES = ['directory', 'warning', 'memory', 'permission', 'unicode', 'temporary', 'recursive'];
/** For each of those. From loopback the engines differ by less than one visit does from the next. */
const LOOPBACK_VISITS = 3;
const CACHED = { 'cache-control': 'max-age=600' };

const providerPage = (
  attributes,
) => `<x-search-provider ${attributes} sections auto-correct></x-search-provider>
    <script type="module">
      import '/dist/auto.js';
      await customElements.whenDefined('x-search-provider');
      const provider = document.querySelector('x-search-provider');
      provider.subscribe(() => provider.response?.results.length && (window.firstResult ??= performance.now()));
      window.find = async (query) => (await provider.search(query)).results.map(({ url }) => new URL(url, location).pathname);`;

/**
 * Each page defines `find(query)`, which gives the paths of the first ten results. The providers have all
 * ten with their first. Pagefind by itself loads none of this package, and is timed to its very first.
 */
const ENGINES = {
  sitemap: providerPage('sitemap="/sitemap.txt"'),
  'pagefind-provider': providerPage('type="pagefind"'),
  Pagefind: `<script type="module">
      import { search } from '/pagefind/pagefind.js';
      window.find = async (query) => {
        const pages = (await search(query)).results.slice(0, 10).map((result) => result.data());
        await pages[0];
        window.firstResult ??= performance.now();
        return (await Promise.all(pages)).map(({ url }) => url);
      };`,
};

/** The page searches as soon as it can, so its times count from the start of loading. */
const pageFor = (engine, query) => `<!doctype html><html lang="en"><meta charset="utf-8">${ENGINES[engine]}
    window.longestTask = 0;
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) longestTask = Math.max(longestTask, duration);
    }).observe({ type: 'longtask' });
    window.times = find(${JSON.stringify(query)}).then(() => ({ whole: performance.now(), first: window.firstResult ?? performance.now() }));
  </script>`;

async function serveSite(site, folder, firstQuery) {
  const mounts = { dist: join(root, 'dist'), pagefind: await pagefindFolder(site, folder) };
  const sitemap = pagesIn(folder).map((path) => `/${path}`);
  async function handle(request, response) {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const [, first, ...rest] = pathname.split('/');
    const send = (type, body) => response.writeHead(200, { 'content-type': type, ...CACHED }).end(body);
    if (first === 'sitemap.txt') return send('text/plain', sitemap.join('\n'));
    if (Object.hasOwn(ENGINES, first))
      return send('text/html', pageFor(first, searchParams.get('ask') ?? firstQuery));
    if (!Object.hasOwn(mounts, first)) return false;
    const type = request.url.endsWith('.js') ? 'text/javascript' : 'application/octet-stream';
    return send(type, await readFile(join(mounts[first], ...rest)));
  }
  return { ...(await serve(folder, { handle, headers: CACHED })), pageCount: sitemap.length };
}

async function visit(browser, url, { queries = [], line } = {}) {
  const page = await browser.newPage();
  if (line) await page.emulateNetworkConditions(line);
  await page.goto(url);
  await page.waitForFunction(() => 'times' in window, { polling: 500 });
  const times = await page.evaluate(() => window.times);
  const answers = [];
  for (const entry of queries) {
    const answer = await page.evaluate(async (query) => {
      const start = performance.now();
      return { found: await window.find(query), time: performance.now() - start };
    }, entry.query);
    answers.push({
      ...entry,
      ...answer,
      rank: answer.found.findIndex((path) => entry.pages.includes(path)) + 1,
    });
  }
  const longestTask = await page.evaluate(() => window.longestTask);
  await page.close();
  return { ...times, answers, longestTask };
}

/** A first visit by each engine, which also answers the queries, and then return visits by turns. */
async function measure(browser, site, folder, queries) {
  const server = await serveSite(site, folder, queries[0].query);
  const runs = [];
  for (const engine of Object.keys(ENGINES)) {
    const firstVisit = await visit(browser, `${server.url}/${engine}`, { queries });
    runs.push({
      engine,
      site: `${site.name}, ${server.pageCount} pages`,
      ...firstVisit,
      returns: [],
      slowReturns: [],
    });
  }
  for (const query of NEW_QUERIES) {
    for (const { engine, returns, slowReturns } of runs) {
      for (let count = 0; count < LOOPBACK_VISITS; count++)
        returns.push(await visit(browser, `${server.url}/${engine}`));
      slowReturns.push(await visit(browser, `${server.url}/${engine}?ask=${query}`, { line: SLOW_LINE }));
    }
  }
  server.close();
  return runs;
}

function printRelevance(runs) {
  const answersOf = (engine) => runs.filter((run) => run.engine === engine).flatMap((run) => run.answers);
  const engines = ['sitemap', 'Pagefind'];
  const valuesOf = (column) => [...new Set(answersOf('sitemap').map((answer) => answer[column]))];
  const groups = [
    ...valuesOf('use').map((use) => [use, (answer) => answer.use === use]),
    ...['site', 'kind'].flatMap((column) =>
      valuesOf(column).map((name) => [
        `held-back: ${name}`,
        (answer) => answer.use === 'held-back' && answer[column] === name,
      ]),
    ),
  ];
  printTable([
    ['Queries', 'Count', ...engines.flatMap((engine) => [`${engine}: first`, 'in top 5'])],
    ...[['all', () => true], ...groups].map(([name, isInGroup]) => {
      const ranks = engines.map((engine) =>
        answersOf(engine)
          .filter(isInGroup)
          .map(({ rank }) => rank),
      );
      const within = (list, last) =>
        `${((100 * list.filter((rank) => rank && rank <= last).length) / list.length).toFixed(1)}%`;
      return [name, ranks[0].length, ...ranks.flatMap((list) => [within(list, 1), within(list, 5)])];
    }),
  ]);
}

function printTimes(runs) {
  const median = (values) => quantile(values, 0.5);
  printTable([
    [
      'Times in ms',
      'Engine',
      'First visit: first result',
      'whole answer',
      'Return visit: first result',
      'whole answer',
      'On a slow line: first result',
      'whole answer',
      'Median query',
      'Longest task: first visit',
      'return visits',
    ],
    ...runs.map(({ site, engine, first, whole, returns, slowReturns, answers, longestTask }) => [
      site,
      engine,
      ...[
        first,
        whole,
        ...[returns, slowReturns].flatMap((visits) => [
          median(visits.map((run) => run.first)),
          median(visits.map((run) => run.whole)),
        ]),
        median(answers.map(({ time }) => time)),
      ].map(Math.round),
      longestTask || 'under 50',
      Math.max(...returns.map((run) => run.longestTask)) || 'under 50',
    ]),
  ]);
}

const { values: options } = parseArgs({
  options: {
    site: { type: 'string' },
    docs: { type: 'string', default: '/usr/share/doc' },
    misses: { type: 'boolean' },
  },
});
const sites = SITES.filter(({ name }) => name === (options.site ?? name));
if (!sites.length) {
  console.error(
    `There is no site "${options.site}". The sites are: ${SITES.map(({ name }) => name).join(', ')}.`,
  );
  process.exit(1);
}

const browser = await puppeteer.launch({ ...launchOptions(), protocolTimeout: 600_000 });
try {
  const runs = [];
  for (const site of sites) {
    const folder = folderOf(site, options.docs);
    const queries = readQueries().filter((entry) => entry.site === site.name);
    if (folder) runs.push(...(await measure(browser, site, folder, queries)));
    else console.log(`Unpack Debian's ${site.debianPackage}, and pass its usr/share/doc as --docs PATH.`);
  }
  if (runs.length) {
    console.log(`Site search in ${await browser.version()}, with model-labelled queries.`);
    printRelevance(runs);
    printTimes(runs);
  }
  for (const { answers } of options.misses ? runs.filter(({ engine }) => engine === 'sitemap') : []) {
    for (const { query, rank, found } of answers)
      if (rank !== 1) console.log(`${query}: ${rank ? `at ${rank}` : 'not found'}, after ${found[0]}`);
  }
} finally {
  await browser.close();
}
