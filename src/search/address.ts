// Writes a search into an address. Reading is apart, since only that is needed before the first search.
import { readBound } from './range.js';
import { FILTER_PREFIX, RANGE_ENDS, rangeEndOf, type SearchState } from './read-address.js';

export { readAddress, toPageIndex, type SearchState } from './read-address.js';

const OWN_NAME = /^(q$|p$|f\.)/;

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

/**
 * Adds a history entry. Turbo puts a page back only for an entry that has its mark, so that is handed on.
 * The rest of the state is a router's, and is about one entry alone.
 */
export function pushAddress(address: string): void {
  const turbo: unknown = history.state?.turbo;
  history.pushState(turbo ? { turbo } : null, '', address);
}
