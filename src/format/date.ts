import { DataboundError } from '../core/errors.js';
import { literalOf, type Writer } from './intl.js';

const TOKEN = /'[^']*'|"[^"]*"|\\.|([dMyhHmsfFtz])\1*|./gs;

const STANDARD: Record<string, Intl.DateTimeFormatOptions> = {
  D: { dateStyle: 'full' },
  t: { timeStyle: 'short' },
  T: { timeStyle: 'medium' },
  M: { month: 'long', day: 'numeric' },
  Y: { year: 'numeric', month: 'long' },
};

/** Standard patterns that are other standard patterns, side by side. */
const COMBINED: Record<string, string> = {
  f: 'Dt',
  F: 'DT',
  g: 'dt',
  G: 'dT',
  m: 'M',
  y: 'Y',
  O: 'o',
  R: 'r',
};

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

function partWriter(locales: string[], type: string, options: Intl.DateTimeFormatOptions): Writer<Date> {
  const intl = new Intl.DateTimeFormat(locales, { calendar: 'gregory', ...options });
  return (date) => {
    const part = intl.formatToParts(date).find((candidate) => candidate.type === type)?.value ?? '';
    // Beside a day, some languages give the month as a bare number. Alone, it has its name or sign.
    return /^\d+$/.test(part)
      ? date.toLocaleDateString(locales, { calendar: 'gregory', month: options.month })
      : part;
  };
}

function offsetOf(date: Date, width: number): string {
  const minutes = Math.abs(date.getTimezoneOffset());
  const hours =
    (date.getTimezoneOffset() > 0 ? '-' : '+') + pad(Math.trunc(minutes / 60), Math.min(width, 2));
  return width > 2 ? `${hours}:${pad(minutes % 60, 2)}` : hours;
}

function tokenWriter(token: string, locales: string[], hasDay: boolean): Writer<Date> {
  const width = token.length;
  const style = width > 3 ? 'long' : 'short';
  const number =
    (read: (date: Date) => number): Writer<Date> =>
    (date) =>
      pad(read(date), Math.min(width, 2));
  const fraction: Writer<Date> = (date) => pad(date.getMilliseconds(), 3).padEnd(width, '0').slice(0, width);
  switch (token[0]) {
    case 'y':
      return (date) => pad(width > 2 ? date.getFullYear() : date.getFullYear() % 100, width);
    case 'M':
      // Beside a day, many languages inflect the month.
      return width > 2
        ? partWriter(locales, 'month', { month: style, day: hasDay ? 'numeric' : undefined })
        : number((date) => date.getMonth() + 1);
    case 'd':
      return width > 2
        ? partWriter(locales, 'weekday', { weekday: style })
        : number((date) => date.getDate());
    case 'H':
      return number((date) => date.getHours());
    case 'h':
      return number((date) => date.getHours() % 12 || 12);
    case 'm':
      return number((date) => date.getMinutes());
    case 's':
      return number((date) => date.getSeconds());
    case 'f':
      return fraction;
    case 'F':
      return (date) => fraction(date).replace(/0+$/, '');
    case 't': {
      const period = partWriter(locales, 'dayPeriod', { hour: 'numeric', hour12: true });
      return (date) => period(date).slice(0, width > 1 ? undefined : 1);
    }
    case 'z':
    case 'K':
      return (date) => offsetOf(date, token === 'K' ? 3 : width);
    default:
      return () => (token === '%' ? '' : literalOf(token));
  }
}

function joined(writers: Writer<Date>[], separator: string): Writer<Date> {
  return (date) => writers.map((write) => write(date)).join(separator);
}

/** The culture's short date, but with the whole year. */
function shortDateWriter(locales: string[]): Writer<Date> {
  const short = new Intl.DateTimeFormat(locales, { dateStyle: 'short' }).formatToParts(new Date(2001, 0, 1));
  const width = (type: string): 'numeric' | '2-digit' =>
    short.some((part) => part.type === type && part.value.length > 1) ? '2-digit' : 'numeric';
  return new Intl.DateTimeFormat(locales, { year: 'numeric', month: width('month'), day: width('day') })
    .format;
}

/** Compiles a standard pattern (one letter) or a custom one. */
export function dateWriter(pattern: string, locales: string[]): Writer<Date> {
  if (pattern.length > 1) {
    const tokens: string[] = pattern.match(TOKEN) ?? [];
    const hasDay = tokens.includes('d') || tokens.includes('dd');
    return joined(
      tokens.map((token) => tokenWriter(token, locales, hasDay)),
      '',
    );
  }
  if (STANDARD[pattern]) return new Intl.DateTimeFormat(locales, STANDARD[pattern]).format;
  if (COMBINED[pattern])
    return joined(
      [...COMBINED[pattern]].map((part) => dateWriter(part, locales)),
      ' ',
    );
  switch (pattern) {
    case '':
    case 'd':
      return shortDateWriter(locales);
    case 's':
      return dateWriter('yyyy-MM-ddTHH:mm:ss', locales);
    case 'o':
      return dateWriter('yyyy-MM-ddTHH:mm:ss.fffffffK', locales);
    case 'r':
      return (date) => date.toUTCString();
    case 'u':
      return (date) => date.toISOString().replace('T', ' ').replace(/\.\d+/, '');
    default:
      throw new DataboundError('bad-format', `"${pattern}" is not a date format. Try d, D, g or yyyy-MM-dd.`);
  }
}
