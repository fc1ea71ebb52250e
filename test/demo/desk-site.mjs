import { readFile } from 'node:fs/promises';
import jsonServer from 'json-server';
import { startSite } from '../support/real-page.mjs';

const PAGE = '/demo/desk/order-desk.html';

export const readProjectFile = (path) => readFile(new URL(`../..${path}`, import.meta.url), 'utf8');

/** Serves the order desk with its sources pointed at a real json-server that holds `database`. */
export async function startDesk(database) {
  const router = jsonServer.router(database);
  const api = jsonServer.create().use('/api', jsonServer.bodyParser, router);
  const markup = (await readProjectFile(PAGE)).replaceAll(
    /src="..\/data\/desk.json"\s+member="(\w+)"/g,
    'src="/api/$1" writable',
  );
  const site = await startSite({
    handle(request, response) {
      if (request.url === PAGE) response.writeHead(200, { 'content-type': 'text/html' }).end(markup);
      else if (request.url.startsWith('/api/')) api(request, response);
      else return false;
      return true;
    },
  });
  const { page, problems } = await site.open(PAGE);
  const shows = (selector, text) =>
    page.waitForFunction(
      (where, wanted) => document.querySelector(where)?.textContent.includes(wanted),
      { timeout: 15_000 },
      selector,
      text,
    );
  return {
    page,
    problems,
    shows,
    stored: () => router.db.getState(),
    async choose(customerId, orderId) {
      await page.waitForSelector(`#customer option[value="${customerId}"]`);
      await page.select('#customer select', String(customerId));
      await page.locator(`#order td::-p-text(${orderId})`).click();
      await shows('x-details-view dd', String(orderId));
    },
    async retype(selector, text) {
      await page.locator(selector).click({ count: 3 });
      await page.keyboard.type(text);
    },
  };
}
