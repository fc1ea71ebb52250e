// Back to a page that the browser did not keep. An `unload` listener and `no-store` see to that.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MODULE, open, publish } from '../../any-page/site.mjs';

const control = (tag, more = '') =>
  `<${tag} src="/records.json" text-field="title" value-field="id" filter="id < 5" ${more}></${tag}>`;
const PAGE = `${MODULE}<script>addEventListener('unload', () => {}); addEventListener('pageshow', (event) => (window.wasKept = event.persisted))</script>
  ${control('x-dropdown-list', 'id="tea"')}${control('x-checkbox-list', 'values="1"')}${control('x-radio-list')}${control('x-radio-list')}
  <form autocomplete="off">${control('x-radio-list', 'id="off"')}</form>
  <x-repeater src="/records.json" filter="id == $params.tea"><x-parameter name="tea" control="tea"></x-parameter><template><p>{{ title }}</p></template></x-repeater>`;
const ELSEWHERE = publish('/elsewhere.html', '<!doctype html><title>Elsewhere</title>');
const FRESH = ['1', '1', '', '', '', 'Tea 1'];

async function stateOf(page) {
  await page.waitForNetworkIdle({ idleTime: 100 });
  return page.evaluate(async () => {
    await (await import('/test/any-page/gallery.js')).calm(document);
    const controls = document.querySelectorAll('x-dropdown-list, x-checkbox-list, x-radio-list');
    return [
      ...Array.from(controls, ({ values }) => values.join()),
      document.querySelector('x-repeater p').textContent,
    ];
  });
}

async function openAndChoose() {
  const { page, problems } = await open(PAGE, { headers: { 'cache-control': 'no-store' } });
  assert.deepEqual(await stateOf(page), FRESH);
  await page.select('#tea select', '3');
  const ticks = [
    'x-checkbox-list [value="1"]',
    'x-checkbox-list [value="4"]',
    'x-radio-list + x-radio-list [value="2"]',
    '#off [value="2"]',
  ];
  for (const tick of ticks) await page.click(tick);
  await stateOf(page);
  return { page, problems };
}

async function leaveAndGoBack(page, meanwhile) {
  await page.goto(new URL(ELSEWHERE, page.url()).href);
  if (meanwhile) await page.evaluate(meanwhile);
  await page.goBack();
  assert.equal(await page.evaluate(() => window.wasKept), false);
}

describe('after Back, list controls', () => {
  it('have their choices again, each time, and so has the list that they filter', async () => {
    const { page, problems } = await openAndChoose();
    for (const time of ['first', 'second']) {
      await leaveAndGoBack(page);
      assert.deepEqual(await stateOf(page), ['3', '4', '', '2', '', 'Tea 3'], time);
    }
    assert.deepEqual(problems, []);
  });

  it('do not have the choices from before a reload', async () => {
    const { page } = await openAndChoose();
    await page.reload();
    assert.deepEqual(await stateOf(page), FRESH);
    await leaveAndGoBack(page);
    assert.deepEqual(await stateOf(page), FRESH);
  });

  it("in a list's rows go to the same record, and to none if records have no key", async () => {
    const rows = (attributes) => `<x-repeater src="/records.json" page-size="2" ${attributes}>
      <template>${control('x-radio-list', 'name="pick"')}</template></x-repeater>`;
    const { page } = await open(
      `${MODULE}<script>addEventListener('unload', () => {}); window.wasKept = false</script>
      <form>${rows('id="keyed" key-field="id"')}</form><form>${rows('id="keyless"')}</form>`,
      { headers: { 'cache-control': 'no-store' } },
    );
    const choicesOn = async (pageIndex) => {
      await page.$$eval(
        'x-repeater',
        (lists, index) => lists.forEach((list) => (list.pageIndex = index)),
        pageIndex,
      );
      await page.waitForNetworkIdle({ idleTime: 100 });
      await page.evaluate(() => import('/test/any-page/gallery.js').then(({ calm }) => calm(document)));
      return page.$$eval('x-radio-list', (controls) => controls.map(({ values }) => values.join()));
    };
    await choicesOn(1);
    for (const id of ['keyed', 'keyless']) await page.click(`#${id} [value="2"]`);
    assert.deepEqual(await choicesOn(1), ['2', '', '2', '']);
    await leaveAndGoBack(page);
    assert.deepEqual(await choicesOn(0), ['', '', '', '']);
    assert.deepEqual(await choicesOn(1), ['2', '', '', '']);
  });

  it('start afresh if what was stored is damaged', async () => {
    const { page, problems } = await openAndChoose();
    await leaveAndGoBack(page, () => sessionStorage.setItem(sessionStorage.key(0), '{"a":'));
    assert.deepEqual([await stateOf(page), problems], [FRESH, []]);
  });
});
