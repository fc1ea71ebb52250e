// A list's view in the address. People bookmark these, so every later release must read them as this one does.
import { toText } from '../../core/text.js';
import type { FieldFilter, Filters } from '../../data/data-source.js';
import { parseSort, sortToText } from '../../data/view/sort.js';
import { readAddress, stateToText } from '../../search/address.js';
import { choiceKeysOf, toBound } from '../query/filters.js';

/** All that a visitor has asked of a list. */
export interface VisitorView {
  query: string;
  filters: Filters;
  sort: string;
  pageIndex: number;
  pageSize: number;
  /** The key of the selected record, or `''`. */
  key: string;
}

const OWN_NAME = /^((q|p|sort|size|key)$|(f|min|max|has)\.)/;
const CONTAINS_PREFIX = 'has.';
/** A filter with no field says that there are none, on a page that starts with some. */
const NO_FILTERS = 'f.';
/** Nobody types this much, and each word of a query costs a pass over the records. */
const LONGEST_TEXT = 1000;

/** The list's own parameters, without their prefix. */
export function ownParams(search: string, prefix: string): URLSearchParams {
  const pairs = [...new URLSearchParams(search)].filter(([name]) => isOwn(name, prefix));
  return new URLSearchParams(pairs.map(([name, value]) => [name.slice(prefix.length), value]));
}

function isOwn(name: string, prefix: string): boolean {
  return name.startsWith(prefix) && OWN_NAME.test(name.slice(prefix.length));
}

function filtersIn(params: URLSearchParams): Filters | undefined {
  const { filters: chosen, ranges } = readAddress(`?${params}`);
  const filters = new Map<string, FieldFilter>();
  const add = (field: string, part: keyof FieldFilter, value: unknown): void => {
    if (field && value !== undefined) filters.set(field, { ...filters.get(field), [part]: value });
  };
  for (const [field, values] of chosen) add(field, 'values', values);
  for (const [field, { min, max }] of ranges) {
    add(field, 'min', toBound(min));
    add(field, 'max', toBound(max));
  }
  for (const [name, value] of params)
    if (name.startsWith(CONTAINS_PREFIX) && value) add(name.slice(CONTAINS_PREFIX.length), 'contains', value);
  return filters.size || params.has(NO_FILTERS) ? Object.fromEntries(filters) : undefined;
}

/** The parts of a view that an address gives. Whatever makes no sense is left out. */
export function readView(own: URLSearchParams): Partial<VisitorView> {
  const params = new URLSearchParams([...own].filter(([, value]) => value.length <= LONGEST_TEXT));
  const wholeNumber = (name: string): number | undefined =>
    /^[1-9]\d{0,5}$/.test(params.get(name) ?? '') ? Number(params.get(name)) : undefined;
  const page = wholeNumber('p');
  const sort = params.get('sort');
  const view = {
    query: params.get('q'),
    filters: filtersIn(params),
    sort: sort && sortToText(parseSort(sort)),
    pageIndex: page && page - 1,
    pageSize: wholeNumber('size'),
    key: params.get('key'),
  };
  return Object.fromEntries(Object.entries(view).filter(([, part]) => part !== undefined && part !== null));
}

function filterParams(filters: Filters): [string, string][] {
  const entries = Object.entries(filters);
  const text = stateToText({
    query: '',
    pageIndex: 0,
    filters: new Map(
      entries.map(([field, { values = [] }]) => [field, [...new Set(values.flatMap(choiceKeysOf))]]),
    ),
    ranges: new Map(entries.map(([field, { min, max }]) => [field, { min: toText(min), max: toText(max) }])),
  });
  const params = new URLSearchParams(text);
  for (const field of Object.keys(filters).sort())
    if (filters[field]!.contains) params.set(CONTAINS_PREFIX + field, filters[field]!.contains);
  return params.size ? [...params] : [[NO_FILTERS, '']];
}

/** The parts of a view that are given, as parameters. Equal views give equal text. */
export function writeView({
  query,
  filters,
  sort,
  pageIndex,
  pageSize,
  key,
}: Partial<VisitorView>): URLSearchParams {
  const pairs = [
    ['q', query],
    ['p', pageIndex === undefined ? undefined : pageIndex + 1],
    ...(filters ? filterParams(filters) : []),
    [
      'sort',
      sort &&
        parseSort(sort)
          .map((part) => sortToText([part]))
          .join(),
    ],
    ['size', pageSize],
    ['key', key],
  ];
  return new URLSearchParams(
    pairs.filter(([, value]) => value !== undefined).map((pair) => pair.map(String)),
  );
}

/** The address with these parameters as the list's own. The page's others stay as they were spelled. */
export function withOwnParams(address: string, prefix: string, own: URLSearchParams): string {
  const url = new URL(address);
  const isOthers = (pair: string): boolean =>
    ![...new URLSearchParams(`&${pair}`).keys()].some((name) => isOwn(name, prefix));
  const prefixed = new URLSearchParams([...own].map(([name, value]) => [prefix + name, value]));
  const search = [...url.search.slice(1).split('&').filter(isOthers), String(prefixed)]
    .filter(Boolean)
    .join('&');
  url.search = search && `?${search}`;
  return url.href;
}
