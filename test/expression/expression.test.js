import { expect } from '@open-wc/testing';
import { registerFunction } from '../../src/expression/functions.ts';
import { parse } from '../../src/expression/parse.ts';
import { evaluate } from '../support/evaluate.js';

const order = {
  name: 'Crème Tea',
  'Unit Price': 4,
  größe: 2,
  note: null,
  blank: '',
  tags: ['b', 'a'],
  lines: [
    { sku: 'x', cost: 0.1, day: '2024-03-01', rush: true },
    { sku: 'y', cost: 0.2, day: '2023-12-31', rush: false },
    { sku: 'z', cost: null },
  ],
  labels: { A: 'capital' },
  byId: new Map([[7, 'seven']]),
  due: new Date(2024, 0, 15),
};

function gives(rows) {
  for (const [source, expected] of rows)
    it(source, () => expect(evaluate(source, order)).to.deep.equal(expected));
}

describe('expressions', () => {
  gives([
    ['1 + 2 * 3 - 8 / 4 % 3', 5],
    ['[.5, 1e3, true, null, undefined,]', [0.5, 1000, true, null, undefined]],
    [String.raw`'it\'s\n' + "\u00e9\x41\u{1F600}\u"`, "it's\néA😀u"],
    ["{ a: 1, 'b c': größe }", { a: 1, 'b c': 2 }],
    ['lines[1].sku + tags[tags.length - 1]', 'ya'],
    ['unitPrice + UNIT_PRICE + $item.unitprice', 12],
    ["$item['Unit Price']", 4],
    ['note.a.b[0].c()', undefined],
    ['note?.a ?? tags?.[0]', 'b'],
    ['tags[9]', undefined],
    ['name.slice(0, 5).toUpperCase()', 'CRÈME'],
    ["tags.includes('a') ? größe > 5 ? 1 : 2 : 3", 2],
    ['größe?.5:1', 0.5],
    ['false && missing() || true || missing()', true],
    ['0 ?? missing()', 0],
    ["note ?? 'x' | upper", 'X'],
    ['(name | lower | len) + 1', 10],
    ["due > '2024-01-14' && due <= '2024-01-15'", true],
    ['labels[tags[1]]', undefined],
    ['labels[upper(tags[1])]', 'capital'],
    ['byId[7] + byId[3 + 4] + byId.size', 'sevenseven1'],
  ]);
});

describe('built-in functions', () => {
  gives([
    ["unitPrice | format('c', { currency: 'EUR', culture: 'en-IE' })", '€4.00'],
    ["[sum(lines, 'cost'), avg(lines, 'cost'), sum([1, '2'])]", [0.3, 0.15, 3]],
    ["[sum(note, 'cost'), sum(blank), avg([]), max(note, 'cost')]", [0, 0, undefined, undefined]],
    ["[min(lines, 'day'), max(lines, 'cost'), max(['9', '10'])]", ['2023-12-31', 0.2, '10']],
    ["[min(3, 1, 2), max(note, 0), max('2024-01-02', '2024-01-10')]", [1, 0, '2024-01-10']],
    ["[count(lines), count(lines, 'rush'), count(note), count(blank)]", [3, 1, 0, 0]],
    [
      "[like(name, 'creme'), like(name, 'c*tea'), like(name, '%tea'), like(name, note)]",
      [true, true, true, true],
    ],
    ["[like(name, 'tea*'), like(name, 'c.*'), like('aba', 'ab*ba')]", [false, false, false]],
    ['[len(tags), len(name), len(note)]', [2, 9, 0]],
    ["[trim(' a '), upper(note), lower('AB')]", ['a', '', 'ab']],
    ["[join(tags), join(lines, '/', 'sku'), join(note), join(name)]", ['b, a', 'x/y/z', '', 'Crème Tea']],
    ['entries(labels)[0].key + entries(byId)[0].value + len(entries(note))', 'Aseven0'],
    ["url('a/b c&d')", 'a%2Fb%20c%26d'],
  ]);

  it('warns rather than guess when a total meets text', () => {
    const warnings = [];
    expect(evaluate("sum([1, '1,5'])", {}, { warnings })).to.be.NaN;
    expect(warnings).to.deep.equal(['not-typed']);
  });
});

describe('names', () => {
  const values = { name: 'page', rate: 2, unitPrice: 'exact', value: 'v', search: 's', twice: (n) => n * 2 };

  it("mean the field, then the page's value, then a field spelled loosely", () => {
    expect(evaluate('[name, rate, unitPrice, unit_price]', order, { values })).to.deep.equal([
      'Crème Tea',
      2,
      'exact',
      4,
    ]);
  });

  it("reach the page's values from a string record, and with no record", () => {
    expect(evaluate('[search, value, length]', 'abc', { values })).to.deep.equal(['s', 'abc', 3]);
    expect(evaluate('value', null, { values })).to.equal('v');
  });

  it('do not let a field shadow a function', () => {
    expect(evaluate('count([1, 2]) + count', { count: 10 })).to.equal(12);
  });

  it("call the page's and registered functions, directly or through a pipe", () => {
    registerFunction('wrap', (value, mark) => mark + value + mark);
    expect(evaluate("twice(2) | twice | wrap('*')", {}, { values })).to.equal('*8*');
  });
});

describe('paths', () => {
  class Thing {
    run() {}
  }
  const record = {
    thing: new Thing(),
    text: 'a',
    list: [],
    fn() {},
    type: Thing,
    key: 'constructor',
    page: document,
  };

  for (const source of [
    'constructor',
    '__proto__',
    'toString',
    'thing.constructor',
    'thing.__proto__',
    'thing[key]',
    "thing['__pro' + 'to__']",
    'text.constructor',
    'list[key]',
    'list.map.constructor',
    'fn.constructor',
    'fn.call',
    'type.prototype',
    '$page.constructor',
    'page.defaultView',
    'window',
    'globalThis',
    'Function',
  ]) {
    it(`find nothing at ${source}`, () => expect(evaluate(source, record)).to.equal(undefined));
  }

  for (const source of [
    "fn.constructor('return 1')",
    "thing.__lookupGetter__('__proto__')",
    'constructor()',
    "eval('1')",
    'text[key]()',
  ]) {
    it(`cannot call ${source}`, () =>
      expect(() => evaluate(source, record))
        .to.throw()
        .with.property('code', 'unknown-function'));
  }

  it("read a record's own constructor and __proto__ as data", () => {
    const team = JSON.parse('{ "constructor": "Lotus", "__proto__": "x" }');
    expect(evaluate('constructor + $item.__proto__', team)).to.equal('Lotusx');
  });
});

describe('a bad expression', () => {
  for (const [source, message] of [
    ['', 'expected a value but found the end at position 1'],
    ['price *', 'expected a value but found the end at position 8'],
    ['unit price', 'expected an operator but found "price" at position 6'],
    ['a = 1', 'there is no assignment; compare with == instead of "=" at position 3'],
    ["a + 'b", 'a quote is never closed at position 5'],
    ['f(a b)', 'expected "," or ")" but found "b" at position 5'],
    ['a ? b', 'expected ":" but found the end at position 6'],
    ['a | 5', 'expected a name but found "5" at position 5'],
    ['a # b', 'unexpected "#" at position 3'],
  ]) {
    it(`"${source}" says what is wrong and where`, () => expect(() => parse(source)).to.throw(message));
  }

  it('may nest 100 deep, and no more', () => {
    const nest = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
    expect(evaluate(nest(100))).to.equal(1);
    const many = 20_000;
    for (const source of [
      nest(101),
      '!'.repeat(many),
      '['.repeat(many),
      `a${'.a'.repeat(many)}`,
      `1${'+1'.repeat(many)}`,
      `1${'|f'.repeat(many)}`,
      '1?1:'.repeat(many),
    ]) {
      expect(() => parse(source))
        .to.throw('limit of 100')
        .with.property('code', 'too-deep');
    }
  });

  it('does not count a long list as nesting', () => {
    expect(evaluate(`len([${'a.b + 1,'.repeat(500)}])`, { a: {} })).to.equal(500);
  });
});
