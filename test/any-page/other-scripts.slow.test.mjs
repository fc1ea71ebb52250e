// Whole pages under real Turbo and htmx, and the browser's own Back.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { GALLERY, MODULE, open, publish } from './site.mjs';

const script = (path) => `<script src="/node_modules/${path}"></script>`;
const GRID = `<x-datagrid id="grid" src="/records.json" key-field="id" searchable page-size="5"><p>Wait</p>
  <x-column field="title"></x-column><x-column commands="edit"></x-column></x-datagrid>`;
const outline = (page) => page.evaluate(() => gallery.outline(document.body));

/** Opens a page, and waits for the last of the code that loads after the first paint. */
async function openWatched(body, options) {
  const opened = await open(body, options);
  await opened.page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => name.includes('check-page')),
  );
  return opened;
}

async function startTyping(page) {
  await page.locator('#grid [data-command=edit]').click();
  await page.waitForSelector('#grid [bind=title]:focus');
  await page.keyboard.press('End');
  await page.keyboard.type(' ic');
}

async function assertTypingGoesOn(page) {
  await page.keyboard.type('ed');
  assert.equal(await page.$eval('#grid [bind=title]', ({ value }) => value), 'Tea 1 iced');
  assert.equal((await page.$$('#grid tbody tr, #grid .x-toolbar, #grid > p')).length, 6);
}

test('Turbo: a morphing refresh keeps everything, and Back restores a working page', async () => {
  const head = `<!doctype html><html lang="en"><meta name="turbo-refresh-method" content="morph">
    <meta name="turbo-refresh-scroll" content="preserve">${script('@hotwired/turbo/dist/turbo.es2017-umd.js')}${MODULE}`;
  const [body, other] = [`<body>${GALLERY}<section data-case="grid">${GRID}</section>`, '<body>Other'];
  publish('/turbo-other.html', head + other);
  const { page, problems } = await open('');
  await page.goto(new URL(publish('/turbo.html', head + body), page.url()).href);
  await page.evaluate(async () => void (window.gallery = await import('/test/any-page/gallery.js')));
  const until = (type, action) =>
    page.evaluate(
      `new Promise((resolve) => { addEventListener('${type}', () => resolve(), { once: true }); ${action} })`,
    );
  const fresh = await outline(page);
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => name.includes('check-page')),
  );

  await startTyping(page);
  const [before, top] = [await outline(page), await page.evaluate('scrollY')];
  await until('turbo:morph', 'Turbo.visit(location.href, { action: "replace" })');
  assert.deepEqual(await outline(page), before);
  assert.ok(top > 500);
  assert.equal(await page.evaluate('scrollY'), top);
  await assertTypingGoesOn(page);

  await until('turbo:load', 'Turbo.visit("/turbo-other.html")');
  await until('turbo:load', 'history.back()');
  assert.deepEqual(await outline(page), fresh);
  assert.deepEqual(problems, []);
});

test('htmx: a morph keeps the typing, and a swap and its history give one working grid', async () => {
  publish('/grid.html', GRID);
  const { page, problems } =
    await openWatched(`${MODULE}${script('htmx.org/dist/htmx.js')}${script('idiomorph/dist/idiomorph-ext.js')}
    <main hx-ext="morph" hx-history-elt><div id="place">${GRID}</div>
    <button id="morph" hx-get="/grid.html" hx-target="#place" hx-swap="morph:innerHTML">Morph</button>
    <button id="swap" hx-get="/grid.html" hx-target="#place" hx-push-url="true">Swap</button></main>`);
  const until = (type, action) =>
    page.evaluate(
      `new Promise((resolve) => { addEventListener('${type}', () => resolve(), { once: true }); ${action} })`,
    );

  for (const [type, action] of [
    ['htmx:afterSettle', 'swap.click()'],
    ['htmx:historyRestore', 'history.back()'],
  ]) {
    await until(type, action);
    await page.evaluate(() => gallery.calm(document.body));
    await startTyping(page);
    await until('htmx:afterSettle', 'morph.click()');
    await assertTypingGoesOn(page);
  }
  assert.deepEqual(problems, []);
});

test('Back with no cached page: a list follows the controls that the browser has filled again', async () => {
  const { page, problems } = await open(
    `${MODULE}<input id="find"><x-repeater filter="like($item, $params.text)"><x-parameter name="text" control="find"></x-parameter>
    <script type="application/json">["Assam", "Sencha"]</script><template><p>{{ $item }}</p></template></x-repeater>
    <x-search-box for="teas"><input id="box" name="q"></x-search-box>
    <x-repeater id="teas"><script type="application/json">[{ "name": "Assam" }, { "name": "Sencha" }]</script><template><p>{{ name }}</p></template></x-repeater>
    <script>addEventListener('unload', () => {})</script><img alt="" src="/website/assets/logo.svg">`,
    { headers: { 'cache-control': 'no-store' } },
  );
  const untilFiltered = () =>
    page.waitForFunction(
      () => [...document.querySelectorAll('p')].map((row) => row.textContent).join() === 'Sencha,Assam',
    );
  await page.type('#find', 'sen');
  await page.type('#box', 'ass');
  await untilFiltered();
  await page.goto(new URL(publish('/elsewhere.html', 'Elsewhere'), page.url()).href);
  await page.goBack();
  assert.equal(await page.evaluate('window.gallery'), undefined, 'the page was loaded again');
  await untilFiltered();
  assert.deepEqual(problems, []);
});

test('a page works, in silence, when the code that watches it cannot be loaded', async () => {
  for (const chunk of ['watchers', 'check-page']) {
    let onRefused;
    const refused = new Promise((resolve) => (onRefused = resolve));
    const before = async (tab) => {
      await tab.setRequestInterception(true);
      tab.on('request', (asked) =>
        asked.url().includes(chunk) ? asked.abort().then(onRefused) : asked.continue(),
      );
    };
    const blocked = await open(MODULE + GRID.replace('searchable', 'sortabel'), { before });
    await refused;
    await blocked.page.waitForSelector('#grid td');
    assert.deepEqual(
      blocked.problems.filter((problem) => !problem.startsWith('Failed to load resource')),
      [],
    );
  }
});

test('Turbo: Back from another page returns to the view that sync-url had added', async () => {
  const head = `<!doctype html><html lang="en">${script('@hotwired/turbo/dist/turbo.es2017-umd.js')}${MODULE}<body>`;
  const search = `<x-search-provider type="local" src="/records.json" sync-url></x-search-provider>
    <x-search-box></x-search-box><x-search-results></x-search-results>`;
  publish('/away.html', `${head}<p id="away">Away</p>`);
  const { page, problems } = await open('');
  for (const [name, body, act, query, restored] of [
    [
      'list',
      GRID.replace('page-size="5"', 'page-size="1" sync-url'),
      () => page.locator('x-pager ::-p-text(Next)').click(),
      '?p=2',
      '#grid td::-p-text(Tea 2)',
    ],
    [
      'search',
      search,
      () => page.type('x-search-box input', 'tea\n'),
      '?q=tea',
      'x-search-results ::-p-text(Tea)',
    ],
  ]) {
    const path = publish(`/synced-${name}.html`, head + body);
    publish(path + query, head + body, { 'content-type': 'text/html' });
    await page.goto(new URL(path, page.url()).href);
    await page.waitForSelector('x-search-box input');
    await act();
    await page.waitForFunction((wanted) => location.search === wanted, {}, query);
    await page.evaluate('Turbo.visit("/away.html")');
    await page.waitForSelector('html:not([aria-busy]) #away');
    await page.evaluate('history.back()');
    await page.waitForSelector(restored);
  }
  assert.deepEqual(problems, []);
});

test('code that does not load is told to the visitor and named in the console, and the rows stay', async () => {
  const english = /A script did not load\. Reload the page\./;
  for (const [chunk, button, lang, words] of [
    ['editor-tools', '[data-command=edit]', 'en', english],
    ['export-csv', '.x-export button', 'en', english],
    ['toolbar', undefined, 'de', /Der Server ist nicht erreichbar/],
  ]) {
    const before = async (tab) => {
      await tab.setRequestInterception(true);
      tab.on('request', (asked) => (asked.url().includes(`/${chunk}-`) ? asked.abort() : asked.continue()));
    };
    const { page, problems } = await open(MODULE + GRID.replace('searchable', 'exportable'), {
      before,
      html: `lang="${lang}"`,
    });
    await page.waitForSelector('#grid td');
    if (button) await page.locator(button).click();
    await page.waitForSelector('.x-error, .x-notice:not(:empty)');
    const shown = await page.$eval('#grid', ({ textContent }) => textContent);
    assert.match(shown, words);
    assert.match(shown, /Tea 1/);
    const ours = problems.filter((problem) => !problem.startsWith('Failed to load resource'));
    assert.deepEqual(
      [...new Set(ours)],
      ['<x-datagrid id="grid">: a script did not load. Reload the page. [load-failed]'],
    );
  }
});
