import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ownParams, readView, withOwnParams, writeView } from '../../../dist/lib/features/address/format.js';

const SYNTAX = fc.constantFrom(...'&=?#%+., "\'\\/\n', 'f.', 'q', 'min.', 'a', '__proto__');
const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ unit: SYNTAX }));
const filled = text.filter(Boolean);
const day = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true });
const bound = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  day.map((date) => date.toISOString().slice(0, 10)),
  day.map((date) => date.toISOString()),
  fc.constant('12345678901234567891'),
);
const some = (parts) => fc.record(parts, { requiredKeys: [], noNullPrototype: true });
// The order of a filter's values means nothing, so the address sorts them.
const values = fc.uniqueArray(text, { minLength: 1 }).map((list) => list.toSorted());
const filter = some({ values, min: bound, max: bound, contains: filled }).filter(
  (parts) => Object.keys(parts).length > 0,
);
const sortKey = fc.tuple(fc.stringMatching(/^[a-zé&=+.]+( [xyz#]+)?$/), fc.constantFrom('', ' desc'));
const view = some({
  query: text,
  filters: fc.dictionary(filled, filter, { maxKeys: 4, noNullPrototype: true }),
  sort: fc.array(sortKey, { maxLength: 3 }).map((keys) => keys.map((key) => key.join('')).join(', ')),
  pageIndex: fc.nat(999_998),
  pageSize: fc.integer({ min: 1, max: 999_999 }),
  key: text,
});

test('any view survives the trip to the address and back, beside another list and the page’s own parameters', () => {
  const property = fc.property(
    view,
    view,
    fc.constantFrom('', 'orders.', 'a b&.'),
    (first, second, prefix) => {
      const start = 'https://shop.test/list?utm=a%20b&flag#top';
      const url = new URL(
        withOwnParams(withOwnParams(start, prefix, writeView(first)), 'lines.', writeView(second)),
      );
      assert.deepEqual(readView(ownParams(url.search, prefix)), first);
      assert.deepEqual(readView(ownParams(url.search, 'lines.')), second);
      const nothing = writeView({});
      assert.equal(withOwnParams(withOwnParams(url.href, prefix, nothing), 'lines.', nothing), start);
    },
  );
  fc.assert(property, { seed: 13, numRuns: 500 });
});
