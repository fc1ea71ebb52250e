import { watchProblems } from '../../support/lists.js';
import { click, expect, fill, mount, press, record, waitUntil } from '../../support/page.js';
import { found, ids, mountList } from '../query/support.js';

const $ = (selector) => document.querySelector(selector);
const button = (command, target = 'list', more = '') =>
  `<button id="${command}" data-for="${target}" data-command="${command}" ${more}>${command}</button>`;

describe('data-for', () => {
  it('commands a list from anywhere, without submitting a form', async () => {
    const list = await mountList('page-size="2"', {
      beside: `<form>${button('page', 'list', 'data-argument="next"')}${button('star')}</form>`,
    });
    const events = record(document, 'item-command', 'submit');
    await click($('#page'));
    await click($('#star'));
    expect([list.pageIndex, events.map(({ detail }) => detail.name)]).to.eql([1, ['page', 'star']]);
  });

  it('clears the words and the filters, unless a listener cancels that', async () => {
    const list = await mountList('query="tea"', {
      beside: button('clear-filters'),
      filters: { price: { min: 1 } },
    });
    list.addEventListener('item-command', (event) => event.preventDefault(), { once: true });
    await click($('#clear-filters'));
    expect(ids(list)).to.eql([1]);
    await click($('#clear-filters'));
    expect([list.query, list.filters, ids(list).length]).to.eql(['', {}, 5]);
  });

  it("leaves the new names, and a data-for that names no list, to the page's own commands", async () => {
    const inside = `<template slot="header"><button id="own" data-command="clear-filters">a</button>
      ${button('page', 'tip', 'data-argument="next"')}${button('clear-filters')}</template>`;
    const list = await mountList('query="tea" page-size="1"', {
      tag: 'x-repeater',
      inside,
      beside: '<p id="tip"></p>',
    });
    const events = record(list, 'item-command');
    await click($('#own'));
    await click($('#page'));
    expect([list.query, list.pageIndex]).to.eql(['tea', 1]);
    await click($('#clear-filters'));
    expect([list.query, events.length]).to.eql(['', 3]);
  });

  it("takes a select's value as the whole order, and has the select follow the list", async () => {
    const beside = `<select data-for="list" data-command="sort"><option value="">None</option>
      <option value="origin">a</option><option value="origin, price desc">b</option></select>`;
    const list = await mountList('sort="origin,price DESC"', { beside });
    await waitUntil(() => $('select').selectedIndex === 2);
    $('select').focus();
    await press('ArrowUp');
    expect(list.sort).to.equal('origin');
    await press('ArrowUp');
    expect(list.sort).to.equal('');
    await found(list, { sort: 'name' });
    expect($('select').selectedIndex).to.equal(-1);
  });

  it('edits the selected record, and saves the open editor', async () => {
    const list = await mountList('selection="single"', {
      dataSource: [{ id: 1, name: 'a' }],
      beside: button('edit') + button('update'),
    });
    await click($('#edit'));
    expect(list.editItemIndex).to.equal(-1);
    await found(list, { selectedKey: 1 });
    await click($('#edit'));
    await fill(list.querySelector('input[type=text], input:not([type])'), 'b');
    await click($('#update'));
    expect(list.dataSource).to.eql([{ id: 1, name: 'b' }]);
  });

  it('means a record, and not the editor for a new one that is always on show', async () => {
    const list = await mountList('selection="single"', {
      tag: 'x-datalist',
      dataSource: [1, 2].map((id) => ({ id, name: 'a' })),
      inside: `<template>{{ name }}</template><template slot="edit-item"><input id="old" bind="name"></template>
        <template slot="insert-item"><input id="new" bind="name"></template>`,
      beside: ['edit', 'update', 'insert', 'delete'].map((name) => button(name)).join(''),
    });
    await found(list, { selectedKey: 2 });
    await click($('#edit'));
    await fill($('#old'), 'b');
    await click($('#update'));
    await fill($('#new'), 'c');
    await click($('#insert'));
    await found(list, { selectedKey: 1 });
    await click($('#delete'));
    expect(list.dataSource.map(({ name }) => name)).to.eql(['b', 'c']);
  });

  it("saves, rejects and reloads a source's changes", async () => {
    const { warnings } = watchProblems();
    const source = await mount(`<x-data-source id="source" key-field="id" batch>
      <script type="application/json">[{ "id": 1, "name": "a" }]</script></x-data-source><x-datagrid source="source"></x-datagrid>
      ${['save', 'reject-changes', 'reload', 'svae'].map((name) => button(name, 'source')).join('')}`);
    for (const [name, command] of [
      ['b', '#save'],
      ['c', '#reject-changes'],
    ]) {
      await source.updateRecord(1, { name });
      await click($(command));
      expect([source.records[0].name, source.changes]).to.eql(['b', []]);
    }
    let reloads = 0;
    source.reload = () => reloads++;
    await click($('#reload'));
    await click($('#svae'));
    expect(reloads).to.equal(1);
    expect(warnings.join()).to.include('no command "svae"');
  });
});
