import { DataboundError } from '../../../core/errors.js';
import { encodeUrlPart, toText } from '../../../core/text.js';
import { isEmpty, type Fields } from '../../../core/values.js';
import type { SortKey } from '../../data-source.js';

export type Pair = readonly [name: string, value: unknown];

/** OData's `$` stays as it is, since not every server decodes names. */
const encodePair = ([name, value]: Pair): string =>
  `${encodeUrlPart(name).replaceAll('%24', '$')}=${encodeUrlPart(value)}`;

function split(url: string): { path: string; pairs: string[] } {
  const [path, query = ''] = url.split('#')[0]!.split(/\?(.*)/s);
  return { path: path!, pairs: query.split('&').filter(Boolean) };
}

const join = (path: string, pairs: string[]): string => (pairs.length ? `${path}?${pairs.join('&')}` : path);

export function paramsOf(url: string): URLSearchParams {
  return new URLSearchParams(split(url).pairs.join('&'));
}

/** Adds pairs to those that the URL has. */
export function withPairs(url: string, added: readonly Pair[]): string {
  const { path, pairs } = split(url);
  return join(path, [...pairs, ...added.map(encodePair)]);
}

/** Sets parameters. An order in `src` is only the default, and servers refuse an option that is given twice. */
export function withParams(url: string, params: Fields): string {
  const given = Object.entries(params).flatMap(([name, values]) =>
    [values].flat().flatMap((value): Pair[] => (isEmpty(value) ? [] : [[name, value]])),
  );
  const { path, pairs } = split(url);
  const kept = pairs.filter((pair) => !given.some(([name]) => new URLSearchParams(pair).has(name)));
  return join(path, [...kept, ...given.map(encodePair)]);
}

/**
 * Adds a visitor's conditions, for a server that takes a repeated name to mean "or", or reads only the
 * last. A condition in `src` is the author's, and a visitor must not be able to widen it.
 */
export function withConditions(url: string, conditions: readonly Pair[]): string {
  const fixed = paramsOf(url);
  for (const [name, value] of fixed) {
    const asked = conditions.filter(([other]) => other === name);
    if (asked.length && !asked.some(([, other]) => toText(other) === value))
      throw new DataboundError(
        'unsupported-query',
        `src sets "${name}" already, so a visitor's search or filter cannot. Remove one of the two.`,
      );
  }
  return withPairs(
    url,
    conditions.filter(([name]) => !fixed.has(name)),
  );
}

/** `-price,name` */
export function signedSort(sortKeys: readonly SortKey[]): string {
  return sortKeys.map(({ field, descending }) => (descending ? `-${field}` : field)).join();
}

/**
 * The terms of a visitor's order, and after them those of the order in `src`. A database may give
 * records that tie in another order for each page, and so repeat some and skip others.
 */
export function withTieBreaks(visitors: readonly string[], authors: readonly string[]): string[] {
  const fieldIn = (term: string): string => term.replace(/^-|[.,](asc|desc|nullsfirst|nullslast)\b/gi, '');
  const sorted = new Set(visitors.map(fieldIn));
  return sorted.size ? [...visitors, ...authors.filter((term) => !sorted.has(fieldIn(term)))] : [];
}

/** The same, for an order that is one parameter with commas. */
export function orderParam(url: string, name: string, visitors: string): string {
  const termsIn = (order: string | null): string[] => (order ? order.split(',') : []);
  return withTieBreaks(termsIn(visitors), termsIn(paramsOf(url).get(name))).join();
}

export function toCount(value: unknown): number | undefined {
  return /^\d+$/.test(toText(value)) ? Number(value) : undefined;
}

export function totalInHeaders(headers: Headers): number | undefined {
  return toCount(headers.get('x-total-count') ?? headers.get('content-range')?.split('/')[1]);
}
