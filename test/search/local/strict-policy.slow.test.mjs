import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startSite } from '../../support/real-page.mjs';

const POLICY =
  "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types databound";
const FILES = {
  '/': '<!doctype html><title>Search</title>',
  '/sitemap.xml': '<urlset><url><loc>/kites</loc></url></urlset>',
  '/kites':
    '<!doctype html><title>Kites</title><img src="/picture.png"><script src="/code.js"></script><p>Wind',
};

const requests = [];
const site = await startSite({
  handle({ url }, response) {
    requests.push(url);
    return (
      FILES[url] &&
      response
        .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': POLICY })
        .end(FILES[url])
    );
  },
});

it('a sitemap is read where Trusted Types are required, and nothing in its pages loads', async () => {
  const { page, problems } = await site.open('/');
  const bodies = await page.evaluate(async () => {
    const { crawl } = await import('/dist/lib/search/local/crawl.js');
    const { sendRequest } = await import('/dist/lib/data/http.js');
    const { records } = await crawl(
      'sitemap.xml',
      { send: sendRequest, onProgress() {} },
      new AbortController().signal,
    );
    return records.map((record) => record.body);
  });
  assert.deepEqual(bodies, ['Wind']);
  assert.deepEqual(problems, []);
  assert.deepEqual(
    requests.filter((url) => /^\/(picture|code)/.test(url)),
    [],
  );
});
