// Code that loads on first use is there for every later test of a file, so these take a fresh page each.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODULE, open, publish } from '../any-page/site.mjs';

const DATA = '<script type="application/json">[{"name": "Sencha"}, {"name": "Assam"}]</script>';

async function resultOf(body) {
  const { page, problems } = await open(body);
  const result = await page.waitForFunction(() => window.result).then((handle) => handle.jsonValue());
  assert.deepEqual(problems, []);
  return result;
}

test('the first rows of a grid have the bind controls of its columns', async () => {
  const found = await resultOf(`${MODULE}
    <x-datagrid>${DATA}<x-column><template><input bind="name"></template></x-column></x-datagrid>
    <script>
      const grid = document.querySelector('x-datagrid');
      const found = [];
      grid.addEventListener('item-created', ({ detail: { item } }) => item.index >= 0 && found.push(item.find('input')?.value));
      grid.addEventListener('data-bound', () => (window.result = found));
    </script>`);
  assert.deepEqual(found.slice(0, 2), ['Sencha', 'Assam']);
});

test('a template from code gives its values, though its first row has no control', async () => {
  const values = await resultOf(`<x-repeater>${DATA}</x-repeater><script type="module">
    import { html, litTemplate } from '/dist/databound.js';
    const list = document.querySelector('x-repeater');
    list.templates = { item: litTemplate((_, { index }) => (index ? html\`<input bind="name" value="Typed">\` : 'None')) };
    list.addEventListener('item-created', ({ detail: { item } }) => item.index && (window.result = item.extractValues()));
  </script>`);
  assert.deepEqual(values, { name: 'Typed' });
});

test('a bind control that a listener adds gives its value', async () => {
  const values = await resultOf(`${MODULE}<x-repeater>${DATA}<template><p></p></template></x-repeater><script>
    const list = document.querySelector('x-repeater');
    list.addEventListener('item-created', ({ detail }) => (detail.item.find('p').innerHTML = '<input bind="name" value="Typed">'));
    list.addEventListener('data-bound', () => (window.result = list.items[1].extractValues()));
  </script>`);
  assert.deepEqual(values, { name: 'Typed' });
});

test('databound.js under two addresses is one copy, as Trusted Types need', async () => {
  const check = publish(
    '/check.js',
    `import { Repeater } from '/dist/databound.js';
    window.result = [new Repeater() instanceof customElements.get('x-repeater')];`,
  );
  const { page, problems } = await open(
    `<script type="module" src="/dist/databound.js?v=2"></script><script type="module" src="${check}"></script>`,
    {
      headers: {
        'content-security-policy': "require-trusted-types-for 'script'; trusted-types databound lit-html",
      },
    },
  );
  assert.deepEqual(await page.evaluate(() => window.result), [true]);
  assert.deepEqual(problems, []);
});
