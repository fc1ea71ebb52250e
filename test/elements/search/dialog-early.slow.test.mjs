import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../../support/real-page.mjs';

let gate;
const site = await startSite({
  headers: { 'cache-control': 'no-store' },
  async handle(request) {
    if (request.url.includes('/launcher-')) await gate;
  },
});

/** Runs `act` while the dialog's code is held back. Gives the text in the dialog afterwards, or `null` if it is shut. */
async function typedAfter(act) {
  let release;
  gate = new Promise((resolve) => (release = resolve));
  const { page, problems } = await site.open('/demo/search/dialog.html');
  await page.evaluate(() => {
    window.taken = [];
    addEventListener('keydown', (event) => event.defaultPrevented && window.taken.push(event.key));
  });
  await act(page.keyboard, page);
  assert.equal(await page.$('x-search-dialog button'), null);
  release();
  const typed = await page.$eval('x-search-dialog', async (element) => {
    await element.updateComplete;
    return element.querySelector('dialog:modal input:focus')?.value ?? null;
  });
  assert.deepEqual(problems, []);
  return { page, typed, taken: await page.evaluate(() => window.taken) };
}

async function controlK(keyboard) {
  await keyboard.down('Control');
  await keyboard.press('k');
  await keyboard.up('Control');
}

test('Ctrl+K before the code has arrived opens the dialog, and is kept from the browser', async () => {
  const { typed, taken } = await typedAfter(controlK);
  assert.deepEqual([typed, taken], ['', ['k']]);
});

test('what is typed after an early slash is searched for', async () => {
  const { page, typed } = await typedAfter(async (keyboard) => {
    await keyboard.type('x/water/soik');
    await keyboard.press('Backspace');
    await keyboard.type('l');
  });
  assert.equal(typed, 'water/soil');
  await page.waitForFunction(
    () => document.querySelector('x-search-provider').response?.query === 'water/soil',
  );
});

test('an early Escape or a second Ctrl+K takes it back', async () => {
  for (const undo of [controlK, (keyboard) => keyboard.press('Escape')])
    assert.equal((await typedAfter((keyboard) => controlK(keyboard).then(() => undo(keyboard)))).typed, null);
});

test('an early slash in an input stays there', async () => {
  const { typed, taken } = await typedAfter(async (keyboard, page) => {
    await page.evaluate(() => document.body.appendChild(document.createElement('input')).focus());
    await keyboard.type('/');
  });
  assert.deepEqual([typed, taken], [null, []]);
});
