import { expect } from '@open-wc/testing';
import { format } from '../../src/format/format.ts';

const DAY = '2024-03-05T14:07:09.040';

function writes(rows) {
  for (const [value, pattern, expected, culture = 'en-US', currency] of rows) {
    it(`${value} as ${pattern} in ${culture} is ${expected}`, () => {
      expect(format(value, pattern, { culture, currency }).replace(/\s/g, ' ')).to.equal(expected);
    });
  }
}

describe('format() in other cultures', () =>
  writes([
    [1234.5, 'n2', '1.234,50', 'de-DE'],
    [1234.5, 'c', '1.234,50 €', 'de-DE', 'EUR'],
    [1234.5, 'c', '¥1,235', 'en-US', 'JPY'],
    [-1234.5, '#,##0.00', '-1 234,50', 'fr-FR'],
    [12345678, '#,##0', '1,23,45,678', 'en-IN'],
    [1234.5, 'n1', '1.234,5', 'de_DE'],
    [DAY, 'd', '05/03/2024', 'en-GB'],
    [DAY, 'd', '05.03.2024', 'de-DE'],
    [DAY, 'g', '2024/03/05 14:07', 'ja-JP'],
    [DAY, 'dddd d MMMM', 'mardi 5 mars', 'fr-FR'],
    [DAY, 'd MMMM', '5 марта', 'ru-RU'],
    [DAY, 'MMMM', 'март', 'ru-RU'],
    [DAY, 'MMMM d', '3月 5', 'ja-JP'],
    [DAY, 'MMMM', '3月', 'ja-JP'],
    [DAY, 'd MMM', '5 bře', 'cs-CZ'],
    [DAY, 'yyyy-MM-dd', '2024-03-05', 'th-TH'],
  ]));

describe('format() at the edges', () => {
  writes([
    [1.005, 'n2', '1.01'],
    [-0.001, 'n2', '0.00'],
    [-0.001, '0.00', '0.00'],
    [1e21, 'n0', '1,000,000,000,000,000,000,000'],
    [1e-7, '0.0000000', '0.0000001'],
    [12345678901234567890n, 'n0', '12,345,678,901,234,567,890'],
    ['12345678901234567890.125', 'n2', '12,345,678,901,234,567,890.13'],
    [-5, "0;(0);'none'", '(5)'],
    [0, "0;(0);'none'", 'none'],
    [255, 'X4', '00FF'],
    [4.5, 'Total: {0:c} {{net}}', 'Total: $4.50 {net}'],
    [4, '[{0,3}|{0,-3}]', '[  4|4  ]'],
    [DAY, 'On {0:MMM d} at {0:h:mm:ss.ff tt}', 'On Mar 5 at 2:07:09.04 PM'],
    ['00420', '#{0}', '#00420'],
    ['soon', 'd', 'soon'],
    ['2023-02-30', 'd', '2023-02-30'],
  ]);

  it('gives empty text for no value, also with a composite pattern', () => {
    for (const value of [null, undefined, '', NaN]) expect(format(value, 'Total: {0:c}')).to.equal('');
    expect(format(new Date(NaN), 'd')).to.equal('');
  });

  it('falls back when the language tag is not one', () => {
    expect(format(1234, 'n0', { culture: 'not a tag' })).to.equal((1234).toLocaleString());
  });

  it('names a pattern that it does not know', () => {
    expect(() => format(1, 'q')).to.throw('"q" is not a number format');
    expect(() => format(DAY, 'c')).to.throw('"c" is not a date format');
  });
});
