// dist/auto.js, which defines each tag when it first appears.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { serve } from '../../scripts/lib/static-server.mjs';
import { GALLERY, MODULE, open, publish, tour } from '../any-page/site.mjs';

const AUTO = '<script type="module" src="/dist/auto.js"></script>';
const teas = (attributes = 'src="/teas.json"') =>
  `<x-repeater ${attributes}><template><p>{{ name }}</p></template></x-repeater>`;

publish('/teas.json', '[{"name": "Sencha"}]');
publish('/other.json', '[{"name": "Assam"}]');

const firstRow = (page, selector = 'p') =>
  page.waitForSelector(selector).then((row) => row.evaluate(({ textContent }) => textContent));

/** Opens a page and notes its requests. Each that matches `held` waits for `release()`. */
async function visit(body, held = /^$/) {
  const requests = [];
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const opened = await open(body, {
    async before(page) {
      await page.setRequestInterception(true);
      page.on('request', async (request) => {
        requests.push(request);
        if (held.test(request.url())) await released;
        await request.continue().catch(() => {});
      });
    },
  });
  const requestsFor = (pattern) => requests.filter((request) => pattern.test(request.url()));
  const whenRequested = (pattern) =>
    requestsFor(pattern).length || opened.page.waitForRequest((request) => pattern.test(request.url()));
  return { ...opened, release, requestsFor, whenRequested };
}

test('a page gets only the code of its tags, and plain JSON needs no more', async () => {
  const { page, problems, requestsFor } = await visit(AUTO + teas());
  assert.equal(await firstRow(page), 'Sencha');
  assert.equal(await page.evaluate(() => customElements.get('x-datagrid')), undefined);
  assert.deepEqual(requestsFor(/chunks\/(lists|read-file|two-way)/), []);
  assert.deepEqual(problems, []);
});

for (const tag of ['x-datalist', 'x-dropdown-list', 'x-search-box', 'x-data-source']) {
  test(`<${tag}> does not bring the grid`, async () => {
    const { page } = await open(`${AUTO}<${tag}></${tag}>`);
    await page.waitForSelector(`${tag}:defined`);
    assert.equal(await page.evaluate(() => customElements.get('x-datagrid')), undefined);
  });
}

const SOURCE = `<x-data-source id="teas" src="/teas.json"></x-data-source>${teas('source="teas"')}`;

for (const [name, body, slowCode] of [
  ['auto.js and a list', AUTO + teas(), /chunks/],
  ['auto.js and a source', AUTO + SOURCE, /chunks/],
  ['databound.js and a list', MODULE + teas(), /chunks/],
]) {
  test(`with ${name}, the data travels beside the code, once, as a listener changed it`, async () => {
    const listener = `<script type="module">
      window.heard = 0;
      document.addEventListener('DOMContentLoaded', () => setTimeout(() =>
        document.addEventListener('data-request', ({ detail }) => {
          heard++;
          detail.url = '/other.json';
          detail.headers.set('x-tenant', 'north');
        })));</script>`;
    const { page, problems, release, requestsFor, whenRequested } = await visit(body + listener, slowCode);
    await whenRequested(/other\.json/);
    release();
    assert.equal(await firstRow(page), 'Assam');
    const tenants = requestsFor(/(teas|other)\.json/).map((request) => request.headers()['x-tenant']);
    assert.deepEqual(tenants, ['north']);
    assert.equal(await page.evaluate(() => window.heard), 1);
    assert.deepEqual(problems, []);
  });
}

test('the language travels beside the code', async () => {
  const grid = '<x-datagrid lang="de-AT" src="/none.json"></x-datagrid>';
  publish('/none.json', '[]');
  const { page, release, requestsFor, whenRequested } = await visit(AUTO + grid, /chunks/);
  await whenRequested(/languages\/de\.js/);
  release();
  await page.waitForFunction(() => /Keine Einträge/.test(document.body.innerText));
  assert.equal(requestsFor(/languages/).length, 1);
});

test('a listener cancels the early request, and a reload asks again', async () => {
  const listener = `<script>addEventListener('data-request', (event) => event.preventDefault(), { once: true })</script>`;
  const { page, problems, release, requestsFor } = await visit(AUTO + teas() + listener, /chunks/);
  await page.waitForFunction(() => Object.getOwnPropertySymbols(document.querySelector('x-repeater')).length);
  release();
  await page.waitForFunction(() => document.querySelector('x-repeater').updateComplete);
  assert.match(problems.join(), /request-cancelled/);
  assert.deepEqual(requestsFor(/teas\.json/), []);
  await page.$eval('x-repeater', (list) => list.reload());
  assert.equal(await firstRow(page), 'Sencha');
});

test('an early answer is not shown for another address, and its failure is reported', async () => {
  const missing = teas('id="missing" src="/missing.json"');
  const { page, problems, release, whenRequested } = await visit(AUTO + teas() + missing, /chunks/);
  await whenRequested(/missing\.json/);
  await page.$eval('x-repeater', (list) => list.setAttribute('src', '/other.json'));
  release();
  assert.equal(await firstRow(page), 'Assam');
  await page.$eval('#missing', (list) => list.updateComplete);
  assert.match(problems.join(), /<x-repeater id="missing">: GET \/missing.json was answered with 404/);
});

test('a src that the element would not fetch as it stands is left to it', async () => {
  const { page, release, requestsFor, whenRequested } = await visit(
    `${AUTO}${teas()}<script>document.querySelector('x-repeater').dataSource = [{ name: 'Given' }]</script>
    <x-repeater src="/{file}.json"><x-parameter name="file" value="other"></x-parameter><template><b>{{ name }}</b></template></x-repeater>
    <template>${teas()}</template>
    <x-data-source src="/teas.json" dialect="django"></x-data-source>
    <x-repeater src="/last.json"><template></template></x-repeater>`,
    /chunks/,
  );
  publish('/last.json', '[]');
  await whenRequested(/last\.json/);
  assert.equal(requestsFor(/\.json/).length, 1);
  release();
  assert.deepEqual([await firstRow(page), await firstRow(page, 'b')], ['Given', 'Assam']);
  assert.equal(requestsFor(/(teas|other)\.json/).length, 1);
});

/** Opens a page whose early request is under way, and then lets its code arrive and changes the element. */
async function changeOnDefinition(markup, change) {
  const visited = await visit(AUTO + markup, /chunks/);
  await visited.whenRequested(/teas\.json/);
  const changed = visited.page.evaluate(`(async (element) => {
    await customElements.whenDefined(element.localName);
    await (${change})(element);
  })(document.querySelector('[src$=json]'))`);
  await visited.page.evaluate(() => {});
  visited.release();
  await changed;
  return visited.requestsFor(/teas\.json/);
}

test('a write is never answered by the early read', async () => {
  const requests = await changeOnDefinition(
    '<x-data-source src="/teas.json" key-field="id" writable></x-data-source>',
    (source) => {
      source.records = [];
      return source.insertRecord({ name: 'New' }).catch(() => {});
    },
  );
  assert.deepEqual(
    requests.slice(0, 2).map((request) => request.method()),
    ['GET', 'POST'],
  );
});

test('the early answer is not used once the source has headers of its own', async () => {
  const requests = await changeOnDefinition('<x-data-source src="/teas.json"></x-data-source>', (source) => {
    source.headers = { 'x-tenant': 'north' };
    return source.updateComplete;
  });
  assert.equal(requests.at(-1).headers()['x-tenant'], 'north');
});

test('an early answer that the first load did not use is not kept for a later one', async () => {
  const requests = await changeOnDefinition(teas(), async (list) => {
    list.dataSource = [];
    await list.updateComplete;
    await new Promise((resolve) => setTimeout(resolve));
    list.dataSource = undefined;
    await list.updateComplete;
  });
  assert.equal(requests.length, 2);
});

test('a list waits for the control that its parameter reads', async () => {
  publish('/teas.json?kind=green', '[{"name": "Matcha"}]', { 'content-type': 'application/json' });
  const { page, release, requestsFor } = await visit(
    `${AUTO}<x-repeater src="/teas.json?kind={kind}"><x-parameter name="kind" control="kind" optional></x-parameter>
      <template><p>{{ name }}</p></template></x-repeater>
    <x-dropdown-list id="kind" label="Kind"><option>green</option></x-dropdown-list>`,
    /chunks\/controls/,
  );
  await page.waitForSelector('x-repeater:defined');
  release();
  assert.equal(await firstRow(page), 'Matcha');
  assert.equal(requestsFor(/teas\.json/).length, 1);
});

const ARRIVALS = {
  'among many new nodes': (markup) =>
    document.body.insertAdjacentHTML('beforeend', '<hr>'.repeat(50) + markup),
  'in a new shadow root': (markup) => {
    document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).innerHTML =
      markup;
  },
  'in the shadow root of an element that is defined later': async (markup) => {
    document.body.append(document.createElement('their-card'));
    await new Promise((resolve) => setTimeout(resolve));
    class Card extends HTMLElement {
      connectedCallback() {
        const shadow = this.attachShadow({ mode: 'open' });
        setTimeout(() => (shadow.innerHTML = markup), 20);
      }
    }
    customElements.define('their-card', Card);
  },
};

for (const [place, add] of Object.entries(ARRIVALS)) {
  test(`a tag is found ${place}`, async () => {
    const { page } = await open(AUTO);
    await page.evaluate(add, teas());
    const shown = await page.waitForFunction(
      () => (document.body.lastElementChild.shadowRoot ?? document).querySelector('p')?.textContent,
    );
    assert.equal(await shown.jsonValue(), 'Sencha');
  });
}

test('a tag in a template is defined before the template is used', async () => {
  const { page } = await open(
    `${AUTO}<template><template><x-radio-list></x-radio-list></template></template>`,
  );
  await page.waitForFunction(() => customElements.get('x-radio-list'));
  assert.equal(await page.evaluate(() => customElements.get('x-search-box')), undefined);
});

test('a page whose only tag is misspelt gets one warning', async () => {
  const { page, problems } = await open(
    `${AUTO}<x-datagird src="/teas.json"></x-datagird><x-modal></x-modal>`,
  );
  await new Promise((resolve) => page.once('console', resolve));
  await page.waitForNetworkIdle({ idleTime: 100 });
  assert.equal(problems.length, 1);
  assert.match(problems[0], /Did you mean <x-datagrid>/);
});

test('missing chunks get a message that says where they belong', async () => {
  const moved = publish('/moved/auto.js', readFileSync(join(root, 'dist/auto.js')));
  const { page, problems } = await open(`<script type="module" src="${moved}"></script>${teas()}`);
  await page.waitForNetworkIdle({ idleTime: 100 });
  assert.match(problems.join(), /<x-repeater>: its code did not load.*Serve chunks\/ beside auto.js/);
});

let usualTour;
const expected = () => (usualTour ??= open(MODULE + GALLERY).then(({ page }) => tour(page)));
const whenDefined = (page) => page.waitForFunction(() => !document.querySelector(':not(:defined)'));

for (const late of ['grid', 'source', 'search', 'controls']) {
  test(`every element works the same when the ${late} chunk comes last`, async () => {
    const { page, problems, release } = await visit(AUTO + GALLERY, new RegExp(`chunks/${late}-[^-]`));
    await page.waitForFunction(() => document.querySelector('x-repeater').hasUpdated);
    release();
    await whenDefined(page);
    assert.deepEqual(await tour(page), await expected());
    assert.deepEqual(problems, []);
  });
}

for (const file of ['auto.js', 'databound.js?v=2']) {
  test(`${file} works from another origin, under a strict policy`, async () => {
    const fetched = [];
    const other = await serve(root, {
      headers: { 'access-control-allow-origin': '*' },
      handle: ({ url }) => void fetched.push(url.split('?')[0]),
    });
    after(() => other.close());
    const policy = `default-src 'self'; script-src 'self' ${other.url}; require-trusted-types-for 'script'; trusted-types databound lit-html`;
    const { page, problems } = await open(
      `<script type="module" src="${other.url}/dist/${file}"></script>${GALLERY}`,
      {
        headers: { 'content-security-policy': policy },
      },
    );
    await whenDefined(page);
    assert.deepEqual(await tour(page), await expected());
    assert.deepEqual(fetched, [...new Set(fetched)]);
    assert.deepEqual(problems, []);
  });
}
