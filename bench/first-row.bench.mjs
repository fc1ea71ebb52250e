// From navigation to the first row of a small JSON file, with an empty cache, on a slow line.
// Options: --rounds 9, and --trace, which lists each page's requests.
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/lib/browsers.mjs';
import { root } from '../scripts/lib/project.mjs';
import { CONTENT_TYPES, serve } from '../scripts/lib/static-server.mjs';
import { PAGES, RECORDS } from './first-row/pages.mjs';
import { describeMachine, printTable, quantile, SLOW_LINE } from './lib/harness.mjs';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '9' }, trace: { type: 'boolean' } },
});

function contentOf(path) {
  if (path === '/products.json') return JSON.stringify(RECORDS);
  const page = PAGES[/^\/(\d+)\.html$/.exec(path)?.[1]];
  if (!page) return readFileSync(join(root, path));
  return `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><body>${page.markup}`;
}

/** Compressed once, so that no time goes on it after the first round. */
const compressed = new Map();

function sendCompressed({ url }, response) {
  const [path] = url.split('?');
  if (!compressed.has(path)) compressed.set(path, gzipSync(contentOf(path), { level: 9 }));
  const headers = { 'content-type': CONTENT_TYPES[extname(path)], 'content-encoding': 'gzip' };
  return response.writeHead(200, headers).end(compressed.get(path));
}

/** Runs in the page. The time is the end of the frame that shows a record. */
function watchForRow(selector, name) {
  window.firstRow = new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector(selector)?.textContent.includes(name)) return;
      observer.disconnect();
      const requests = [
        ...performance.getEntriesByType('navigation'),
        ...performance.getEntriesByType('resource'),
      ];
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () =>
        resolve({ time: performance.now(), requests: requests.map((entry) => entry.toJSON()) });
      requestAnimationFrame(() => port2.postMessage(null));
    }).observe(document, { childList: true, subtree: true });
  });
}

/** The most requests that each began only after the one before had been answered. */
function longestChain(requests, after = 0) {
  const later = requests.filter(({ startTime }) => startTime >= after);
  return Math.max(0, ...later.map(({ responseEnd }) => 1 + longestChain(later, responseEnd)));
}

async function visit(browser, address, { row }) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.emulateNetworkConditions(SLOW_LINE);
  await page.evaluateOnNewDocument(watchForRow, row, RECORDS[0].name);
  await page.goto(address);
  const result = await page.evaluate(() => window.firstRow);
  await context.close();
  return result;
}

const browser = await puppeteer.launch(launchOptions());
const server = await serve(root, { handle: sendCompressed });
console.log(await describeMachine(browser));
const visits = new Map(PAGES.map(({ name }) => [name, []]));
try {
  // Round 0 warms the browser and the server up, and is not counted.
  for (let round = 0; round <= Number(values.rounds); round++) {
    for (const [index, page] of PAGES.entries()) {
      const result = await visit(browser, `${server.url}/${index}.html`, page);
      if (round) visits.get(page.name).push(result);
    }
  }
} finally {
  await browser.close();
  server.close();
}

const timeOf = (name) =>
  quantile(
    visits.get(name).map(({ time }) => time),
    0.5,
  );
printTable([
  [`Median of ${values.rounds} visits`, 'Time', 'Ratio', 'Sent', 'Requests in a row'],
  ...PAGES.map(({ name, peer }) => {
    const [{ requests }] = visits.get(name);
    const sent = requests.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
    const ratio = timeOf(name) / timeOf(peer ?? name);
    return [
      name,
      `${timeOf(name).toFixed(0)} ms`,
      ratio.toFixed(2),
      `${(sent / 1000).toFixed(0)} kB`,
      longestChain(requests),
    ];
  }),
]);

for (const [name, [{ time, requests }]] of values.trace ? visits : []) {
  printTable([
    [name, 'From', 'To'],
    ...requests.map((entry) => [
      new URL(entry.name).pathname,
      entry.startTime.toFixed(0),
      entry.responseEnd.toFixed(0),
    ]),
    ['the first row', '', time.toFixed(0)],
  ]);
}
