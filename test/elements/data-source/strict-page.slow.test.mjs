import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startSite } from '../../support/real-page.mjs';

const POLICY =
  "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types databound lit-html";
const FILES = { '/a.xml': '<r><p name="Ada"/><p name="Bo"/></r>', '/a.csv': 'name,n\nAda,1\nBo,2' };

const site = await startSite({
  handle({ url }, response) {
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    if (FILES[pathname]) return response.end(FILES[pathname]);
    if (pathname !== '/page') return false;
    return response.writeHead(200, {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': POLICY,
    }).end(`<!doctype html>
      ${searchParams.get('script')}
      <x-repeater source="s"><template><p>{{ name }}</p></template></x-repeater>
      <x-data-source id="s" src="${searchParams.get('src')}"></x-data-source>`);
  },
});

for (const src of Object.keys(FILES)) {
  for (const [build, script] of [
    ['the module', '<script type="module" src="/dist/databound.js"></script>'],
    ['the classic script', '<script src="/dist/databound.global.js"></script>'],
  ]) {
    it(`${build} shows ${src} under Trusted Types, with no eval`, async () => {
      const { page, problems } = await site.open(`/page?${new URLSearchParams({ src, script })}`);
      await page.waitForSelector('p');
      assert.deepEqual(await page.$$eval('p', (rows) => rows.map((row) => row.textContent)), ['Ada', 'Bo']);
      assert.deepEqual(problems, []);
    });
  }
}
