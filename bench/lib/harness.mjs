// What the browser benchmarks share: a server, a page for each contestant, and the arithmetic.
import { cpus } from 'node:os';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/lib/browsers.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { serve } from '../../scripts/lib/static-server.mjs';

/** 150 ms and 1.6 Mbit/s, for `emulateNetworkConditions`. */
export const SLOW_LINE = { latency: 150, download: 1_600_000 / 8, upload: 750_000 / 8 };

export async function describeMachine(browser) {
  return `${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`;
}

/** Runs `measure(open)`, where `open(script)` gives a page that has imported that module as `window.subject`. */
export async function inChromium(measure) {
  const browser = await puppeteer.launch({ ...launchOptions(), protocolTimeout: 600_000 });
  // Isolation gives `performance.now()` its fine resolution.
  const headers = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  const server = await serve(root, { headers });
  console.log(await describeMachine(browser));
  try {
    await measure(async (script) => {
      // A window of its own, so that one library's observers never tax another.
      const page = await (await browser.createBrowserContext()).newPage();
      page.on('pageerror', (error) => console.error(error));
      await page.setViewport({ width: 1000, height: 700 });
      await page.goto(`${server.url}/bench/pages/stage.html`);
      await page.evaluate(async (url) => (window.subject = await import(url)), `/bench/pages/${script}`);
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
}

export const lowerQuartile = (values) => quantile(values, 0.25);

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Prints rows as a Markdown table. The first row is the header. */
export function printTable([header, ...rows]) {
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((row) => String(row[column]).length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, at) => String(cell)[at ? 'padStart' : 'padEnd'](widths[at])).join(' | ')} |`;
  console.log(
    ['', line(header), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line), ''].join('\n'),
  );
}
