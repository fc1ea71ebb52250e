import { after, before } from 'node:test';
import { startSite } from '../../support/real-page.mjs';
import { teas } from './teas.mjs';

let running;

/** A page of the shop, with the tags and cookies that its framework gives a page. Tests may add sources to it. */
async function sendPage(markup, request, response) {
  const head =
    running.address &&
    (await fetch(`${running.address}/head`, { headers: { cookie: request.headers.cookie ?? '' } }));
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'set-cookie': head?.headers.getSetCookie() ?? [],
  });
  response.end(`<!doctype html><html lang="en"><title>Teas</title>${(await head?.text()) ?? ''}
    <script type="module" src="/dist/auto.js"></script>
    <template><x-data-source></x-data-source></template>${markup}`);
}

const site = await startSite({
  async handle(request, response) {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    if (pathname === '/shop') await sendPage(searchParams.get('markup'), request, response);
    else if (pathname.startsWith('/api/')) running.handle(request, response);
    else return false;
    return true;
  },
});

/** Runs a server behind the site's /api for the tests of one `describe`. Returns a function that opens markup. */
export function useServer(start) {
  const pages = [];
  before(async () => (running = await start(teas())));
  after(async () => {
    await Promise.all(pages.map((page) => page.close()));
    await running?.stop?.();
  });
  return async (markup) => {
    const opened = await site.open(`/shop?${new URLSearchParams({ markup })}`);
    pages.push(opened.page);
    await opened.page.evaluate(() => customElements.whenDefined('x-data-source').then(() => {}));
    return opened;
  };
}
