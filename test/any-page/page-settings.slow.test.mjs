// Pages with a strict policy, another direction, other colours and styles of their own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { GALLERY, MODULE, open, tour } from './site.mjs';

const STRICT =
  "default-src 'self'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types databound lit-html";
const plain = await tour((await open(MODULE + GALLERY)).page);

const emulate = (name, value) => async (page) =>
  (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features: [{ name, value }] });

for (const [build, script] of Object.entries({
  module: MODULE,
  classic: '<script src="/dist/databound.global.js"></script>',
})) {
  test(`with the ${build} script, every element looks and works the same under a strict policy`, async () => {
    const { page, problems } = await open(script + GALLERY, {
      headers: { 'content-security-policy': STRICT },
      before: (blank) =>
        blank.evaluateOnNewDocument(() => {
          window.violations = [];
          addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
        }),
    });
    assert.deepEqual(await tour(page), plain);
    await page.type('input[type=search]', ' ');
    await page.waitForSelector('x-search-box [role=option]');
    assert.deepEqual(problems, []);
    // One on purpose, to show that the policy is in force.
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await page.waitForFunction(() => violations.length);
    assert.deepEqual(await page.evaluate(() => violations), ['style-src-attr']);
  });
}

test('a right-to-left page is the mirror image of a left-to-right one', async () => {
  const edgesIn = async (dir) => {
    const { page } = await open(MODULE + GALLERY, { html: `lang="en" dir="${dir}"` });
    await tour(page);
    return page.$$eval(
      'section :is(th, td, dt, dd, button, input, select, label, li, [data-item-type])',
      (boxes) =>
        boxes
          .filter((box) => box.offsetWidth)
          .map((box) => {
            const { left, right } = box.getBoundingClientRect();
            const start = document.dir === 'rtl' ? document.documentElement.clientWidth - right : left;
            return [`${box.closest('section').dataset.case} ${box.localName}`, start];
          }),
    );
  };
  const [ltr, rtl] = [await edgesIn('ltr'), await edgesIn('rtl')];
  assert.ok(ltr.length > 150);
  assert.equal(rtl.length, ltr.length);
  assert.deepEqual(
    ltr.filter(([, start], at) => Math.abs(start - rtl[at][1]) > 2),
    [],
  );
});

test('on a right-to-left page, the left arrow moves to the next column', async () => {
  const list =
    '<x-datalist src="/records.json" repeat-columns="3" repeat-direction="horizontal" selection="single"><template>{{ title }}</template></x-datalist>';
  const { page } = await open(MODULE + list, { html: 'dir="rtl"' });
  await (await page.waitForSelector('[role=option]')).click();
  await page.keyboard.press('ArrowLeft');
  assert.equal(await page.$eval('x-datalist', ({ selectedIndex }) => selectedIndex), 1);
});

test('with forced colours, no state is told by a background alone', async () => {
  const { page } = await open(MODULE + GALLERY, { before: emulate('forced-colors', 'active') });
  await tour(page);
  await page.evaluate(() => void (document.querySelector('[data-case=datagrid] > *').selectedIndex = 1));
  await page.type('input[type=search]', ' ');
  await page.waitForSelector('x-search-box [role=option]');
  await page.keyboard.press('ArrowDown');
  const pairs = {
    'a selected item': ['x-datalist [data-selected]', 'x-datalist [data-item-type=item]'],
    'a selected row': ['x-datagrid [data-selected]', '[data-case=generated] [data-item-type=item]'],
    'the current page': ['nav [aria-current]', 'nav [aria-label]:not([aria-current])'],
    'the chosen hit': [
      'x-search-box [aria-selected=true]',
      'x-search-box [role=option]:not([aria-selected=true])',
    ],
  };
  assert.ok(await page.evaluate(() => matchMedia('(forced-colors: active)').matches));
  const lookOf = (element) => {
    const { outlineStyle, textDecorationLine, color } = getComputedStyle(element);
    return { outlineStyle, textDecorationLine, color };
  };
  for (const [state, [on, off]] of Object.entries(pairs))
    assert.notDeepEqual(await page.$eval(on, lookOf), await page.$eval(off, lookOf), state);
});

test('with reduced motion, nothing moves', async () => {
  const { page } = await open(MODULE + GALLERY, { before: emulate('prefers-reduced-motion', 'reduce') });
  await tour(page);
  const moving = await page.$$eval('section *', (all) =>
    all.flatMap((element) =>
      [null, '::before', '::after'].flatMap((part) => {
        const { animationName, transitionDuration, scrollBehavior } = getComputedStyle(element, part);
        const isStill = animationName === 'none' && transitionDuration === '0s' && scrollBehavior === 'auto';
        return isStill ? [] : element.localName;
      }),
    ),
  );
  assert.deepEqual(moving, []);
});

const stylings = {
  'a token': [':root { --x-accent: rgb(1, 2, 3) }', true],
  'the weakest rule outside a layer': ['* { background: rgb(1, 2, 3) }', true],
  'a layer that is named after databound': [
    '@layer databound, site; @layer site { * { background: rgb(1, 2, 3) } }',
    true,
  ],
  'a layer with no order given': ['@layer site { * { background: rgb(1, 2, 3) } }', false],
};

for (const [name, [css, wins]] of Object.entries(stylings)) {
  test(`${name} ${wins ? 'wins over' : 'loses to'} the built-in look`, async () => {
    const { page } = await open(`<style>${css}</style>${MODULE}${GALLERY}`);
    const current = await page.waitForSelector('[aria-current]');
    assert.equal(
      await current.evaluate((button) => getComputedStyle(button).backgroundColor === 'rgb(1, 2, 3)'),
      wins,
    );
  });
}

test('every kind of element is collected once it has left the page', async () => {
  const { page, problems } = await open(
    `${MODULE}<x-data-source id="kept" src="/records.json" key-field="id"></x-data-source>`,
  );
  // Once with a source that leaves too, and once with one that stays.
  for (const markup of [GALLERY, GALLERY.replaceAll('source="shop"', 'source="kept"')]) {
    await page.evaluate(async (html) => {
      const stage = Object.assign(document.createElement('div'), { innerHTML: html });
      await gallery.use(document.body.appendChild(stage));
      const elements = [...stage.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('x-'));
      window.references = [...(window.references ?? []), ...elements.map((element) => new WeakRef(element))];
      stage.remove();
    }, markup);
  }
  // The browser holds on to the last control that had the focus.
  await page.evaluate(() => document.body.appendChild(document.createElement('input')).focus());
  const alive = await page.evaluate(async () => {
    const survivors = () => references.flatMap((reference) => reference.deref()?.localName ?? []);
    for (let round = 0; round < 20 && survivors().length; round++) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      await window.gc({ type: 'major', execution: 'async' });
    }
    return [...new Set(survivors())];
  });
  assert.deepEqual(alive, []);
  assert.deepEqual(problems, []);
});
