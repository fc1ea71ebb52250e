import { ownParams, readView, withOwnParams, writeView } from '../../../src/features/address/format.ts';
import { expect } from '../../support/page.js';

const read = (search, prefix = '') => readView(ownParams(search, prefix));

describe("a list's address", () => {
  // People keep these links. Never change this text: add a case.
  const PINNED =
    'q=green+%22gift+box%22&p=3&f.country=&f.country=UK&min.added=2024-03-05&min.price=5&max.price=20.5' +
    '&has.name=t%26a&sort=price+desc%2Cname&size=25&key=42';
  const VIEW = {
    query: 'green "gift box"',
    filters: {
      country: { values: ['', 'UK'] },
      added: { min: '2024-03-05' },
      price: { min: 5, max: 20.5 },
      name: { contains: 't&a' },
    },
    sort: 'price desc, name',
    pageIndex: 2,
    pageSize: 25,
    key: '42',
  };

  it('keeps its format', () => {
    expect(String(writeView(VIEW))).to.equal(PINNED);
    expect(read(PINNED)).to.eql(VIEW);
  });

  it("can say that the page's own query, filters, order and key are gone", () => {
    const cleared = { query: '', filters: {}, sort: '', key: '' };
    expect(String(writeView(cleared))).to.equal('q=&f.=&sort=&key=');
    expect(read('q=&f.=&sort=&key=')).to.eql(cleared);
  });

  it('puts the prefix before each name, and leaves all else as it was spelled', () => {
    const address = withOwnParams(
      'https://a.test/?x=a%20b&q=1&o.p=9&flag#top',
      'o.',
      writeView({ query: 'tea' }),
    );
    expect(address).to.equal('https://a.test/?x=a%20b&q=1&flag&o.q=tea#top');
    expect(read(new URL(address).search, 'o.')).to.eql({ query: 'tea' });
  });

  it('ignores what makes no sense', () => {
    for (const search of [
      'p=0',
      'p=-1',
      'p=1.5',
      'p=1e9',
      'p=99999999999',
      'size=ten',
      'size=0',
      'min.a=x',
      'max.a=1e999',
      'min.a=2024-02-30',
      'has.a=',
      `q=${'a'.repeat(5000)}`,
      '%=%',
    ])
      expect(read(search), search).to.eql({});
    expect(Object.keys(read('f.__proto__=x').filters)).to.eql(['__proto__']);
  });
});
