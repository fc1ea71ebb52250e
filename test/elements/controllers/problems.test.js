import { change, numbered, repeat, watchProblems } from '../../support/lists.js';
import { expect, mount, record, replyUrl, settle, text, texts } from '../../support/page.js';

const ITEM = '<template>{{ id }}</template>';
const ERROR_SLOT = '<template slot="error"><p role="alert">{{ $error }}</p></template>';
const orders = [
  { id: 1, customer: 'Al', total: 5 },
  { id: 2, customer: 'Bo', total: 7 },
];

describe('an error goes to data-error, the error slot and the console', () => {
  const item = (content) => ({ children: `<template>${content}</template>` });
  const from = (body, options, more = '') => ({
    attributes: `src="${replyUrl(body, options)}" ${more}`,
    dataSource: undefined,
  });

  for (const [problem, code, words, given] of [
    [
      'a bad expression',
      'bad-expression',
      'found "*" at position 9 in "total + * 2"',
      item('{{ total + * 2 }}'),
    ],
    [
      'an expression that is never closed',
      'bad-expression',
      '"{{ total }" is never closed',
      item('{{ total }'),
    ],
    [
      'half a condition in delimiters',
      'bad-expression',
      'must be one expression',
      item('<template if="{{ total }} > 5"></template>'),
    ],
    ['a bad filter', 'bad-expression', 'compare with ==', { attributes: 'filter="id = 1"' }],
    [
      'a mistake in a slot that is not on show',
      'bad-expression',
      'position 4',
      { children: `${ITEM}<template slot="empty">{{ 1 + }}</template>` },
    ],
    [
      'an unknown function',
      'unknown-function',
      '{{ total | money }} failed: no function "money"',
      item('{{ total | money }}'),
    ],
    ['an unknown format', 'bad-format', '"q" is not a number format', item("{{ total | format('q') }}")],
    [
      'an unknown slot',
      'unknown-slot',
      'no slot "heder". The slots are: item,',
      { children: `${ITEM}<template slot="heder"></template>` },
    ],
    ['an unknown for', 'unknown-id', 'for="nope" matches no element', { attributes: 'for="nope"' }],
    [
      'an unknown source',
      'unknown-id',
      'source="nope" matches no element',
      { attributes: 'source="nope"', dataSource: undefined },
    ],
    [
      'an unknown use',
      'unknown-id',
      'use="nope" matches no element',
      { children: '<template use="nope"></template>' },
    ],
    [
      'an unknown use inside a template',
      'unknown-id',
      'use="nope" matches no element',
      item('<template use="nope"></template>'),
    ],
    [
      'a source that is none',
      'not-a-source',
      'is a <x-repeater>',
      { attributes: 'source="orders"', dataSource: undefined },
    ],
    ['a missing item template', 'missing-template', 'Add a <template> child', { children: '' }],
    ['a stray else', 'bad-template', 'must come straight after', item('<template else></template>')],
    [
      'a condition on a slot',
      'bad-template',
      'Put them on a <template> inside it',
      { children: '<template if="id"></template>' },
    ],
    [
      'a property with no expression',
      'bad-template',
      '.title="id" has no expression',
      item('<p .title="id"></p>'),
    ],
    [
      'a template from code that is none',
      'bad-template',
      'templates.item must be',
      { templates: { item: '<p></p>' } },
    ],
    [
      'a layout with no place for the rows',
      'bad-template',
      'needs a <template items>',
      { children: `${ITEM}<template slot="layout"><ul></ul></template>` },
    ],
    [
      'rows inside a condition',
      'bad-template',
      'cannot be inside an if',
      {
        children: `${ITEM}<template slot="layout"><template if="$count"><template items></template></template></template>`,
      },
    ],
    [
      'data that is not a list',
      'not-a-list',
      'the string "orders.json", not a list',
      { dataSource: 'orders.json' },
    ],
    ['a loop over a number', 'not-a-list', 'not a list', item('<template each="1"></template>')],
    [
      'a source that gives no records',
      'not-a-list',
      'select() must give { records, total }',
      { dataSource: { select: async () => [] } },
    ],
    ['several lists', 'ambiguous-member', 'several lists: a, b', { dataSource: { a: orders, b: orders } }],
    [
      'an unknown member',
      'unknown-member',
      'no member "c". It has: a',
      { attributes: 'member="c"', dataSource: { a: orders } },
    ],
    [
      'a source that fails',
      'load-failed',
      'offline',
      { dataSource: { select: () => Promise.reject(new Error('offline')) } },
    ],
    [
      'bad inline JSON',
      'bad-json',
      'the inline data is not valid JSON',
      { children: `${ITEM}<script type="application/json">[1,]</script>`, dataSource: undefined },
    ],
    ['a failed fetch', 'http-error', '404', from('', { status: 404 })],
    ['a malformed file', 'bad-json', 'is not valid JSON', from('[{"id": 1},')],
    [
      'a login page in place of data',
      'html-instead-of-data',
      'HTML page',
      from('<!doctype html><p>Log in', { type: 'text/html' }),
    ],
    [
      'a missing template file',
      'http-error',
      '404',
      { children: `<template src="${replyUrl('', { status: 404 })}"></template>` },
    ],
    ['a slow request', 'timeout', 'limit of 0.05 s', from([], { delay: 2000 }, 'timeout="0.05"')],
    ['a large file', 'too-large', 'limit of 10 bytes', from(orders, {}, 'max-bytes="10"')],
    ['too many rows', 'too-many-rows', 'limit of 200000', { dataSource: numbered(200_001) }],
    [
      'too many rows in a loop',
      'too-many-rows',
      'limit of 200000',
      { ...item('<template each="$item"></template>'), dataSource: [numbered(200_001)] },
    ],
  ]) {
    it(`for ${problem}`, async () => {
      const problems = watchProblems();
      const { attributes = '', children = ITEM, ...properties } = given;
      const repeater = await mount(
        `<x-repeater id="orders" ${attributes}>${children}${ERROR_SLOT}</x-repeater>`,
        { dataSource: orders, ...properties },
      );
      expect(problems.codes).to.deep.equal([code]);
      expect(problems.message)
        .to.include(words)
        .and.match(/^<x-repeater id="orders">: .* \[[a-z-]+\]$/s);
      expect(problems.logged).to.deep.equal([problems.message]);
      expect(repeater.querySelector('[role=alert]')?.textContent).to.equal(problems.message);
    });
  }
});

describe('a list with a problem', () => {
  it('warns once about a field that no record has, and lists those that exist', async () => {
    const { warnings } = watchProblems();
    const repeater = await repeat('{{ totl }}', orders, 'id="orders"');
    await change(repeater, { dataSource: [...orders] });
    expect(warnings).to.deep.equal([
      '<x-repeater id="orders">: no field "totl" in {{ totl }}. The records have: id, customer, total. [unknown-field]',
    ]);
  });

  it('says nothing about a field that only some records have, in whichever nested list', async () => {
    const { warnings } = watchProblems();
    await repeat(
      '{{ note }}<x-repeater .data-source="{{ lines }}"><template>{{ gift }}</template></x-repeater>',
      [{ lines: [{}] }, { note: 1, lines: [{ gift: 1 }] }],
    );
    expect(warnings).to.deep.equal([]);
  });

  it('speaks once for all the copies of a nested list', async () => {
    const { warnings, logged } = watchProblems();
    await repeat(
      '<x-repeater .data-source="{{ [$item] }}"><template>{{ totl }}{{ f() }}</template></x-repeater>',
      orders,
    );
    expect([warnings.length, logged.length]).to.deep.equal([1, 1]);
  });

  it('shows the other rows when one fails, and drops the error once it is mended', async () => {
    const problems = watchProblems();
    const repeater = await mount(
      `<x-repeater><template><b>{{ id }}{{ name.trim() }}</b></template>${ERROR_SLOT}</x-repeater>`,
      {
        dataSource: [
          { id: 1, name: 'a' },
          { id: 2, name: 5 },
          { id: 3, name: 'c' },
        ],
      },
    );
    expect(texts(repeater, 'b')).to.deep.equal(['1a', '2', '3c']);
    expect(problems.codes).to.have.length(1);
    repeater.dataSource[1].name = 'b';
    repeater.dataBind();
    await settle();
    expect(text(repeater)).to.equal('1a2b3c');
  });

  it('counts nothing after a failure', async () => {
    watchProblems();
    const repeater = await repeat('{{ id }}', orders);
    const events = record(repeater, 'data-bound');
    await change(repeater, { dataSource: 5 });
    expect([events[0].detail.count, repeater.pageCount, repeater.dataKeys, text(repeater)]).to.deep.equal([
      0,
      0,
      [],
      '',
    ]);
  });

  it('pages more records than it could render at once', async () => {
    expect((await repeat('{{ id }}', numbered(200_001), 'page-size="2"')).pageCount).to.equal(100_001);
  });
});

describe('recursion', () => {
  const THROUGH = {
    'a loop': '<i></i><template each="children" use="node"></template>',
    'nested lists':
      '<i></i><x-repeater .data-source="{{ children }}"><template use="node"></template></x-repeater>',
  };
  const chain = (depth) => ({ children: depth > 1 ? [chain(depth - 1)] : [] });
  const tree = (node, root) =>
    mount(`<template id="node">${node}</template><x-repeater><template use="node"></template></x-repeater>`, {
      dataSource: [root],
    });

  for (const [way, node] of Object.entries(THROUGH)) {
    it(`through ${way} goes 100 deep`, async () => {
      const problems = watchProblems();
      expect((await tree(node, chain(100))).querySelectorAll('i')).to.have.length(100);
      expect(problems.codes).to.deep.equal([]);
    });

    const cycle = {};
    cycle.children = [cycle, cycle];

    for (const [kind, root] of Object.entries({
      'a deeper tree': chain(150),
      'a record that contains itself twice': cycle,
    })) {
      it(`through ${way} stops at ${kind}, also when it is bound again`, async () => {
        const problems = watchProblems();
        const repeater = await tree(node, root);
        expect(problems.message).to.include('limit of 100').and.include('[too-deep]');
        repeater.dataBind();
        await settle();
        expect(repeater.querySelectorAll('i').length).to.be.within(1, 127);
      });
    }
  }

  it('stops at a template that always uses itself', async () => {
    const problems = watchProblems();
    await tree('<template use="node"></template><template use="node"></template>', {});
    expect(problems.codes).to.deep.equal(['too-deep']);
  });
});
