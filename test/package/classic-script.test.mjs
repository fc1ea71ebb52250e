import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../support/real-page.mjs';

const PAGE = `<!doctype html><script src="/dist/databound.global.js"></script>
  <x-search-provider query="strasse"><script type="application/json">[{"title": "Stra\\u00dfe", "url": "/a"}]</script></x-search-provider>
  <x-search-results></x-search-results>`;

const site = await startSite({
  handle: (request, response) =>
    request.url === '/legacy' &&
    response.writeHead(200, { 'content-type': 'text/html; charset=windows-1252' }).end(PAGE),
});

test('the classic script works on a page that is not UTF-8', async () => {
  const { page, problems } = await site.open('/legacy');
  const mark = await page.waitForSelector('mark');
  assert.equal(await mark.evaluate(({ textContent }) => textContent), 'Straße');
  assert.deepEqual(problems, []);
});
