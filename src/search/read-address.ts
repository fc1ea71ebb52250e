import { readBound, type SearchRange } from './range.js';

/** What decides which results are on show. */
export interface SearchState {
  query: string;
  pageIndex: number;
  /** The values chosen, by field. */
  filters: ReadonlyMap<string, readonly string[]>;
  /** The ranges chosen, by field. */
  ranges: ReadonlyMap<string, SearchRange>;
}

// People bookmark these addresses, so every later release must read them as this one does.
export const FILTER_PREFIX = 'f.';
export const RANGE_ENDS = ['min', 'max'] as const;

/** No service goes deeper, and an offset this far in is still a whole number to all of them. */
const DEEPEST_PAGE = 1_000_000;

/** The nearest page index that can exist. */
export function toPageIndex(index: unknown): number {
  return Math.min(Math.max(Math.trunc(Number(index)) || 0, 0), DEEPEST_PAGE - 1);
}

/** Which end of a range a parameter gives. With any value but a number or a date, it is the page's own. */
export function rangeEndOf(name: string, value: string): keyof SearchRange | undefined {
  return RANGE_ENDS.find((end) => name.startsWith(`${end}.`) && readBound(value) !== undefined);
}

/** Reads `?q=text&p=2&f.field=value&min.field=1&max.field=9`. Any query string means something. */
export function readAddress(search: string): SearchState {
  const params = new URLSearchParams(search);
  const filters = new Map<string, string[]>();
  const ranges = new Map<string, SearchRange>();
  for (const [name, value] of params) {
    if (name.startsWith(FILTER_PREFIX))
      filters.set(name.slice(FILTER_PREFIX.length), [...new Set(params.getAll(name))]);
    const end = rangeEndOf(name, value);
    if (!end) continue;
    const field = name.slice(`${end}.`.length);
    ranges.set(field, { [end]: value, ...ranges.get(field) });
  }
  return {
    query: params.get('q') ?? '',
    pageIndex: toPageIndex(Number(params.get('p')) - 1),
    filters,
    ranges,
  };
}
