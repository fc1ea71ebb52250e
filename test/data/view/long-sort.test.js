import fc from 'fast-check';
import '../../../src/define/repeater.ts';
import { expect, mount } from '../../support/page.js';

describe('sorting a long list by a number', () => {
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -5, max: 5 }),
    fc.constant(-0),
  );
  const dataSource = fc.sample(number, { numRuns: 5000, seed: 7 }).map((value, id) => ({ id, value }));

  // The radix sort loads with the first long list, and the tests below must meet it.
  before(async () => {
    await mount('<x-repeater page-size="1"><template></template></x-repeater>', { dataSource });
    await import('../../../src/data/view/radix-sort.ts');
    await new Promise((resolve) => setTimeout(resolve));
  });

  for (const [sort, sign] of [
    ['value', 1],
    ['value desc', -1],
  ]) {
    it(`gives the same stable order as a comparison: ${sort}`, async () => {
      const list = await mount(
        `<x-repeater key-field="id" sort="${sort}"><template></template></x-repeater>`,
        { dataSource },
      );
      const expected = dataSource.toSorted((a, b) => sign * Math.sign(a.value - b.value));
      expect(list.dataKeys).to.deep.equal(expected.map(({ id }) => id));
    });
  }
});
