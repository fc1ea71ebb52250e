/** What decides which results are on show. */
export interface SearchState {
  query: string;
  pageIndex: number;
  /** The values chosen, by field. */
  filters: ReadonlyMap<string, readonly string[]>;
}

// People bookmark these addresses, so every later release must read them as this one does.
const FILTER_PREFIX = 'f.';
const OWN_NAME = /^(q$|p$|f\.)/;

/** No service goes deeper, and an offset this far in is still a whole number to all of them. */
const DEEPEST_PAGE = 1_000_000;

/** The nearest page index that can exist. */
export function toPageIndex(index: unknown): number {
  return Math.min(Math.max(Math.trunc(Number(index)) || 0, 0), DEEPEST_PAGE - 1);
}

/** Reads `?q=text&p=2&f.field=value`. Any query string means something. */
export function readAddress(search: string): SearchState {
  const params = new URLSearchParams(search);
  const filters = new Map<string, string[]>();
  for (const name of params.keys()) {
    if (name.startsWith(FILTER_PREFIX))
      filters.set(name.slice(FILTER_PREFIX.length), [...new Set(params.getAll(name))]);
  }
  return { query: params.get('q') ?? '', pageIndex: toPageIndex(Number(params.get('p')) - 1), filters };
}

/** A state as a query string. Equal states give equal text. */
export function stateToText({ query, pageIndex, filters }: SearchState): string {
  const params = new URLSearchParams();
  if (query) params.set('q', query);
  if (query && pageIndex) params.set('p', String(pageIndex + 1));
  for (const field of [...filters.keys()].sort())
    for (const value of filters.get(field)!.toSorted()) params.append(FILTER_PREFIX + field, value);
  return String(params);
}

/** The address with this state in it. The page's other parameters stay as they were spelled. */
export function writeAddress(address: string, state: SearchState): string {
  const url = new URL(address);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !OWN_NAME.test([...new URLSearchParams(`&${pair}`).keys()].join()));
  const search = [...others, stateToText(state)].filter(Boolean).join('&');
  url.search = search && `?${search}`;
  return url.href;
}
