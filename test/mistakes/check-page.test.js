import * as api from '../../src/index.ts';
import { PROVIDER_ATTRIBUTES } from '../../src/mistakes/attributes.ts';
import { checkPage } from '../../src/mistakes/check-page.ts';
import { TAGS } from '../../src/mistakes/tags.ts';
import { gallery, RECORDS } from '../any-page/gallery.js';
import { captureConsole, expect, place, replyUrl, settle } from '../support/page.js';
import { untilChecked } from '../support/watchers.js';

const DATA =
  '<script type="application/json">[{ "name": "Tea", "tags": [1] }, { "name": "Mate", "tags": [2] }]</script>';
const COUNTRY = '<x-parameter name="country" value="UK"></x-parameter>';
const grid = (attributes, children = '') => `<x-datagrid ${attributes}>${DATA}${children}</x-datagrid>`;
const repeater = (row, children = '') =>
  `<x-repeater>${DATA}${children}<template>${row}</template></x-repeater>`;
const nested = (attributes, row = '') =>
  repeater(
    `<x-repeater .data-source="{{ tags }}" ${attributes}><template>${row}</template></x-repeater>`,
    COUNTRY,
  );

async function messagesOf(markup) {
  const { warnings, errors } = captureConsole();
  await settle(place(markup));
  await untilChecked();
  return [...warnings, ...errors];
}

describe('a mistake gets one message', () => {
  for (const [slip, markup, words] of [
    [
      'a slip in an attribute',
      grid('id="g" sortabel'),
      '<x-datagrid id="g">: <x-datagrid> has no "sortabel". Did you mean "sortable"? [unknown-name]',
    ],
    ['a missing dash', grid('pageSize="1"'), '"page-size"?'],
    ["a column's attribute", grid('', '<x-column field="name" haeder="N"></x-column>'), '"header"?'],
    [
      "a provider's attribute",
      '<x-search-provider type="json" totl-field="n"></x-search-provider>',
      '"total-field"?',
    ],
    ["a template's attribute", repeater('<template each="tags" keyfield="id"></template>'), '"key-field"?'],
    ['an attribute of a nested list', nested('page-sise="1"'), '"page-size"?'],
    ['a property with capitals', nested('.pageSize="{{ 1 }}"'), '".page-size"?'],
    ['a word for a number', grid('page-size="ten"'), 'page-size="ten" must be a number'],
    ['false for a flag', grid('sortable="false"'), 'turns sortable on'],
    ['a row state', grid('row-state="unchanged modifed"'), 'modified'],
    ['an editor', grid('', '<x-field name="name" editor="textaera"></x-field>'), 'Did you mean "textarea"?'],
    ['a word for a format', grid('', '<x-column field="name" format="currency"></x-column>'), 'c (currency)'],
    ["a field's attribute on a column", grid('', '<x-column name="name"></x-column>'), '"field"?'],
    ['a flag for editing', grid('editable'), 'commands="edit"'],
    ["a slip in a field's name", grid('', '<x-field name="nane"></x-field>'), 'Did you mean "name"?'],
    ['a kind of selection', grid('selection="mutliple"'), 'multiple'],
    [
      'columns, which the first render removes',
      grid('', '<x-colum field="name"></x-colum><x-colum></x-colum>'),
      '<x-column>?',
    ],
    ['a tag in a template', repeater('<x-repeter></x-repeter>'), '<x-repeater>?'],
    ['a parameter in a filter', grid('filter="!$params.cuntry"', COUNTRY), 'Did you mean $params.country?'],
    [
      'a parameter in a column',
      grid('', `${COUNTRY}<x-column value="$params['Country']"></x-column>`),
      '$params.country?',
    ],
    [
      'a parameter in a nested template',
      nested('', '<b title="{{ $params.cuntry }}"></b>'),
      '$params.country?',
    ],
    [
      'a parameter that nothing gives',
      repeater('{{ $params.land }}', COUNTRY),
      'Add <x-parameter name="land">',
    ],
  ]) {
    it(slip, async () => {
      const messages = await messagesOf(markup);
      expect(messages, messages.join()).to.have.length(1);
      expect(messages[0]).to.contain(words);
    });
  }

  it('a tag that is alone on its page, however often the page is checked', () => {
    const { warnings } = captureConsole();
    const stage = place('<x-data-grid></x-data-grid>');
    checkPage(stage);
    checkPage(stage);
    expect(warnings).to.eql([
      '<x-data-grid>: there is no element <x-data-grid>. Did you mean <x-datagrid>? [unknown-name]',
    ]);
  });
});

describe('no message is given for', () => {
  customElements.define('x-repeated', class extends HTMLElement {});
  api.registerSearchProvider('mine', () => ({}));

  for (const [what, markup] of [
    ['a field that no record has yet', grid('', '<x-field name="name2" format="yyyyMMdd"></x-field>')],
    ['a page with every element', gallery(replyUrl(RECORDS))],
    [
      "other libraries' attributes",
      grid(
        'hx-get="/" x-data x-sort v-for="a" :src="a" @sort="a" wire:sort data-source aria-label="A" th-src _="a" ng-src onsort="" key="1" ref="a" form="f" tabindex="0" role="group" part="a" mine',
      ),
    ],
    [
      'other x- tags',
      '<x-page></x-page><x-columns></x-columns><x-search-bar></x-search-bar><x-yield></x-yield><x-button></x-button><x-repeated src="a"></x-repeated>',
    ],
    [
      "the attributes of a page's own provider",
      '<x-search-provider type="mine" field="a"></x-search-provider>',
    ],
    [
      'expressions and outer parameters in a nested list',
      nested('page-size="{{ 1 }}" filter="$params.country"', '{{ $params.country }}'),
    ],
    [
      'a shared template that uses itself',
      `<template id="t">{{ $params.extra }}<template if="false" use="t"></template></template><x-repeater>${DATA}<template use="t"></template></x-repeater>`,
    ],
  ]) {
    it(what, async () => expect(await messagesOf(markup)).to.eql([]));
  }
});

it('knows every tag, and every attribute of the built-in providers', async () => {
  const defined = Object.values(api).flatMap(
    (value) => (value?.prototype && customElements.getName(value)) || [],
  );
  expect(TAGS).to.have.members(defined);
  const surface = await (await fetch('/test/package/surface.txt')).text();
  const listed = Array.from(surface.matchAll(/x-search-provider\W+attribute ([\w-]+)/g), ([, name]) => name);
  expect([...api.SearchProvider.observedAttributes, ...PROVIDER_ATTRIBUTES]).to.include.members(listed);
  expect(listed).to.include.members(PROVIDER_ATTRIBUTES);
});
