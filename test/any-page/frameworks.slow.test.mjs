import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'vite';
import { root } from '../../scripts/lib/project.mjs';
import { GALLERY, MODULE, open, publish, tour } from './site.mjs';

const plain = await tour((await open(MODULE + GALLERY)).page);

/** Bundles an app from ./apps with its framework's development build, which warns of more. */
async function scriptOf(name) {
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: `test/any-page/apps/${name}.js`, formats: ['es'] },
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  return `<script type="module" src="${publish(`/${name}.js`, output[0].code)}"></script>`;
}

// All are built first. If the runner ran out of tests while one was being built, it would close the browser.
const scripts = [];
for (const name of ['react', 'vue', 'lit']) scripts.push([name, await scriptOf(name)]);

for (const [name, script] of scripts) {
  const markup = `<div id="app"></div>${script}`;

  test(`every element looks and works in ${name} as it does in plain HTML, and outlives a render`, async () => {
    const { page, problems } = await open(markup);
    await page.evaluate((html) => app.showMarkup(html), GALLERY);
    const host = name === 'lit' ? '#app > *' : '#app';
    assert.deepEqual(await tour(page, host), plain);
    await page.evaluate(() => app.renderAgain());
    assert.deepEqual(
      await page.$eval(host, (element) => gallery.outline(element.shadowRoot ?? element)),
      plain.used,
    );
    await page.evaluate(() => app.unmount());
    assert.deepEqual(problems, []);
  });

  test(`${name} passes records in, hears events, and changes the columns`, async () => {
    const { page, problems } = await open(markup);
    const cells = () =>
      page.$eval('#app >>> x-datagrid', async (grid) => {
        await gallery.calm(grid.parentNode);
        return [...grid.querySelectorAll('tbody b, tbody td:not(:has(button))')].map(
          (cell) => cell.innerText,
        );
      });
    await page.evaluate(() => app.showShop());
    assert.deepEqual(await cells(), ['Tea', '3', 'Coffee', '4']);
    await page.click('#app >>> tbody [data-command=buy]');
    assert.deepEqual(await cells(), ['Coffee']);
    assert.deepEqual(problems, []);
  });
}
