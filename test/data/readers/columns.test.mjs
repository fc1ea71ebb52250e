import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { assertWarned, readColumn, recordsOf } from './support.mjs';

const titleOf = (cells) => cells.join(' · ');

describe('a column gets its type from every cell:', () => {
  for (const [cells, values, type] of [
    [['1', '', '-20'], [1, null, -20], 'number'],
    [['18', '2.50', '0.25'], [18, 2.5, 0.25], 'number'],
    [['1.0', '2.25', '0.30000000000000004'], [1, 2.25, 0.30000000000000004], 'number'],
    [['1.234', '5.678'], [1.234, 5.678], 'number'],
    [['1e-05', '1.5E+3'], [0.00001, 1500], 'number'],
    [['1,234.5', '2,000'], [1234.5, 2000], 'number'],
    [['1.234,5', '2.000'], [1234.5, 2000], 'number'],
    [['1\u202f234,5', '7'], [1234.5, 7], 'number'],
    [['1’234.5', '12,34,567'], [1234.5, 1234567], 'number'],
    [['0,125', '1,250'], [0.125, 1.25], 'number'],
    [['−1', '(7.5)', '3-', '１８．５'], [-1, -7.5, -3, 18.5], 'number'],
    [['.097', '-.5', '1'], [0.097, -0.5, 1], 'number'],
    [[',5', '1E+03'], [0.5, 1000], 'number'],
    [['+5.25', '-3', '7.50+', '- 2'], [5.25, -3, 7.5, -2], 'number'],
    [['+5', '0'], [5, 0], 'number'],
    [['+000012,50', '-000003,00'], [12.5, -3], 'number'],
    [['00012.50'], [12.5], 'number'],
    [['1.5E3', '2e5', '5.', '.25'], [1500, 200000, 5, 0.25], 'number'],
    [['  12.5', ' ', '7 '], [12.5, null, 7], 'number'],
    [['2.50', '3.5'], [2.5, 3.5], 'number'],
    [['1.05', '3.5', '1.10'], [1.05, 3.5, 1.1], 'number'],
    [['1 234', '987', '116 408'], [1234, 987, 116408], 'number'],
    [['0.12345678901234567890123', '2'], ['0.12345678901234567890123', 2], 'number'],
    [['12.345.678.901.234.567,89', '1,5'], ['12345678901234567.89', 1.5], 'number'],
    [['12345678901234567890', '2.5'], ['12345678901234567890', 2.5], 'number'],
    [
      ['1/15/2026 9:00 AM PST', '1 Jul 2026 09:00 CEST'],
      ['2026-01-15T09:00-08:00', '2026-07-01T09:00+02:00'],
      'datetime',
    ],
    [['TRUE', 'false', '', 'WAHR'], [true, false, null, true], 'boolean'],
    [['2024-02-29', ''], ['2024-02-29', null], 'date'],
    [['31/12/2026', '3/4/2026'], ['2026-12-31', '2026-04-03'], 'date'],
    [['12/31/2026', '3/4/2026'], ['2026-12-31', '2026-03-04'], 'date'],
    [['03.04.2026', '2026/4/3', '2026年4月3日'], Array(3).fill('2026-04-03'), 'date'],
    [
      ['3 Apr 2026', 'April 3rd, 2026', '03-APR-2026', 'Friday, April 3, 2026'],
      Array(4).fill('2026-04-03'),
      'date',
    ],
    [['12/31/2026 12:05 AM', '1/2/2026 1:05:09 pm'], ['2026-12-31T00:05', '2026-01-02T13:05:09'], 'datetime'],
    [
      ['2026-04-03 09:30:00+02', 'Fri, 03 Apr 2026 09:30:00 GMT'],
      ['2026-04-03T09:30:00+02:00', '2026-04-03T09:30:00Z'],
      'datetime',
    ],
  ]) {
    it(titleOf(cells), async () =>
      assert.deepEqual(await readColumn(cells), { values, type, ambiguity: undefined }),
    );
  }
});

it('a plain decimal is the very number that JavaScript reads', () => {
  const decimal = fc.stringMatching(/^-?(0|[1-9]\d{0,6})(\.\d{1,8})?$/);
  const cells = ['0.05', ...fc.sample(decimal, { seed: 1, numRuns: 5000 })];
  return readColumn(cells).then(({ values }) => assert.deepEqual(values, cells.map(Number)));
});

it('the name of a column tells amounts from versions', async () => {
  assert.deepEqual(await recordsOf('price,version\n1.10,22.04\n1.2,22.10\n3,9.1'), [
    { price: 1.1, version: '22.04' },
    { price: 1.2, version: '22.10' },
    { price: 3, version: '9.1' },
  ]);
});

describe('a column stays as it was typed:', () => {
  for (const cells of [
    ['00420', '12345'],
    ['12e3'],
    ['12345678901234567890'],
    ['4111111111111111'],
    ['+441132960000'],
    ['+441132960000', '441132960001', '-1'],
    ['+0100', '-0500'],
    ['12345678901234567890', '7'],
    ['2026-01-15 09:00 CST'],
    ['0x1F', 'Infinity'],
    ['1e+999'],
    ['192.168.100.200'],
    ['1', '2', '10A'],
    ['2026-02-30'],
    ['13/01/2026', '01/13/2026'],
    ['yes', 'no'],
    ['NA', 'NO'],
  ]) {
    it(titleOf(cells), async () =>
      assert.deepEqual(await readColumn(cells), { values: cells, type: 'string', ambiguity: undefined }),
    );
  }
});

describe('an ambiguous column stays text, with the reason and the mend:', () => {
  for (const [cells, reason, delimiter] of [
    [['03/04/2026'], /may be 2026-03-04 or 2026-04-03.*type="date" culture="en-US"/],
    [['1,234', '7'], /may be 1234 or 1.234.*type="number" culture="en-US"/],
    [['1.234'], /may be 1.234 or 1234/, ';'],
    [['1.10', '1.9'], /"1.10" may be a version/],
    [['1.10', '1.2'], /"1.10" may be a version/],
    [['2.7', '3.20'], /"3.20" may be a version/],
    [['+44', '+1'], /"\+44" may be a code/],
    [['008.45', '250.01'], /"008.45" may be a code/],
    [['+1.5550100123'], /may be a code/],
    [['1.5', '?'], /"\?" is not a plain number. To read it as empty/],
    [['5 USD', '7 USD'], /"5 USD" is not a plain number/],
    [['1', '2', 'about 3'], /"about 3" \(line 4\) is not a number/],
    [['2026-01-15', '2026-01-16', 'soon', '2026-01-18'], /"soon" \(line 4\) is not a date/],
    [['90 cm', '60 cm'], /"90 cm" has a unit/],
    [['12/31/26'], /has no century.*type="date"/],
    [['555 123 456'], /phone number/],
    [['(1)', '(2)'], /a note/],
    [['1990', '2004-'], /span of years/],
    [['$18.50', '$3'], /"\$18.50" is not a plain number.*type="number"/],
    [['1', 'n/a'], /"n\/a" is not a plain number. To read it as empty/],
  ]) {
    it(titleOf(cells), async () => {
      const { values, ambiguity } = await readColumn(cells, undefined, delimiter);
      assert.deepEqual(values, cells);
      assert.match(ambiguity, reason);
    });
  }

  it('unless the other columns show how the file is written', async () => {
    assert.deepEqual(await recordsOf('a;b;c;d\n1.234;2,5;03/04/2026;25/12/2026'), [
      { a: 1234, b: 2.5, c: '2026-04-03', d: '2026-12-25' },
    ]);
  });
});

describe('a declared type overrides inference:', () => {
  for (const [field, cells, values] of [
    [{ type: 'string' }, ['1', 'true', ''], ['1', 'true', '']],
    [{ type: 'number' }, ['00420', '12e3', '1.10', '+5', '.5'], [420, 12000, 1.1, 5, 0.5]],
    [
      { type: 'number' },
      ['$1,234.50', '-€3', '($7)', '12.3%', '5 USD', 'n/a'],
      [1234.5, -3, -7, 0.123, 5, null],
    ],
    [{ type: 'number', culture: 'de' }, ['1,234'], [1.234]],
    [{ culture: 'en-US' }, ['1,234'], [1234]],
    [{ type: 'integer' }, ['1,234'], [1234]],
    [
      { type: 'integer' },
      ['12345678901234567890', '4111111111111111'],
      ['12345678901234567890', 4111111111111111],
    ],
    [{ type: 'number' }, ['($12,345,678,901,234,567.89)', '--'], ['-12345678901234567.89', null]],
    [{ type: 'date', culture: 'en-GB' }, ['03/04/2026'], ['2026-04-03']],
    [{ type: 'date', culture: 'en-US' }, ['3/4/26', '3/4/68'], ['2026-03-04', '1968-03-04']],
    [{ type: 'date', culture: 'de' }, ['3. März 2026'], ['2026-03-03']],
    [{ type: 'datetime' }, ['46095', '46095.3958333333'], ['2026-03-14', '2026-03-14T09:30:00']],
    [{ type: 'boolean' }, ['Yes', '0', 'x'], [true, false, true]],
    [{ type: 'array' }, ['a; b', '[1]'], [['a', 'b'], [1]]],
  ]) {
    it(`${Object.values(field).join(' ')}: ${titleOf(cells)}`, async () =>
      assert.deepEqual((await readColumn(cells, field)).values, values));
  }

  it('and names the line of a value that does not fit', async () => {
    await assert.rejects(readColumn(['1', '#DIV/0!'], { type: 'number' }), {
      code: 'bad-value',
      message: /"#DIV\/0!" in "v" \(line 3\)/,
    });
    await assert.rejects(readColumn(['1.5'], { type: 'integer' }), { code: 'bad-value' });
  });

  it('but does not guess between two readings', async () => {
    await assert.rejects(readColumn(['03/04/2026'], { type: 'date' }), {
      code: 'ambiguous-value',
      message: /line 2.*culture=/,
    });
  });
});

describe('a warning at once names', () => {
  it('the error of a spreadsheet among numbers', () =>
    assertWarned(
      'a,rate\nx,1.5\ny,#DIV/0!\nz,#DIV/0!',
      'not-typed',
      /"rate".*"#DIV\/0!" \(line 3\) is not a number/,
    ));

  it('dates that have become counts of days', () =>
    assertWarned('orderDate,n\n46037,1\n46073,2', 'not-typed', /count of days.*type="date"/));
});
