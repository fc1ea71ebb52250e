// Runs every ```html block of README.md and docs/, and the playground's presets.
// A block that cannot run by itself is marked ```html fragment.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { audit, serveForTest } from './support.mjs';

const site = await serveForTest();

/** An example is a part of a page, so it need not have the page's headings. */
const PART_OF_A_PAGE = { 'page-has-heading-one': { enabled: false }, 'heading-order': { enabled: false } };

function findFaults() {
  const main = document.querySelector('main');
  const ours = [...main.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('x-'));
  const lists = ours.filter((element) => element.dataBind && !element.matches('x-search-results'));
  return [
    ...ours
      .filter((element) => !element.matches(':defined'))
      .map(({ localName }) => `<${localName}> is not an element`),
    ours.length > 0 &&
      !main.innerText.trim() &&
      !main.querySelector('input, select, svg, img') &&
      'nothing shows',
    main.innerText.includes('{{') && 'a binding shows as text',
    lists.length > 0 &&
      !lists.some((list) => list.items.length || list.mode === 'insert') &&
      'no list has a row',
  ].filter(Boolean);
}

test('no html block is left out', () => {
  for (const { file, examples } of site.docs) {
    const blocks = readFileSync(join(root, file), 'utf8').match(/^[ >]*```html(?! fragment)/gm) ?? [];
    assert.equal(examples.length, blocks.length, file);
  }
});

for (const { name, title } of site.examples) {
  test(`${name} (${title}) renders, accessibly and with a clean console`, async (context) => {
    const { page, problems } = await site.open(context, `docs/live/${name}.html`);
    // Rows may come some frames later, as a virtual list's do. If they never do, the assertion says so.
    await page.waitForFunction(`!(${findFaults})().length`).catch(() => {});
    assert.deepEqual(
      [...(await page.evaluate(findFaults)), ...(await audit(page, PART_OF_A_PAGE)), ...problems],
      [],
    );
  });
}
