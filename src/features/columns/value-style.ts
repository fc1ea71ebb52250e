import { defineMessages } from '../../core/messages.js';
import { toText } from '../../core/text.js';
import { isEmpty, memoize } from '../../core/values.js';
import { isNumberType } from '../../descriptors/fields.js';
import { typeOfValue } from '../../descriptors/infer.js';
import type { FieldType } from '../../descriptors/types.js';
import { BUILT_IN_FUNCTIONS } from '../../expression/functions.js';
import type { Scope } from '../../expression/scope.js';
import { toDecimal } from '../../format/format.js';
import { localesOf } from '../../format/intl.js';

const text = defineMessages({ yes: 'Yes', no: 'No' });

const DATE_PATTERNS: Partial<Record<FieldType, string>> = { date: 'd', datetime: 'g' };
/** Whole numbers up to this may be years, and read well enough with no separator if they are not. */
const LAST_YEAR = 2200;
const MOST_PADDED_PLACES = 4;
/** Enough for any measurement, and too few for the binary noise in `0.1 + 0.2`. */
const MOST_PLACES = 9;
const TINY = 1e-6;
/** Text up to this length stays on one line. Longer text widens its column until it fills about ten lines. */
const UNWRAPPED_LENGTH = 18;
const LINES_OF_LONG_TEXT = 10;
const WIDEST = 60;

export const callFunction = (name: string, scope: Scope, ...args: unknown[]): unknown =>
  BUILT_IN_FUNCTIONS[name]!(scope, ...(args as never[]));

const placesOf = (value: number): number =>
  Number.isInteger(value) ? 0 : (String(Number(value.toFixed(MOST_PLACES))).split('.')[1]?.length ?? 0);

/** What is declared about a column's values. */
export interface Hints {
  type?: FieldType;
  format?: string;
  /** Its numbers name things, and are not amounts. */
  isIdentifier: boolean;
}

/**
 * How one column's values are shown. Cells ask it as they are filled, so it can learn from new
 * records without any template being made again.
 */
export class ValueStyle {
  /** Whether the values are amounts. It is not known while all of them are empty. */
  isAmount?: boolean;
  /** How often `isAmount` has changed after it was known. Cells are aligned when they are made. */
  alignmentChanges = 0;
  /** How many characters wide the column should be before its text wraps. */
  width = 0;
  #pattern?: string;
  #places = 0;
  #isGrouped = false;
  #amountWriter = this.#createAmountWriter();

  /**
   * @param addsUp The values are one more page of the same list.
   * @returns Whether the same value may now read differently.
   */
  learn(values: readonly unknown[], { type, format, isIdentifier }: Hints, addsUp: boolean): boolean {
    const summary = (): string => [this.isAmount, this.#pattern, this.#places, this.#isGrouped].join();
    const before = summary();
    const present = values.filter((value) => !isEmpty(value));
    const known = type ?? typeOfValue(present[0]);
    if (known) {
      // A format says that numbers are amounts, even those that come as text.
      const readsAsNumbers = (): boolean =>
        present.length ? present.every(toDecimal) : Boolean(this.isAmount);
      const isAmount = format
        ? isNumberType(known) || readsAsNumbers()
        : isNumberType(known) && !isIdentifier;
      if (this.isAmount === !isAmount) this.alignmentChanges++;
      this.isAmount = isAmount;
    }
    this.#pattern = format || (known && DATE_PATTERNS[known]);
    if (!addsUp && present.length) [this.#places, this.#isGrouped, this.width] = [0, false, 0];
    for (const value of present) this.#measure(value);
    if (summary() === before) return false;
    this.#amountWriter = this.#createAmountWriter();
    return true;
  }

  /** The value as a cell shows it. Anything that needs no formatting comes back as it is. */
  show(value: unknown, scope: Scope): unknown {
    if (this.#pattern) return callFunction('format', scope, value, this.#pattern);
    if (typeof value === 'boolean') return text(scope.list.environment.culture, value ? 'yes' : 'no');
    if (typeof value !== 'number' || !this.isAmount) return value;
    if (isEmpty(value)) return '';
    // So few places would show a tiny number as zero.
    if (value && Math.abs(value) < TINY) return value;
    return this.#amountWriter(scope.list.environment.culture ?? '')(value);
  }

  #measure(value: unknown): void {
    if (typeof value === 'number') {
      const places = placesOf(value);
      this.#places = Math.max(this.#places, Math.min(places, MOST_PADDED_PLACES));
      this.#isGrouped ||= places > 0 || Math.abs(value) > LAST_YEAR;
    } else {
      const { length } = toText(value);
      this.width = Math.max(
        this.width,
        Math.round(Math.min(length, UNWRAPPED_LENGTH + length / LINES_OF_LONG_TEXT, WIDEST)),
      );
    }
  }

  #createAmountWriter(): (culture: string) => (value: number) => string {
    return memoize(
      (culture) =>
        new Intl.NumberFormat(localesOf(culture), {
          minimumFractionDigits: this.#places,
          maximumFractionDigits: MOST_PLACES,
          useGrouping: this.#isGrouped && 'auto',
          signDisplay: 'negative',
        }).format,
    );
  }
}
