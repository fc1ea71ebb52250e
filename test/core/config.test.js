import { defineMessages } from '../../src/core/messages.ts';
import { configure, format, registerFunction } from '../../src/data.ts';
import { repeat, watchProblems } from '../support/lists.js';
import { expect, settle, text } from '../support/page.js';

afterEach(() => configure({ currency: undefined, delimiters: undefined, messages: undefined }));

describe('configure()', () => {
  it('changes the currency of lists on the page, except where an attribute names one', async () => {
    const lists = [
      await repeat("{{ 1 | format('c0') }}", [0], 'lang="en"'),
      await repeat("{{ 1 | format('c0') }}", [0], 'lang="en" currency="GBP"'),
    ];
    configure({ currency: 'EUR' });
    await settle();
    expect([...lists.map(text), format(1, 'c0', { culture: 'en' })]).to.deep.equal(['€1', '£1', '€1']);
  });

  it('changes the delimiters, and keeps the options that it is not given', async () => {
    const repeater = await repeat('{{ 1 }} ${ 2 }', [0]);
    configure({ delimiters: ['${', '}'] });
    configure({ currency: 'EUR' });
    await settle();
    expect(text(repeater)).to.equal('{{ 1 }} 2');
  });

  it('has delimiters that are not a pair reported', async () => {
    const problems = watchProblems();
    configure({ delimiters: '[[]]' });
    await repeat('', [0]);
    expect(problems.codes).to.deep.equal(['bad-delimiters']);
  });

  it('replaces built-in texts, a few at a time', () => {
    const say = defineMessages({ one: 'Page {n}', two: '{n} items', three: 'Next' });
    configure({ messages: { one: 'Seite {n}' } });
    configure({ messages: { two: ({ n }) => (n === 1 ? 'eins' : 'viele') } });
    expect([say('en', 'one', { n: 0 }), say('en', 'two', { n: 1 }), say('en', 'three')]).to.deep.equal([
      'Seite 0',
      'eins',
      'Next',
    ]);
  });
});

describe('registerFunction()', () => {
  it('mends a list that rendered without the function', async () => {
    watchProblems();
    const repeater = await repeat('{{ $item | stars }}', [2]);
    registerFunction('stars', (count) => '*'.repeat(count));
    await settle();
    expect(text(repeater)).to.equal('**');
  });
});
