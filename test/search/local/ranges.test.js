import { expect } from '../../support/page.js';
import { failureOf, searcher } from './searcher.js';

describe('local search: ranges', () => {
  const { found, search } = searcher([
    { title: 'hat a', price: 0, sold: '2024-02-28', sizes: [1, 9], kind: 'cap' },
    { title: 'hat b', price: '9.5', sold: '2024-02-29T23:30', sizes: [5], kind: 'cap' },
    { title: 'hat c', price: 20, sold: new Date(2024, 2, 1), sizes: [], kind: 'hood' },
    { title: 'hat d', price: null, sold: '', kind: 'hood' },
  ]);

  for (const [ranges, expected] of [
    [{ price: { min: '9.5', max: '20' } }, 'bc'],
    [{ price: { max: '0' } }, 'a'],
    [{ price: { min: '21' } }, ''],
    [{ sold: { min: '2024-02-29', max: '2024-02-29' } }, 'b'],
    [{ sold: { max: '2024-02-29T12:00' } }, 'a'],
    [{ sold: { min: '2024-03-01' } }, 'c'],
    [{ sizes: { min: '4', max: '6' } }, 'b'],
    [{ price: { min: '1' }, sold: { max: '2024-02-29' } }, 'b'],
    [{ price: { min: '2024-01-01', max: '10' } }, 'ab'],
    [{ sold: { min: '5' } }, 'abcd'],
  ]) {
    it(`${JSON.stringify(ranges)} leaves ${expected || 'nothing'}`, async () => {
      expect(await found('hat', { ranges })).to.deep.equal([...expected].map((name) => `hat ${name}`));
    });
  }

  it('narrows the counts of the other facets', async () => {
    const { facets } = await search('hat', { facets: { kind: [] }, ranges: { price: { max: '10' } } });
    expect(facets.kind).to.deep.equal([{ value: 'cap', count: 2 }]);
  });

  it('names a field that is missing, or has nothing to compare', async () => {
    const messageFor = async (field) =>
      (await failureOf(search('hat', { ranges: { [field]: { min: '1' } } }))).message;
    expect(await messageFor('cost')).to.include('no field "cost" for a facet');
    expect(await messageFor('kind')).to.include('"kind" has no numbers or ISO dates');
  });
});
