import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readAddress, writeAddress } from '../../dist/lib/search/address.js';

const PAGE = 'https://example.com/find';
const state = (query, pageIndex = 0, filters = {}, ranges = {}) => ({
  query,
  pageIndex,
  filters: new Map(Object.entries(filters)),
  ranges: new Map(Object.entries(ranges)),
});

// People have bookmarked these. Add rows, and never change one.
const WRITTEN = [
  ['', state('')],
  ['?q=green+tea', state('green tea')],
  ['?q=C%2B%2B&p=2', state('C++', 1)],
  ['?q=%E5%A4%A7%E5%AD%A6', state('大学')],
  ['?q=a&f.kind=x&f.kind=y&f.year=2020', state('a', 0, { kind: ['x', 'y'], year: ['2020'] })],
  ['?q=a&f.p=1%2C2&f.q=', state('a', 0, { p: ['1,2'], q: [''] })],
  ['?q=a&f.Unit+%3D.%26=%23+%25', state('a', 0, { 'Unit =.&': ['# %'] })],
  [
    '?q=a&f.kind=x&min.price=-1.5&max.price=20',
    state('a', 0, { kind: ['x'] }, { price: { min: '-1.5', max: '20' } }),
  ],
  ['?max.a.b=2024-02-29&min.c=0', state('', 0, {}, { 'a.b': { max: '2024-02-29' }, c: { min: '0' } })],
];
const ONLY_READ = [
  ['?q=green%20tea&p=1&utm=x', state('green tea')],
  ['?q=a&q=b&p=3&p=4', state('a', 2)],
  ['?q=100%', state('100%')],
  ['?q=a&p=2.7', state('a', 1)],
  ['?q=a&p=1e30', state('a', 999_999)],
  ['?f.kind=x&f.kind=x', state('', 0, { kind: ['x'] })],
  ['?min.n=x&min.n=1&min.n=2', state('', 0, {}, { n: { min: '1' } })],
  ...['', 'cheap', '0x10', 'Infinity', '2023-02-29'].map((value) => [`?q=a&min.n=${value}`, state('a')]),
  ...['-1', '0', '', 'two', 'NaN'].map((page) => [`?q=a&p=${page}`, state('a')]),
];

for (const [search, expected] of [...WRITTEN, ...ONLY_READ])
  test(`"${search}" opens as it always has`, () => assert.deepEqual(readAddress(search), expected));

test('a search is written as it always has been', () => {
  for (const [search, written] of WRITTEN) assert.equal(writeAddress(PAGE, written), PAGE + search);
});

test("the page's other parameters and its hash keep their spelling", () => {
  assert.equal(
    writeAddress(`${PAGE}?a=x%20y&%71=old&flag&p=9&page=3&f.old=1&fq=a,b#part`, state('new')),
    `${PAGE}?a=x%20y&flag&page=3&fq=a,b&q=new#part`,
  );
});

test("a range replaces the one before, and a parameter that is no range stays the page's own", () => {
  assert.equal(
    writeAddress(`${PAGE}?min.n=1&max.level=high&min=3`, state('a', 0, {}, { n: { min: 'x', max: '5' } })),
    `${PAGE}?max.level=high&min=3&q=a&max.n=5`,
  );
});

test('any query, field name and value comes back from its address', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.constantFrom('__proto__', 'q', 'f.'));
  const filters = fc.uniqueArray(fc.tuple(text, fc.uniqueArray(text, { minLength: 1 })), {
    selector: ([name]) => name,
  });
  fc.assert(
    fc.property(text.filter(Boolean), fc.nat(9999), filters, (query, pageIndex, entries) => {
      const given = {
        query,
        pageIndex,
        filters: new Map(entries.map(([name, values]) => [name, values.toSorted()])),
        ranges: new Map(),
      };
      assert.deepEqual(readAddress(new URL(writeAddress(`${PAGE}?a=1#b`, given)).search), given);
    }),
    { seed: 1, numRuns: 300 },
  );
});
