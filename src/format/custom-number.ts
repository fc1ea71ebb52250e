import { exponentFor, roundDigits } from './decimal.js';
import { literalOf, type Decimal, type Writer } from './intl.js';

const TOKEN = /'[^']*'|"[^"]*"|\\.|e[+-]?0+|./gis;
const isDigit = (token: string): boolean => token === '0' || token === '#';
const isExponent = (token: string): boolean => /^e[+-]?0/i.test(token);

interface Symbols {
  point: string;
  minus: string;
  /** The separator that follows the digit worth 10^power, if one does. */
  groupAfter(power: number): string;
}

function symbolsOf(locales: string[]): Symbols {
  const parts = new Intl.NumberFormat(locales).formatToParts(-1234567890.5);
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  // The last group has three digits everywhere. In India the others have two.
  const groupSize = parts.filter((part) => part.type === 'integer').at(-2)?.value.length ?? 3;
  return {
    point: symbol('decimal'),
    minus: symbol('minusSign'),
    groupAfter: (power) => (power >= 3 && (power - 3) % groupSize === 0 ? symbol('group') : ''),
  };
}

type Section = (value: Decimal) => { text: string; isZero: boolean };

function compileSection(tokens: string[], symbols: Symbols): Section {
  const point = tokens.includes('.') ? tokens.indexOf('.') : tokens.length;
  const before = tokens.slice(0, point);
  const wholePlaces = before.filter(isDigit).join('');
  const fractionPlaces = tokens.slice(point).filter(isDigit).join('');
  const lastWhole = before.findLastIndex(isDigit);
  const isGrouped = before.slice(before.findIndex(isDigit), lastWhole).includes(',');
  const count = (among: string[], wanted: string): number => among.filter((token) => token === wanted).length;
  // Each comma after the last whole digit divides by a thousand.
  const thousands = lastWhole < 0 ? 0 : count(before.slice(lastWhole), ',');
  const shift = 2 * count(tokens, '%') + 3 * count(tokens, '‰') - 3 * thousands;
  const leastWhole = wholePlaces.replace(/^#+/, '').length;
  const leastFraction = fractionPlaces.replace(/#+$/, '').length;

  return (value) => {
    const exponent = tokens.some(isExponent)
      ? exponentFor(value, wholePlaces.length || 1, fractionPlaces.length)
      : 0;
    const digits = roundDigits(value, fractionPlaces.length, shift - exponent);
    const whole = digits[0].replace(/^0/, '').padStart(leastWhole, '0');
    const fraction = [...digits[1].replace(/0+$/, '').padEnd(leastFraction, '0')];
    let power = whole.length;
    let placesLeft = wholePlaces.length;
    const wholeDownTo = (lowest: number): string => {
      let text = '';
      while (power > lowest) text += whole.at(-power--) + (isGrouped ? symbols.groupAfter(power) : '');
      return text;
    };
    const pieces = tokens.map((token, at) => {
      if (isDigit(token)) return at < point ? wholeDownTo(--placesLeft) : (fraction.shift() ?? '');
      if (at === point) return wholeDownTo(0) + (fraction.length ? symbols.point : '');
      if (token === ',' || token === '.') return '';
      if (!isExponent(token)) return literalOf(token);
      const sign = exponent < 0 ? '-' : token[1] === '+' ? '+' : '';
      return token[0] + sign + String(Math.abs(exponent)).padStart(count([...token], '0'), '0');
    });
    return { text: pieces.join(''), isZero: !/[1-9]/.test(digits.join('')) };
  };
}

/** Compiles a pattern such as `#,##0.00;(#,##0.00);'none'`: positive, negative and zero sections. */
export function customNumberWriter(pattern: string, locales: string[]): Writer<Decimal> {
  const symbols = symbolsOf(locales);
  const sections: string[][] = [[]];
  for (const token of pattern.match(TOKEN) ?? []) {
    if (token === ';') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  const positive = compileSection(sections[0]!, symbols);
  const [, negative, zero] = sections.map((tokens) =>
    tokens.length ? compileSection(tokens, symbols) : undefined,
  );
  return (value) => {
    const isNegative = value[0] === '-';
    const { text, isZero } = ((isNegative && negative) || positive)(value);
    if (isZero) return (zero ?? positive)('0').text;
    return isNegative && !negative ? symbols.minus + text : text;
  };
}
