import { toDate } from '../../core/iso-dates.js';
import { toText } from '../../core/text.js';
import { isEmpty } from '../../core/values.js';
import type { DistinctValues } from './distinct-values.js';
import { fold } from './fold.js';
import { TextColumn, type Matches, type Needle } from './text-column.js';

export type Show = (value: unknown) => unknown;

type Kind = 'numbers' | 'dates' | 'other';

/** Between them, these show every sign, name and separator that a format has for its kind. */
const SAMPLES = {
  numbers: (): unknown[] => [0, 1234567, 0xabcdef, -1234567.891, 1.25e-7, 1.25e21],
  // Steps of 15 days and 13 hours meet every month, every weekday and both halves of the day.
  dates: (): unknown[] =>
    Array.from({ length: 24 }, (_, at) => new Date(2024, 0, 1 + at * 15, at * 13, 7, 9)),
};

/** What stored dates may have beyond the samples. */
const ISO_SIGNS = '.+Z';
const ISO_SHAPE = /^\d{4}-[-\d:.+TZ ]+$/;

/** In another time zone, these days may be in another year. */
const TURN_OF_YEAR = /-(12-31|01-01)[t ]/g;

const isNumber = (value: unknown): boolean => typeof value === 'number' || isEmpty(value);
const looksLikeDate = (value: unknown): boolean =>
  typeof value === 'string' ? !value || ISO_SHAPE.test(value) : value instanceof Date || isEmpty(value);

function kindOf(values: readonly unknown[]): Kind {
  if (values.every(isNumber)) return 'numbers';
  return toDate(values.find(Boolean)) && values.every(looksLikeDate) ? 'dates' : 'other';
}

/** Matches the stored text of every number that a format could show with these digits in it. */
function digitSieve(shown: string): RegExp {
  // A format may move the point, pad with zeros and round the last digit. The digits between stay.
  const kept = shown.replace(/\D/g, '').replace(/^0+|[1-9]0*$/g, '');
  return new RegExp(kept.split('').join('\\.?') || '\\d', 'g');
}

/**
 * Finds words in one field of a view, as stored and as shown. Formatting every number or date would
 * take far longer than the search, so it first rules out the words and values that cannot match.
 */
export class SearchedColumn {
  readonly #distinct: DistinctValues;
  readonly #show: Show | undefined;
  readonly #kind: Kind;
  /** The samples of the column's kind, as stored and as shown. */
  readonly #samples: { stored: string; shown: string };
  readonly #shownTexts = new Map<unknown, string>();
  #storedTexts?: TextColumn;

  constructor(distinct: DistinctValues, show: Show | undefined) {
    const { values } = (this.#distinct = distinct);
    const kind = (this.#kind = kindOf(values));
    const samples = kind === 'other' ? [] : SAMPLES[kind]();
    const changesText = (value: unknown): boolean => toText(show!(value)) !== toText(value);
    const examples = kind === 'other' ? firstOfEachType(values) : samples;
    this.#show = show && examples.some(changesText) ? show : undefined;
    this.#samples = {
      stored: fold(toText([...samples, ISO_SIGNS])),
      shown: fold(toText(samples.map((sample) => show?.(sample)))),
    };
  }

  /** Does ahead of time what the first search would have to. */
  prepare(): void {
    void this.#stored;
  }

  /** The quick half, which runs for all columns first and so leaves fewer records to the other. */
  markStored(needle: Needle, matches: Matches): void {
    if (this.#canHold(needle, this.#samples.stored))
      this.#distinct.mark(matches, (marks) => this.#stored.mark(needle.pattern, marks));
  }

  markShown(needle: Needle, matches: Matches): void {
    if (!this.#show || !this.#canHold(needle, this.#samples.shown)) return;
    const { values } = this.#distinct;
    const sieve = this.#sieveFor(needle);
    const candidates = new Uint8Array(values.length);
    if (sieve) this.#stored.mark(sieve, candidates);
    else candidates.fill(1);
    this.#distinct.mark(matches, (marks) => {
      for (let at = candidates.indexOf(1); at >= 0; at = candidates.indexOf(1, at + 1))
        marks[at] ||= Number(needle.isIn(this.#shownText(values[at])));
    });
  }

  get #stored(): TextColumn {
    return (this.#storedTexts ??= new TextColumn(this.#distinct.values));
  }

  #shownText(value: unknown): string {
    let text = this.#shownTexts.get(value);
    if (text === undefined) this.#shownTexts.set(value, (text = fold(toText(this.#show!(value)))));
    return text;
  }

  /** Whether all that the word has beside its digits is in the samples. */
  #canHold({ text }: Needle, samples: string): boolean {
    if (this.#kind === 'other') return true;
    // A date has whole names in it, and a number any order of its few signs.
    const parts = text.match(this.#kind === 'dates' ? /[^\p{Nd}\s]+/gu : /[^\p{Nd}\s]/gu) ?? [];
    return parts.every((part) => samples.includes(part));
  }

  /** Matches the stored text of every value whose shown text may have the word, and of few others. */
  #sieveFor({ text }: Needle): RegExp | undefined {
    if (this.#kind === 'numbers' && /^\D*\d[\d.,\s]*\D*$/.test(text) && this.#keepsDigits())
      return digitSieve(text);
    // The stored text has the year, and has been searched.
    const isYear = this.#kind === 'dates' && /^\d{3,}$/.test(text) && this.#hasOnlyYearsAsLongNumbers();
    return isYear ? TURN_OF_YEAR : undefined;
  }

  /** An exponent, hexadecimal or a digit in the pattern itself shows digits that the number does not have. */
  #keepsDigits(): boolean {
    return SAMPLES.numbers().every((sample) => digitSieve(this.#shownText(sample)).test(`${sample}`));
  }

  #hasOnlyYearsAsLongNumbers(): boolean {
    return !/\d{3}/.test(this.#samples.shown.replace(/(?<!\d)202[45](?!\d)/g, ''));
  }
}

/** A few values that stand for the rest: the first that is not empty, of each type. */
function firstOfEachType(values: readonly unknown[]): unknown[] {
  const text = values.find((value) => value && typeof value === 'string');
  const other = values.find((value) => typeof value !== 'string' && !isEmpty(value));
  return [text, other].filter((value) => value !== undefined);
}
