// What a visitor has chosen for a grid's columns, and how that is stored. Format: docs/compatibility.md.
import { isPlainObject } from '../../../core/values.js';
import type { NamedColumn } from './column-order.js';

const VERSION = 1;
const KEY_PREFIX = 'databound-columns:';

/** In pixels. A narrower column could not be found again, and a wider one is a fault. */
export const MIN_WIDTH = 48;
export const MAX_WIDTH = 2000;

/** Columns go by their ids. An id that no column has does no harm, and a column that is not named stays as declared. */
export interface ColumnChoices {
  order: readonly string[];
  hidden: readonly string[];
  widths: ReadonlyMap<string, number>;
}

export const NO_CHOICES: ColumnChoices = { order: [], hidden: [], widths: new Map() };

export const hasChoices = ({ order, hidden, widths }: ColumnChoices): boolean =>
  order.length + hidden.length + widths.size > 0;

const textsIn = (value: unknown): string[] =>
  Array.isArray(value) ? [...new Set(value.filter((entry) => typeof entry === 'string'))] : [];

const isWidth = (entry: [string, unknown]): entry is [string, number] =>
  typeof entry[1] === 'number' && entry[1] > 0 && entry[1] <= MAX_WIDTH;

export function loadChoices(name: string): ColumnChoices {
  try {
    const stored: unknown = name && JSON.parse(localStorage.getItem(KEY_PREFIX + name) ?? 'null');
    if (!isPlainObject(stored) || stored.version !== VERSION) return NO_CHOICES;
    const widths = isPlainObject(stored.widths) ? Object.entries(stored.widths).filter(isWidth) : [];
    return { order: textsIn(stored.order), hidden: textsIn(stored.hidden), widths: new Map(widths) };
  } catch {
    // Storage is blocked, or holds something else.
    return NO_CHOICES;
  }
}

export function saveChoices(name: string, choices: ColumnChoices): void {
  if (!name) return;
  const { order, hidden, widths } = choices;
  try {
    const stored = { version: VERSION, order, hidden, widths: Object.fromEntries(widths) };
    if (hasChoices(choices)) localStorage.setItem(KEY_PREFIX + name, JSON.stringify(stored));
    else localStorage.removeItem(KEY_PREFIX + name);
  } catch {
    // Storage is full or blocked, so the choices last as long as the page.
  }
}

/** What the controls for the columns see of them. */
export interface Chooser {
  readonly ordered: readonly NamedColumn[];
  readonly shown: readonly NamedColumn[];
  readonly choices: ColumnChoices;
  readonly canRearrange: boolean;
  choose(changes: Partial<ColumnChoices>): void;
}
