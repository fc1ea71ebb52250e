import '../../src/define/data-source.ts';
import '../../src/define/datagrid.ts';
import { watchProblems } from '../support/lists.js';
import { expect, place, replyUrl, settle } from '../support/page.js';
import { untilChecked } from '../support/watchers.js';

const SRC = `src="${replyUrl([{ name: 'Tea', stock: 3 }])}"`;
const ITEM = '<template>{{ name }}</template>';
const repeater = (children, attributes = '') => `<x-repeater ${SRC} ${attributes}>${children}</x-repeater>`;
const grid = (children, attributes = '') => `<x-datagrid ${SRC} ${attributes}>${children}</x-datagrid>`;

describe('a slip in the markup is named, once', () => {
  for (const [slip, markup, words] of [
    ['a self-closed column', grid('<x-column field="name" /><x-column field="stock" />'), '</x-column>'],
    ['a self-closed field', grid('<x-field name="name" /><x-field name="stock" />'), '</x-field>'],
    ['a self-closed parameter', grid(`<x-parameter name="a" />${ITEM}`), '</x-parameter>'],
    ['a self-closed source', `<x-data-source ${SRC} /><p>Hidden</p>`, '</x-data-source>'],
    [
      'a self-closed column in a template that is not on show',
      repeater(
        `<template><template if="!stock">${grid('<x-column field="a" /><x-column field="b" />')}</template></template>`,
      ),
      '</x-column>',
    ],
    [
      'a self-closed column in every row',
      `<x-repeater src="${replyUrl([{}, {}])}"><template>${grid('<x-column field="name" /><x-column field="stock" />')}</template></x-repeater>`,
      '</x-column>',
    ],
    ['markup straight in a column', grid('<x-column><b>{{ name }}</b></x-column>'), 'in a <template>'],
    ['a slot that is no template', repeater(`<h2 slot="header">Tea</h2>${ITEM}`), 'slot="header" works only'],
    ['a misspelt slot', repeater(`<template slot="heading"></template>${ITEM}`), 'no slot "heading"'],
    [
      'if on an element',
      repeater('<template><b if="stock">In</b></template>'),
      'Put <template if> around the <b>',
    ],
    [
      'a boolean attribute with no ?',
      repeater('<template><input disabled="{{ !stock }}"></template>'),
      'Write ?disabled',
    ],
    ['a filter in SQL', repeater(ITEM, 'filter="stock AND name"'), 'write && instead of "AND"'],
    [
      'a master with no key',
      grid('', 'id="master" selected-index="0"') +
        grid('<x-parameter name="name" control="master"></x-parameter>'),
      'Give that list a key-field',
    ],
  ]) {
    it(slip, async () => {
      const { warnings, logged } = watchProblems();
      await settle(place(markup));
      await untilChecked();
      expect([...warnings, ...logged]).to.have.length(1);
      expect(warnings[0] ?? logged[0]).to.contain(words);
    });
  }
});
