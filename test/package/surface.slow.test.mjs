import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readApi } from '../../scripts/api/api.mjs';
import { elementsOf } from '../../scripts/api/manifest.mjs';
import { makeReference, REFERENCE_FILE } from '../../scripts/api/reference.mjs';
import { compareSurface, listSurface, readSurface, SURFACE_FILE } from '../../scripts/api/surface.mjs';
import { root } from '../../scripts/lib/project.mjs';

const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const names = (list) => list.map(({ name }) => name);
const library = await import('../../dist/lib/index.js');
const api = readApi();
const { added, removed } = compareSurface(readSurface(), listSurface(api));
const manifest = readJson(readJson('package.json').customElements);

test('no public name has been removed', () => {
  assert.ok(
    !removed.length,
    `Pages rely on these:\n${removed.join('\n')}\nRestore them or, for a breaking release, run: npm run update:api -- --breaking`,
  );
});

test('every public name is on record', () => {
  assert.ok(
    !added.length,
    `Not in ${SURFACE_FILE}:\n${added.join('\n')}\nTo record them, run: npm run update:api`,
  );
});

test('an element that loses an attribute is noticed', () => {
  const changed = structuredClone(api);
  const pager = changed.elements.find(({ tagName }) => tagName === 'x-pager');
  pager.attributes = pager.attributes.filter(({ name }) => name !== 'range');
  assert.deepEqual(compareSurface(listSurface(api), listSurface(changed)), {
    removed: ['x-pager attribute range'],
    added: [],
  });
});

test('the reference is current', async () => {
  const committed = readFileSync(REFERENCE_FILE, 'utf8').replaceAll('\r\n', '\n');
  assert.ok(committed === (await makeReference(api)), 'docs/reference.md is stale. Run: npm run update:api');
});

test('the manifest lists the attributes and slots that the classes really take', () => {
  const elements = elementsOf(manifest);
  const classes = Object.keys(library).filter(
    (name) => library[name].elementProperties && name !== 'DataBoundElement',
  );
  assert.deepEqual(names(elements).sort(), classes.sort());
  for (const { name, attributes, slots } of elements) {
    const { observedAttributes, slots: taken } = library[name];
    const unlisted = observedAttributes.filter(
      (one) => one !== 'layout-class' && !names(attributes).includes(one),
    );
    assert.deepEqual(unlisted, [], `${name} has attributes that the manifest lacks`);
    const unobserved = names(attributes.filter(({ fieldName }) => fieldName)).filter(
      (one) => !observedAttributes.includes(one),
    );
    assert.deepEqual(unobserved, [], `${name} ignores attributes of the manifest`);
    if (taken) assert.deepEqual(names(slots).sort(), [...new Set(taken)].sort(), `the slots of ${name}`);
  }
  for (const { path } of manifest.modules) assert.ok(existsSync(join(root, path)), `${path} is not shipped`);
});

test('the manifest has inherited members, and none that is internal', () => {
  const members = names(elementsOf(manifest).find(({ tagName }) => tagName === 'x-datalist').members);
  for (const name of ['repeatColumns', 'selectedKey', 'dataSource', 'dataBind'])
    assert.ok(members.includes(name), name);
  for (const name of ['binder', 'createWrapper', 'sortBy', 'styles', '#layout'])
    assert.ok(!members.includes(name), name);
});

test('every public member has a description, and every message a name of its own', () => {
  const bare = api.elements.flatMap(({ tagName, members, attributes, events = [], slots }) =>
    [...members, ...attributes, ...events, ...slots]
      .filter((one) => !one.description)
      .map(({ name }) => `${tagName} ${name}`),
  );
  assert.deepEqual(bare, []);
  assert.deepEqual(names(api.messages), [...new Set(names(api.messages))]);
});

test('an editor can complete attribute values and class attributes', () => {
  const { attributes } = readJson('dist/vscode.html-custom-data.json').tags.find(
    ({ name }) => name === 'x-datalist',
  );
  const attribute = (wanted) => attributes.find(({ name }) => name === wanted);
  assert.deepEqual(names(attribute('repeat-direction').values).sort(), ['horizontal', 'vertical']);
  assert.equal(attribute('hide-pager').valueSet, 'v');
  assert.ok(attribute('selected-item-class'));
  assert.equal(attribute('dataSource') ?? attribute('datasource'), undefined);
});
