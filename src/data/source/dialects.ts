import { DataboundError } from '../../core/errors.js';
import { encodeUrlPart, toText } from '../../core/text.js';
import { isEmpty, isObject, type Fields } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import type { SortKey } from '../data-source.js';
import type { LoadedFile } from '../load-records.js';
import type { ReadResult } from '../readers/types.js';
import { fillUrl } from '../url-template.js';
import { sortToText } from '../view/sort.js';
import type { Origin } from './settings.js';

export interface Window {
  start: number;
  count: number;
  sortKeys: readonly SortKey[];
}

export interface ServerPage extends ReadResult {
  total?: number;
  /** The position of the first record, where a server that counts in pages began before the one asked for. */
  start?: number;
}

export type Load = (url: string, wanted?: number) => Promise<LoadedFile>;

/** Asks one kind of server for one page. */
export type Dialect = (window: Window, load: Load) => Promise<ServerPage>;

export const DIALECTS = ['odata', 'json-server'];

function withQuery(url: string, query: Fields): string {
  const [address] = url.split('#') as [string];
  const [path, own = ''] = address.split(/\?(.*)/s);
  const given = Object.entries(query).filter(([, value]) => !isEmpty(value));
  // An order in `src` is the default, and servers refuse an option that is given twice.
  const kept = own
    .split('&')
    .filter((pair) => pair && !given.some(([name]) => new URLSearchParams(pair).has(name)));
  return `${path}?${[...kept, ...given.map(([name, value]) => `${name}=${encodeUrlPart(value)}`)].join('&')}`;
}

function toCount(value: unknown): number | undefined {
  return /^\d+$/.test(toText(value)) ? Number(value) : undefined;
}

export function totalInHeaders(headers: Headers): number | undefined {
  return toCount(headers.get('x-total-count') ?? headers.get('content-range')?.split('/')[1]);
}

function odata({ url, member }: Origin): Dialect {
  return async ({ start, count, sortKeys }, load) => {
    const $orderby = sortKeys
      .map(({ field, descending }) => field.replaceAll('.', '/') + (descending ? ' desc' : ''))
      .join();
    const file = await load(withQuery(url!, { $top: count, $skip: start, $orderby, $count: true }), count);
    const body = isObject(file.json) ? file.json : {};
    return {
      ...file.list(member || ('value' in body ? 'value' : '')),
      total: toCount(body['@odata.count'] ?? body['@count']),
    };
  };
}

/** The two versions spell paging and order differently, so the first reply decides which this is. */
function jsonServer({ url, member }: Origin): Dialect {
  let version: 0 | 1 | undefined;
  return async ({ start, count, sortKeys }, load) => {
    const index = Math.floor(start / count);
    const place = { start: index * count };
    if (version !== 1) {
      const _sort = sortKeys.map(({ field }) => field).join();
      const _order = sortKeys.map(({ descending }) => (descending ? 'desc' : 'asc')).join();
      const file = await load(withQuery(url!, { _page: index + 1, _limit: count, _sort, _order }));
      const total = totalInHeaders(file.headers);
      if (total !== undefined || version === 0) {
        version = 0;
        return { ...file.list(member), ...place, total };
      }
    }
    const _sort = sortKeys.map(({ field, descending }) => (descending ? `-${field}` : field)).join();
    const file = await load(withQuery(url!, { _page: index + 1, _per_page: count, _sort }));
    const total = toCount(getProperty(file.json, 'items'));
    if (total === undefined) {
      throw new DataboundError(
        'wrong-dialect',
        `${url} does not page as json-server does: it sent neither X-Total-Count nor "items". Expose that header, or use page-url.`,
      );
    }
    version = 1;
    // It answers a page past the end with the last page.
    return place.start < total ? { ...file.list('data'), ...place, total } : { records: [], total };
  };
}

function urlTemplate({ pageUrl, params, member, totalField }: Origin): Dialect {
  const has = (name: string): boolean => pageUrl.includes(`{${name}}`);
  if (!has('start') && !has('page'))
    throw new DataboundError(
      'bad-page-url',
      'page-url does not say which page is wanted. Put {start} or {page} in it.',
    );
  return async ({ start, count, sortKeys }, load) => {
    const [first] = sortKeys;
    if (first && !has('sort') && !has('sort-field'))
      throw new DataboundError(
        'bad-page-url',
        'the server cannot be told to sort. Put {sort} or {sort-field} in page-url.',
      );
    const index = Math.floor(start / count);
    const url = fillUrl(pageUrl, {
      ...params,
      start,
      count,
      page: index + 1,
      sort: sortToText(sortKeys),
      'sort-field': first?.field ?? '',
      'sort-direction': first?.descending ? 'desc' : 'asc',
    });
    if (!url) return { records: null };
    const file = await load(url);
    const total = totalField
      ? toCount(
          getProperty(file.json, totalField) ?? (/^[\w-]+$/.test(totalField) && file.headers.get(totalField)),
        )
      : totalInHeaders(file.headers);
    if (totalField && total === undefined) {
      throw new DataboundError(
        'unknown-total-field',
        `total-field="${totalField}" is not a count in the reply from ${url}. Give the path to the number of records, or the name of its header.`,
      );
    }
    return { ...file.list(member), total, start: has('start') ? start : index * count };
  };
}

export function dialectFor(origin: Origin): Dialect {
  if (origin.pageUrl) return urlTemplate(origin);
  return origin.dialect === 'odata' ? odata(origin) : jsonServer(origin);
}
