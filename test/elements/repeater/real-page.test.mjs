import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { startSite } from '../../support/real-page.mjs';

const MODULE = '<script type="module" src="/dist/databound.js"></script>';
const CLASSIC = '<script src="/dist/databound.global.js"></script>';
const DATA =
  '<script type="application/json">[{ "name": "a", "width": 30 }, { "name": "b", "width": 60 }]</script>';
const LIST = `<x-repeater>${DATA}<template><p>{{ name }}</p></template></x-repeater>`;
const STRICT =
  "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types databound lit-html";

/** How to answer each path that is not a file of the project. */
const routes = new Map();
const site = await startSite({
  handle: ({ url }, response) => routes.has(url) && (routes.get(url)(response), true),
});

function publish(path, body, headers = {}) {
  const type = path.endsWith('.js') ? 'text/javascript' : 'text/html; charset=utf-8';
  routes.set(path, (response) => response.writeHead(200, { 'content-type': type, ...headers }).end(body));
  return path;
}

const open = (markup, headers) =>
  site.open(publish(`/page-${routes.size}`, `<!doctype html>${markup}`, headers));

function rowsOf(page) {
  return page.evaluate(async () => {
    await Promise.all([...document.querySelectorAll('x-repeater')].map((list) => list.updateComplete));
    return [...document.querySelectorAll('p')].map((row) => row.textContent);
  });
}

test('rows are complete, and made once, when the HTML pauses in the middle of a template', async () => {
  routes.set('/stream', (response) => {
    // The rest is sent only after the browser has parsed the first half and had time to render it.
    routes.set('/paused', async (signal) => {
      signal.end();
      await delay(100);
      response.end('-{{ width }}</p></template></x-repeater>');
    });
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(`<!doctype html>${CLASSIC}
      <script>
        window.created = 0;
        addEventListener('item-created', () => created++, true);
        const poll = setInterval(() => document.querySelector('template') && (clearInterval(poll), fetch('/paused')), 5);
      </script>
      <x-repeater>${DATA}<template><p>{{ name }}`);
  });
  const { page, problems } = await site.open('/stream');
  assert.deepEqual(await rowsOf(page), ['a-30', 'b-60']);
  assert.equal(await page.evaluate(() => window.created), 2);
  assert.deepEqual(problems, []);
});

test("the page's own module script is in time for the first render", async () => {
  routes.set('/late.js', async (response) => {
    await delay(150);
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(`
      import { descriptors, registerFunction } from '/dist/databound.js';
      descriptors.register('Row', {});
      registerFunction('twice', (text) => text + text);
      const list = document.querySelector('x-repeater');
      list.scope = { mark: '!' };
      await list.updateComplete;
      window.seen = list.items.length;`);
  });
  const { page, problems } = await open(`${MODULE}<script type="module" src="/late.js"></script>
    <x-repeater record-type="Row">${DATA}<template><p>{{ twice(name) + mark }}</p></template></x-repeater>`);
  assert.deepEqual(await rowsOf(page), ['aa!', 'bb!']);
  assert.equal(await page.evaluate(() => window.seen), 2);
  assert.deepEqual(problems, []);
});

test('a list renders while an image still holds up the load event', async () => {
  routes.set('/slow.png', (image) =>
    routes.set('/rendered', (response) => {
      response.end();
      image.end();
    }),
  );
  const { page } = await open(`<img src="/slow.png" alt="">${LIST}<script>
    addEventListener('DOMContentLoaded', () => setTimeout(() => import('/dist/databound.js'), 50));
    addEventListener('data-bound', () => ((window.state = document.readyState), fetch('/rendered')));
  </script>`);
  assert.equal(await page.evaluate(() => window.state), 'interactive');
});

for (const attribute of ['style', '.style']) {
  test(`a bound ${attribute} is applied under a strict policy, and the package causes no violation`, async () => {
    const markup = `<x-repeater>${DATA}<template><p ${attribute}="width: {{ width }}px">{{ name }}</p></template></x-repeater>`;
    const policy = { 'content-security-policy': STRICT };
    // Chromium's parser reports a `style` attribute in a template, even on a page with no script.
    const fromParser = attribute === 'style' ? (await open(markup, policy)).problems : [];
    const { page, problems } = await open(MODULE + markup, policy);
    await rowsOf(page);
    assert.deepEqual(await page.$$eval('p', (rows) => rows.map((row) => row.offsetWidth)), [30, 60]);
    assert.equal(await page.$eval('x-repeater', (list) => getComputedStyle(list).display), 'contents');
    assert.deepEqual(problems, fromParser);
  });
}

test('template files, SVG, | html and litTemplate work under Trusted Types', async () => {
  publish('/row.html', `<p>{{ name + '&lt;b>!&lt;/b>' | html }}</p>`);
  publish(
    '/code.js',
    `import { configure, html, litTemplate } from '/dist/databound.js';
    configure({ sanitize: (markup) => markup });
    document.getElementById('code').templates = { item: litTemplate(({ width }) => html\`<p>\${width}</p>\`) };`,
  );
  const { page, problems } = await open(
    `<script type="module" src="/code.js"></script>
    <x-repeater>${DATA}<template src="/row.html"></template></x-repeater><x-repeater id="code">${DATA}</x-repeater>
    <svg id="chart"></svg><x-repeater for="chart">${DATA}<template><rect height="9" width="{{ width }}" /></template></x-repeater>`,
    { 'content-security-policy': STRICT },
  );
  assert.deepEqual(await rowsOf(page), ['a!', 'b!', '30', '60']);
  assert.deepEqual(await page.$$eval('rect', (bars) => bars.map((bar) => bar.getBBox().width)), [30, 60]);
  assert.deepEqual(problems, []);
});

test('two copies of the package render once, and share their settings', async () => {
  const { page, problems } = await open(`${CLASSIC}${CLASSIC}${MODULE}
    <script type="module">
      import { configure, html, litTemplate, registerFunction } from '/dist/databound.js';
      configure({ currency: 'EUR' });
      registerFunction('half', (n) => n / 2);
      document.querySelector('x-repeater').templates = { footer: litTemplate(() => html\`<p>end</p>\`) };
    </script>
    <x-repeater lang="en">${DATA}<template><p>{{ width | half | format('c0') }}</p></template></x-repeater>`);
  assert.deepEqual(await rowsOf(page), ['€15', '€30', 'end']);
  assert.deepEqual(problems, []);
});

test('inside a Vue app, use="id" reaches a template that Vue cannot swallow', async () => {
  const { page, problems } =
    await open(`<script src="/node_modules/vue/dist/vue.global.prod.js"></script>${CLASSIC}
    <template id="row"><p>{{ name }}</p></template>
    <div id="app"><x-repeater :data-source.camel.prop="rows"><template use="row"></template></x-repeater></div>
    <script>
      const app = Vue.createApp({ data: () => ({ rows: [{ name: 'a' }] }) });
      app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('x-');
      window.state = app.mount('#app');
    </script>`);
  assert.deepEqual(await rowsOf(page), ['a']);
  await page.evaluate(() => void (window.state.rows = [{ name: 'b' }, { name: 'c' }]));
  assert.deepEqual(await rowsOf(page), ['b', 'c']);
  assert.deepEqual(problems, []);
});

test('lists that have left the page are collected, with their records', async () => {
  publish('/cell.html', '{{ $item }}');
  const { page, problems } = await open(`${CLASSIC}<input id="text"><ul id="target"></ul>
    <template id="shared"><li>{{ name | upper }}{{ $params.q }}<select .value="{{ name }}"></select>
      <x-repeater .data-source="{{ tags }}"><template src="/cell.html"></template></x-repeater></li></template>`);
  await page.evaluate(async () => {
    window.references = [];
    for (let count = 0; count < 100; count++) {
      const list = document.createElement('x-repeater');
      const records = [{ name: 'a', tags: [1, 2] }];
      list.innerHTML =
        '<x-parameter name="q" control="text"></x-parameter><template use="shared"></template>';
      Object.assign(list, { dataSource: records, sort: 'name', for: count % 2 ? 'target' : '' });
      await document.body.appendChild(list).updateComplete;
      window.references.push(
        ...[list, list.items[0].find('x-repeater'), records[0]].map((value) => new WeakRef(value)),
      );
      list.remove();
    }
  });
  const alive = await page.evaluate(async () => {
    for (let round = 0; round < 5; round++) await window.gc({ type: 'major', execution: 'async' });
    return window.references.filter((reference) => reference.deref()).length;
  });
  assert.equal(alive, 0);
  assert.deepEqual(problems, []);
});
