import { memoize } from '../../core/values.js';
import { localesOf } from '../../format/intl.js';
import type { CellReader } from './numbers.js';

/** Any day but 29 February, which takes a calendar to check. */
const ISO_DAY =
  /^\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)$/;
const TIME =
  /(?:T|,?\s+)(\d\d?):(\d\d)(?:(:[0-5]\d)(\.\d+)?)?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC?|GMT|[ECMP][SD]T|CES?T|[+-]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:([-/.]) ?|年)(\d\d?)(?:\2 ?|月)(\d\d?)[.日]?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME =
  /^(?:\p{L}+\.?, )?(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?:de )?(\p{L}+)\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)$/u;
const NAME_THEN_DAY = /^(?:\p{L}+\.?,? )?(\p{L}+)\.?[-/ ](\d\d?)(?:st|nd|rd|th)?,?[-/ ](\d{4}|\d\d)$/u;

/** A spreadsheet's count of days, as it shows in a cell that has lost its date format. */
const SERIAL = /^[1-9]\d{4}([.,]\d+)?$/;

/** Banks and brokers write `20261231`. */
export const COMPACT_DAY = /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-2]\d|3[01])$/;

/** Two-digit years below this are in the 2000s. */
const CENTURY_PIVOT = 50;

/** The zones that feeds may name (RFC 822), and those of Central Europe. */
const ZONE_OFFSETS: Record<string, string> = {
  EDT: '-04',
  EST: '-05',
  CDT: '-05',
  CST: '-06',
  MDT: '-06',
  MST: '-07',
  PDT: '-07',
  PST: '-08',
  CET: '+01',
  CEST: '+02',
};

/** Outside the dates of feeds, which name the month, CST is as likely to be China's time. */
const UNCLEAR_ZONE = /^[^a-z]*(T[^a-z]*)?([ap]m )?CST$/i;

const pad = (digits: string | number): string => String(digits).padStart(2, '0');

/** Month numbers by name, long and short, in English and in the given culture. */
const monthsOf = memoize((culture) => {
  const months = new Map([['sept', 9]]);
  for (const locales of [['en'], localesOf(culture || 'en')]) {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(locales, { day: 'numeric', month, calendar: 'gregory' });
      for (let number = 1; number <= 12; number++) {
        const name = format.formatToParts(new Date(2000, number - 1)).find(({ type }) => type === 'month');
        months.set(name!.value.toLowerCase().replace('.', ''), number);
      }
    }
  }
  return months;
});

function toIsoDay(year: string, month: string | number | undefined, day: string): string | undefined {
  const fullYear = year.length > 2 ? year : (Number(year) < CENTURY_PIVOT ? '20' : '19') + year;
  const date = new Date(Date.UTC(Number(fullYear), Number(month) - 1, Number(day)));
  return date.getUTCMonth() + 1 === Number(month) ? `${fullYear}-${pad(month!)}-${pad(day)}` : undefined;
}

function readDay(text: string, isDayFirst: boolean, culture: string): string | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return toIsoDay(match[1]!, match[3], match[4]!);
  if ((match = YEAR_LAST.exec(text))) {
    const [, first, mark, second, year] = match;
    if (isDayFirst) return toIsoDay(year!, second, first!);
    // No culture puts the month first between points.
    return mark === '.' ? undefined : toIsoDay(year!, first, second!);
  }
  const monthOf = (name: string): number | undefined => monthsOf(culture).get(name.toLowerCase());
  if ((match = DAY_THEN_NAME.exec(text))) return toIsoDay(match[3]!, monthOf(match[2]!), match[1]!);
  match = NAME_THEN_DAY.exec(text);
  return match ? toIsoDay(match[3]!, monthOf(match[1]!), match[2]!) : undefined;
}

function readTime([, hours, minutes, seconds = '', fraction = '', half, zone = '']: string[]):
  string | undefined {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours!;
  const offset = (ZONE_OFFSETS[zone.toUpperCase()] ?? zone)
    .replace(/^[a-z]+$/i, 'Z')
    .replace(/^(.\d\d):?(\d\d)?$/, (_, h, m = '00') => `${h}:${m}`);
  return `T${pad(hour)}:${minutes}${seconds}${fraction}${offset}`;
}

function readSerial(cell: string): string {
  const seconds = Math.round(Number(cell.replace(',', '.')) * 86_400);
  return new Date(Date.UTC(1899, 11, 30, 0, 0, seconds)).toISOString().replace(/(T00:00:00)?\.000Z/, '');
}

/** The readers for month-first and for day-first dates. Both give ISO 8601 text, as JSON would hold it. */
export function dateReaders(isDeclared: boolean, culture: string): [CellReader, CellReader] {
  const reader =
    (isDayFirst: boolean): CellReader =>
    (cell) => {
      if (ISO_DAY.test(cell)) return cell;
      if (isDeclared && SERIAL.test(cell)) return readSerial(cell);
      const compact = isDeclared && COMPACT_DAY.exec(cell);
      if (compact) return toIsoDay(compact[1]!, compact[2], compact[3]!);
      const clock = cell.length < 64 && cell.includes(':') ? TIME.exec(cell) : null;
      if (clock?.[6] && UNCLEAR_ZONE.test(cell)) return undefined;
      const day = readDay(clock ? cell.slice(0, clock.index) : cell, isDayFirst, culture);
      const time = clock ? readTime(clock) : '';
      return day && time !== undefined ? day + time : undefined;
    };
  return [reader(false), reader(true)];
}

export function writesDayFirst(locales: string[]): boolean {
  const parts = new Intl.DateTimeFormat(locales).formatToParts(0).map(({ type }) => type);
  return parts.indexOf('day') < parts.indexOf('month');
}

/** Whether a date leaves out its century, so that `01/02/03` could even have the year first. */
export function hasShortYear(cell: string): boolean {
  return cell !== '' && !/\d{4}/.test(cell);
}
