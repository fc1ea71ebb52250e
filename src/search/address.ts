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
const FILTER_PREFIX = 'f.';
const OWN_NAME = /^(q$|p$|f\.)/;
const RANGE_ENDS = ['min', 'max'] as const;

/** No service goes deeper, and an offset this far in is still a whole number to all of them. */
const DEEPEST_PAGE = 1_000_000;

/** The nearest page index that can exist. */
export function toPageIndex(index: unknown): number {
  return Math.min(Math.max(Math.trunc(Number(index)) || 0, 0), DEEPEST_PAGE - 1);
}

/** Which end of a range a parameter gives. With any value but a number or a date, it is the page's own. */
function rangeEndOf(name: string, value: string): keyof SearchRange | undefined {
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

/** A state as a query string. Equal states give equal text. */
export function stateToText({ query, pageIndex, filters, ranges = new Map() }: SearchState): string {
  const params = new URLSearchParams();
  if (query) params.set('q', query);
  if (query && pageIndex) params.set('p', String(pageIndex + 1));
  for (const field of [...filters.keys()].sort())
    for (const value of filters.get(field)!.toSorted()) params.append(FILTER_PREFIX + field, value);
  for (const field of [...ranges.keys()].sort()) {
    for (const end of RANGE_ENDS) {
      const value = ranges.get(field)![end] ?? '';
      if (readBound(value) !== undefined) params.set(`${end}.${field}`, value);
    }
  }
  return String(params);
}

function isOwnPair(pair: string): boolean {
  return [...new URLSearchParams(`&${pair}`)].some(
    ([name, value]) => OWN_NAME.test(name) || rangeEndOf(name, value),
  );
}

/** The address with this state in it. The page's other parameters stay as they were spelled. */
export function writeAddress(address: string, state: SearchState): string {
  const url = new URL(address);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !isOwnPair(pair));
  const search = [...others, stateToText(state)].filter(Boolean).join('&');
  url.search = search && `?${search}`;
  return url.href;
}
