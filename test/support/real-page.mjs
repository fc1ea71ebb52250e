// For Node tests that need a whole page: its own headers, history, streaming or the built files.
import { after } from 'node:test';
import puppeteer from 'puppeteer-core';
import { root } from '../../scripts/lib/project.mjs';
import { serve } from '../../scripts/lib/static-server.mjs';
import { pageLaunchOptions } from '../../scripts/lib/test-browsers.mjs';

/** Starts Chromium and a server for the project's folder, until the file's tests end. */
export async function startSite({ folder = root, ...options } = {}) {
  const browser = await puppeteer.launch(pageLaunchOptions());
  const server = await serve(folder, options);
  after(async () => {
    await browser.close();
    server.close();
  });
  return {
    url: server.url,

    /** Opens a path or URL. `problems` collects console warnings and errors, and uncaught exceptions. */
    async open(address, { before } = {}) {
      const page = await browser.newPage();
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => {
        const isFavicon = message.location().url?.endsWith('/favicon.ico');
        if (['warn', 'error'].includes(message.type()) && !isFavicon) problems.push(message.text());
      });
      await before?.(page);
      await page.goto(new URL(address, server.url).href);
      return { page, problems };
    },
  };
}
