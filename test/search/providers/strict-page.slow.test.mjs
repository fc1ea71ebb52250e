// The built providers that parse markup or load code, on a page with a strict Content-Security-Policy.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { pagefindFile } from '../../servers/search/pagefind.mjs';
import { soap } from '../../servers/search/sharepoint.mjs';
import { startSite } from '../../support/real-page.mjs';

const POLICY =
  "script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; require-trusted-types-for 'script'; trusted-types databound";

const site = await startSite({
  async handle(request, response) {
    const { method, headers } = request;
    const path = request.url.split('?')[0];
    const send = (type, body) =>
      response.writeHead(200, { 'content-type': type, 'content-security-policy': POLICY }).end(body);
    if (path === '/strict') return send('text/html', '<!doctype html><html lang="en"><title>Strict</title>');
    if (path.startsWith('/pagefind/'))
      return send('text/javascript', await pagefindFile(path.slice('/pagefind'.length)));
    if (method === 'POST')
      return send('text/xml', soap.answer({ method, path, headers, body: await text(request) }));
    return false;
  },
});

async function firstDescription(type, settings) {
  const load = (path) => import(`/dist/lib/${path}.js`);
  const { harness } = await import('/test/search/providers/harness.js');
  const modules = await Promise.all(['search/create-backend', 'search/parse-query', 'data/http'].map(load));
  const { search } = await harness(Object.assign({}, ...modules))(type, settings);
  return (await search('spool')).results[0].description;
}

for (const [name, type, settings] of [
  ['Pagefind at its default address', 'pagefind', { attributes: { 'no-worker': '' } }],
  ['SharePoint by SOAP', 'sharepoint', { src: '/', attributes: { protocol: 'soap' } }],
]) {
  it(`${name} searches under Trusted Types, with a clean console`, async () => {
    const { page, problems } = await site.open('/strict');
    assert.match(await page.evaluate(firstDescription, type, settings), /<img src=x> &amp; more/);
    assert.deepEqual(problems, []);
  });
}
