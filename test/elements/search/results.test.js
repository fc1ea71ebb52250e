import { configure } from '../../../src/core/config.ts';
import { registerSearchProvider } from '../../../src/search/registry.ts';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  onCleanUp,
  place,
  press,
  settle,
  text,
  texts,
} from '../../support/page.js';
import { apples, backend, hit, listen, mountSearch, threeTags, until } from './support.js';

describe('<x-search-results>', () => {
  it('shows a status line, highlights and a pager with no templates', async () => {
    const { stage, results, search, status } = await mountSearch(threeTags(), { records: apples(243) });
    await search('crisp apple');
    await click(results.querySelector('[aria-label="Page 2"]'));
    expect(status()).to.equal('Results 11–20 of 243 for “crisp apple”');
    expect(texts(results.items[0].wrapper, 'mark')).to.eql(['Apple', 'crisp']);
    expect(results.querySelectorAll('[role=list] > [role=listitem]')).to.have.length(10);
    await expectAccessible(stage);
  });

  it('shows only its header and footer before a search, and after it is cleared', async () => {
    const slots = ['header', 'footer', 'empty', 'status'].map(
      (slot) => `<template slot="${slot}"> ${slot} </template>`,
    );
    const { results, search } = await mountSearch(
      `<x-search-provider></x-search-provider><x-search-results>${slots.join('')}</x-search-results>`,
      { records: apples(1) },
    );
    expect(text(results)).to.equal('header footer');
    await search('zzzzzz');
    expect(text(results)).to.equal('header empty footer');
    await search(' ');
    expect(text(results)).to.equal('header footer');
  });

  for (const [reply, line] of [
    [{ total: 1200, totalIsExact: false }, 'Results 1–10 of about 1,200 for “a”'],
    [{ hasMore: true }, 'Results 1–10 for “a”'],
  ]) {
    it(`says "${line}"`, async () => {
      backend(() => ({ results: apples(10), ...reply }));
      const { results, status } = await mountSearch(threeTags('type="test" query="a" '));
      expect(status()).to.equal(line);
      expect(results.querySelector('[aria-label="Page 2"]')).to.not.equal(null);
    });
  }

  it('searches for a correction, and keeps the focus near', async () => {
    const { stage, results, search, status, input } = await mountSearch(threeTags(), { records: apples(1) });
    await search('orchrad');
    expect(status()).to.equal('No results for “orchrad”.');
    await expectAccessible(stage);
    results.querySelector('[data-command=search]').focus();
    await press('Enter');
    expect(status()).to.equal('1 result for “orchard”');
    expect(input.value).to.equal('orchard');
    expect(results.contains(document.activeElement)).to.equal(true);
  });

  it('takes status and suggestion templates', async () => {
    backend(({ query }) => ({ results: [hit(query)], total: 1, suggestions: ['b', 'c'] }));
    const { results, provider } =
      await mountSearch(`<x-search-provider type="test" query="a"></x-search-provider>
      <x-search-results>
        <template slot="status"><b>{{ first }}-{{ last }}/{{ total }} {{ query }}</b></template>
        <template slot="suggestion"><button data-command="search">{{ query }}{{ $item }}</button></template>
      </x-search-results>`);
    expect(texts(results, 'b, button')).to.eql(['1-1/1 a', 'bb', 'cc']);
    await click(results.querySelectorAll('button')[1]);
    expect(provider.query).to.equal('c');
  });

  it('shows an error, and retries', async () => {
    captureConsole();
    let isDown = true;
    backend(() => (isDown ? Promise.reject(new Error('the server is down.')) : { results: [hit('back')] }));
    const { stage, results, titles, status } = await mountSearch(threeTags('type="test" query="a"'));
    expect(text(results.querySelector('[role=alert]'))).to.contain('The server is down.');
    await expectAccessible(stage);
    isDown = false;
    await click(results.querySelector('[role=alert] button'));
    expect(titles()).to.eql(['back']);
    expect(status()).to.contain('“a”');
    expect(results.querySelector('[role=alert]')).to.equal(null);
  });

  it('shows that it is searching, how far indexing is, and notices', async () => {
    let settings;
    let reply;
    registerSearchProvider('test', (given) => {
      settings = given;
      return { search: () => new Promise((resolve) => (reply = resolve)) };
    });
    const { provider, results } = await mountSearch(threeTags('type="test"'));
    provider.query = 'a';
    await until(() => reply && text(results) === 'Searching…');
    settings.onProgress(1, 4);
    await until(() => results.querySelector('progress')?.value === 0.25);
    reply({ results: [hit('a')], notices: ['Some are missing.'] });
    await settle();
    expect(texts(results, '.x-notices p, progress')).to.eql(['Some are missing.']);
  });

  it('shows markup in a record and in the query as text', async () => {
    const { stage, search, titles, status } = await mountSearch(threeTags(), {
      records: [{ url: '#x', title: '<b>x</b>', description: '<b>x</b>' }],
    });
    await search('<b>x</b>');
    expect(titles()).to.eql(['<b>x</b>']);
    expect(status()).to.contain('<b>x</b>');
    expect(stage.querySelector('b')).to.equal(null);
  });

  it('gives no link to an address that would run script', async () => {
    backend(() => ({ results: [{ ...hit('a'), url: ' java\nscript:void 0' }] }));
    const { provider, results, titles } = await mountSearch(threeTags('type="test" query="a"'));
    expect(titles()).to.eql(['a']);
    expect(results.querySelector('a')).to.equal(null);
    expect(provider.response.results[0].url).to.equal('');
  });

  it('keeps the text whole under ranges that overlap or overrun, and honours no-highlight', async () => {
    backend(() => ({
      results: [
        {
          ...hit('abcdef'),
          titleRanges: [
            [5, 99],
            [-1, 2],
            [1, 3],
            [4, 4],
          ],
        },
      ],
    }));
    const { provider, results, titles } = await mountSearch(threeTags('type="test" query="a"'));
    expect(titles()).to.eql(['abcdef']);
    expect(texts(results, 'mark').join('')).to.equal('abcf');
    provider.noHighlight = true;
    await settle();
    expect(texts(results, 'mark')).to.eql([]);
  });

  it('finds 北京大学图书馆 by 大学', async () => {
    const { search, titles } = await mountSearch(threeTags(), {
      records: [{ title: '北京大学图书馆' }, { title: '上海' }],
    });
    await search('大学');
    expect(titles()).to.eql(['北京大学图书馆']);
  });

  it('ranks C++ first for C++, and takes note: as a word', async () => {
    const records = ['C', 'C#', 'C++', 'A note'].map((title) => ({ title }));
    const { search, titles } = await mountSearch(threeTags(), { records });
    await search('C++');
    expect(titles()[0]).to.equal('C++');
    await search('note:');
    expect(titles()).to.eql(['A note']);
  });

  it('keeps the focus in the pager, with one current page, when Next reaches the last', async () => {
    const { results, search } = await mountSearch(threeTags(), { records: apples() });
    await search('apple');
    const said = listen(results);
    [...results.querySelectorAll('x-pager .x-button')].at(-1).focus();
    await press('Enter', 'Enter', 'Enter');
    expect(texts(results, '[aria-current]')).to.eql(['3']);
    expect(document.activeElement.closest('x-pager')).to.not.equal(null);
    await until(() => said.at(-1) === 'Results 21–23 of 23 for “apple”');
    expect(said.join()).to.not.contain('Page');
  });

  it('works, with its look, inside a shadow root', async () => {
    const root = place('<div></div>').firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = threeTags('query="apple"');
    root.firstChild.records = apples(1);
    await until(() => root.querySelector('.x-result-title'));
    expect(getComputedStyle(root.querySelector('.x-result-title')).fontWeight).to.equal('600');
    expect(root.querySelector('input').value).to.equal('apple');
  });

  it('scrolls to its top when the mouse turns the page', async () => {
    const { results, search } = await mountSearch(threeTags('page-size="30"'), { records: apples(60) });
    await search('apple');
    await click(results.querySelector('[aria-label="Page 2"]'));
    expect(results.getBoundingClientRect().top).to.be.within(0, 50);
  });

  it('takes its texts from configure()', async () => {
    const { stage, search, status } = await mountSearch(threeTags(), { records: apples(2) });
    await search('apple');
    onCleanUp(() => configure({ messages: undefined }));
    configure({ messages: { searchStatus: '{total} Treffer', search: 'Suchen' } });
    await settle();
    expect([status(), ...texts(stage, 'form button')]).to.eql(['2 Treffer', 'Suchen']);
  });

  it('doubles nothing when its markup is restored', async () => {
    const { errors } = captureConsole();
    const { stage } = await mountSearch(`<form>
      <x-search-provider query="apple"><script type="application/json">${JSON.stringify(apples())}</script></x-search-provider>
      <x-search-box suggest></x-search-box><x-search-facet field="colour"></x-search-facet><x-search-results></x-search-results>
    </form>`);
    const parts = (root) =>
      ['input', 'button', '[role=listbox]', '[role=status]', 'fieldset', '.x-status', 'nav', 'a'].map(
        (selector) => root.querySelectorAll(selector).length,
      );
    const before = parts(stage);
    stage.remove();
    const restored = place(stage.innerHTML);
    await settle();
    expect(parts(restored)).to.eql(before);
    expect(before).to.not.include(0);
    expect(errors).to.eql([]);
  });
});
