import { expect } from '../../support/page.js';
import { bracketed, failureOf, searcher } from './searcher.js';

const filler = (count) => Array.from({ length: count }, (_, at) => `w${at}`).join(' ');

describe('local search: ranking', () => {
  const pages = [
    { title: 'Engines', body: 'wing' },
    { title: 'Wing', body: 'engines' },
  ];

  it('prefers a match in the title, unless the boosts say otherwise', async () => {
    expect(await searcher(pages).ranked('wing')).to.deep.equal(['Wing', 'Engines']);
    expect(await searcher(pages, { fields: 'title body^3' }).ranked('engines')).to.deep.equal([
      'Wing',
      'Engines',
    ]);
    expect(await searcher(pages, { fields: 'title body^0.5' }).ranked('wing')).to.deep.equal([
      'Wing',
      'Engines',
    ]);
  });

  it('prefers words that stand together', async () => {
    const titles = [`heat ${filler(8)} flow`, `${filler(8)} heat flow`];
    expect(await searcher(titles).ranked('heat flow')).to.deep.equal(titles.toReversed());
  });

  it('prefers a text that has the stop words of the query too', async () => {
    const titles = ['It needs support', 'IT support desk'];
    expect(await searcher(titles).ranked('IT support')).to.deep.equal(titles.toReversed());
  });

  it('prefers the word as typed to its completions', async () => {
    expect(await searcher(['cart', 'car']).ranked('car', { isTyping: true })).to.deep.equal(['car', 'cart']);
  });

  it('puts C++ above C and C#', async () => {
    const { ranked } = searcher(['C guide', 'C# guide', 'C++ guide'], { match: 'any' });
    expect((await ranked('C++ guide'))[0]).to.equal('C++ guide');
  });

  it('orders partial matches by the subject of the best with match="any"', async () => {
    const titles = ['jaguar car engine', 'jaguar jungle prey', 'jaguar habitat jungle prey', 'tea', 'milk'];
    expect(await searcher(titles, { match: 'any' }).ranked('jaguar habitat')).to.deep.equal([
      titles[2],
      titles[1],
      titles[0],
    ]);
  });

  it('shows every result on exactly one page', async () => {
    const titles = Array.from({ length: 130 }, (_, at) => `heat ${filler(at % 9)} flow n${at}`);
    const { ranked, search } = searcher(titles);
    const pages = await Promise.all(
      [0, 1, 2, 3, 4].map((pageIndex) => ranked('heat flow', { pageIndex, pageSize: 40 })),
    );
    expect(pages.map((page) => page.length)).to.deep.equal([40, 40, 40, 10, 0]);
    expect(pages.flat()).to.have.members(titles);
    expect((await search('heat flow')).total).to.equal(130);
  });
});

describe('local search: highlights and snippets', () => {
  async function shown(record, query, settings, request) {
    const [hit] = (await searcher([record], settings).search(query, request)).results;
    return {
      title: bracketed(hit.title, hit.titleRanges),
      snippet: bracketed(hit.description, hit.descriptionRanges),
    };
  }

  for (const [query, title] of [
    ['connect cafe', '😀 [Connected] [Cafe\u0301s] <b>x</b>'],
    ['the wing -tail', 'the [wing]'],
    ['"red apple"', 'red and [red apple]'],
    ['app* apple', '[apple] [apply]'],
    ['大学图书馆', '北京[大学图书馆]'],
  ]) {
    it(`marks ${query} as ${title}`, async () => {
      expect((await shown(title.replace(/[[\]]/g, ''), query)).title).to.equal(title);
    });
  }

  it('marks a field:value only in that field', async () => {
    expect(await shown({ title: 'wing', body: 'wing' }, 'body:wing')).to.deep.equal({
      title: 'wing',
      snippet: '[wing]',
    });
  });

  it('cuts out the passage with the most words of the query, from the start of its sentence', async () => {
    const body = `Heat heat heat. ${filler(60)}.\n  Here the heat\tflows out. ${filler(60)}`;
    const { snippet } = await shown({ title: 'T', body }, 'heat flow');
    expect(snippet).to.equal(`… Here the [heat] [flows] out. ${filler(25)} …`);
  });

  it('keeps the description unless the body has a better passage', async () => {
    const record = {
      title: 'Kites',
      description: 'About wind.',
      body: 'A long tail steadies it in wind.',
      tags: ['toy'],
    };
    expect((await shown(record, 'wind')).snippet).to.equal('About [wind].');
    expect((await shown(record, 'kites')).snippet).to.equal('About wind.');
    expect((await shown(record, 'toy')).snippet).to.equal('About wind.');
    expect((await shown(record, 'tail wind')).snippet).to.equal('A long [tail] steadies it in [wind].');
  });

  it('shows the start of the text when only the title matches', async () => {
    expect((await shown({ title: 'Kites', tag: 'toy', body: filler(99) }, 'kites')).snippet).to.equal(
      `${filler(30)} …`,
    );
  });

  it('keeps a snippet short when the text is not prose', async () => {
    const { snippet } = await shown(
      { title: 'T', body: `${'x'.repeat(9000)} wing ${'='.repeat(9000)}` },
      'wing',
    );
    expect(snippet)
      .to.match(/^… \[wing\] =+ …$/)
      .and.to.have.length.below(420);
  });
});

describe('local search: did you mean', () => {
  const titles = ['Running shoes', 'Running form', 'Cunning form', 'Farm café', 'Formula'];
  const suggested = async (query, request) => (await searcher(titles).search(query, request)).suggestions;

  for (const [query, suggestions] of [
    ['sunning', ['running', 'cunning']],
    ['sunning shoes', ['running shoes']],
    ['fomr', ['form']],
    ['caffe', ['café']],
    ['"runing shose" -fomr', ['"running shoes" -fomr']],
    ['title:formla OR site:fomr.example', ['title:formula OR site:fomr.example']],
    ['runningshoes', ['running shoes']],
    ['title:runningshoes', ['title:"running shoes"']],
    ['shoesrunning', []],
    ['running', []],
    ['zzzzzz', []],
  ]) {
    it(`offers ${suggestions.join(' | ') || 'nothing'} for ${query}`, async () => {
      expect(await suggested(query)).to.deep.equal(suggestions);
    });
  }

  for (const [typed, meant, commoner, slip] of [
    ['sring', 'string', 'swing', 'a letter left out to a wrong one'],
    ['trial', 'trail', 'triad', 'a swap to a wrong letter'],
    ['dinne', 'dine', 'dinge', 'a doubled letter to a wrong one'],
    ['rale', 'rate', 'tale', 'a slip inside a word to one at its start'],
  ]) {
    it(`prefers ${slip}`, async () => {
      const { suggestions } = await searcher([commoner, commoner, meant]).search(typed);
      expect(suggestions).to.deep.equal([meant, commoner]);
    });
  }

  it('does not correct a word that is still being typed', async () => {
    expect(await suggested('formul', { isTyping: true })).to.deep.equal([]);
    expect(await suggested('formul')).to.deep.equal(['formula']);
  });
});

describe('local search: facets', () => {
  const { search } = searcher([
    { title: 'hat 1', size: 'S', tags: ['wool', 'red', 'red'] },
    { title: 'hat 2', size: 'M', tags: ['wool'] },
    { title: 'hat 3', size: 'M', tags: ['red'] },
    { title: 'hat 4', size: null },
    { title: 'coat', size: 'L', tags: ['wool'] },
  ]);
  async function faceted(facets) {
    const reply = await search('hat', { facets });
    const counts = Object.values(reply.facets).map((values) =>
      values.map(({ value, count }) => `${value} ${count}`).join(),
    );
    return [reply.total, ...counts];
  }

  it('counts the values of the results, commonest first', async () => {
    expect(await faceted({ size: [], tags: [] })).to.deep.equal([4, 'M 2,S 1', 'red 2,wool 2']);
  });

  it('takes any value of one field and all fields, and keeps the alternatives in view', async () => {
    expect(await faceted({ size: ['S'], tags: [] })).to.deep.equal([1, 'M 2,S 1', 'red 1,wool 1']);
    expect(await faceted({ size: ['S', 'M'], tags: ['red'] })).to.deep.equal([2, 'M 1,S 1', 'red 2,wool 2']);
  });

  it('lists a chosen value that nothing has, so that it can be unchosen', async () => {
    expect(await faceted({ size: ['L'] })).to.deep.equal([0, 'M 2,S 1,L 0']);
  });

  it('names a field that no record has', async () => {
    expect((await failureOf(faceted({ colour: [] }))).message).to.equal(
      'no field "colour" for a facet. The records have: title, size, tags.',
    );
  });
});
