import '../../src/index.ts';
import {
  captureConsole,
  expect,
  onCleanUp,
  place,
  record,
  replyUrl,
  text,
  waitUntil,
} from '../support/page.js';

const ITEM = '<template>{{ $item }}</template>';
const LISTS = ['repeater', 'datalist', 'datagrid', 'form-view', 'details-view'];
const CONTROLS = ['dropdown-list', 'list-box', 'checkbox-list', 'radio-list', 'bulleted-list', 'button-list'];
const list = (name, attributes = '', content = ITEM) => `<x-${name} ${attributes}>${content}</x-${name}>`;

/** Everything that fetches, by the markup that makes it do so. */
const FETCHERS = {
  ...Object.fromEntries(
    [...LISTS, ...CONTROLS].map((name) => [name, (attributes) => list(name, attributes)]),
  ),
  'data-source': (attributes) =>
    list('data-source', `id="source" ${attributes}`, '') + list('repeater', 'source="source"'),
  'search-provider': (attributes) => list('search-provider', `query="tea" ${attributes}`, ''),
  'search-provider type="json"': (attributes) =>
    list('search-provider', `type="json" query="tea" ${attributes.replace('?', '?q={query}&')}`, ''),
};

async function errorOf(markup, properties) {
  const output = captureConsole();
  const stage = place(markup);
  const events = record(stage, 'data-error', 'search-error');
  Object.assign(stage.firstChild, properties);
  await waitUntil(() => events.length, 'an error', { interval: 5 });
  const { code, message } = events[0].detail.error;
  await waitUntil(() => output.errors.join().includes(`[${code}]`), 'the console to have it');
  return { code, message, stage };
}

describe('past a limit, the error names it', () => {
  for (const [name, markup] of Object.entries(FETCHERS)) {
    it(`for a slow request of <x-${name}>`, async () => {
      // The answer comes later than the test waits for.
      const { code, message } = await errorOf(
        markup(`src="${replyUrl([], { delay: 15_000 })}" timeout="0.05"`),
      );
      expect(code).to.equal('timeout');
      expect(message).to.match(/0\.05 s.*timeout/);
    });

    it(`for a large file of <x-${name}>`, async () => {
      const { code, message } = await errorOf(markup(`src="${replyUrl(['x'.repeat(99)])}" max-bytes="50"`));
      expect(code).to.equal('too-large');
      expect(message).to.match(/50 bytes.*max-bytes/);
    });
  }

  it('with 30 seconds and 256 MB as the defaults', () => {
    for (const name of [...LISTS, ...CONTROLS, 'data-source', 'search-provider'])
      expect(document.createElement(`x-${name}`), name).to.include({ timeout: 30, maxBytes: 256 * 2 ** 20 });
  });

  const tooMany = Array.from({ length: 200_001 }, (_, id) => ({ id }));

  for (const name of ['repeater', 'datalist', 'datagrid', ...CONTROLS]) {
    it(`for too many rows in <x-${name}>, before any is made`, async () => {
      const { code, message, stage } = await errorOf(list(name), { dataSource: tooMany });
      expect(code).to.equal('too-many-rows');
      expect(message).to.match(/200000.*virtual or page-size/);
      expect(stage.querySelectorAll('*').length).to.be.below(20);
    });
  }

  it('for too many rows in an inner loop', async () => {
    const markup = list('repeater', '', '<template><template each="lines">{{ id }}</template></template>');
    expect((await errorOf(markup, { dataSource: [{ lines: tooMany }] })).code).to.equal('too-many-rows');
  });

  const deep = `${'('.repeat(20_000)}1${')'.repeat(20_000)}`;
  const nestings = {
    'a template': list('datalist', '', `<template>{{ ${deep} }}</template>`),
    'a filter': list('datalist', `filter="${deep}"`),
    'a chain of operators': list('datalist', `filter="${'!'.repeat(20_000)}1"`),
    'a column': list('datagrid', '', `<x-column value="${deep}"></x-column>`),
    'a template that uses itself': list(
      'datalist',
      '',
      '<template id="again"><template use="again"></template></template>',
    ),
    'a template that uses itself twice': list(
      'datalist',
      '',
      '<template id="again"><template use="again"></template><template use="again"></template></template>',
    ),
  };

  for (const [where, markup] of Object.entries(nestings)) {
    it(`for deep nesting in ${where}`, async () => {
      const { code, message } = await errorOf(markup, { dataSource: [1] });
      expect(code).to.equal('too-deep');
      expect(message).to.include('100').and.have.length.below(500);
    });
  }

  it('for a long query from the address, and the visitor sees it', async () => {
    const { href } = location;
    history.replaceState(null, '', `${href}&q=${'a'.repeat(1001)}`);
    onCleanUp(() => history.replaceState(null, '', href));
    const { code, stage } = await errorOf(
      `${list('search-provider', `sync-url src="${replyUrl([])}"`, '')}<x-search-results></x-search-results>`,
    );
    expect(code).to.equal('query-too-long');
    await waitUntil(() => /1,?000/.test(text(stage)), 'the limit');
  });
});
