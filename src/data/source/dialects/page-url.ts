// The dialect that an author writes in markup, as a URL with placeholders.
import { DataboundError } from '../../../core/errors.js';
import { encodeUrlPart } from '../../../core/text.js';
import { isEmpty, type Fields } from '../../../core/values.js';
import { getProperty, looseName } from '../../../descriptors/read.js';
import { fillUrl } from '../../url-template.js';
import { sortToText } from '../../view/sort.js';
import { signedSort, toCount, totalInHeaders } from './query-string.js';
import type { Dialect, PageRequest, ServerReply } from './types.js';

export interface PageUrlSettings {
  /** Empty for a list that is paged by its next links alone. */
  pageUrl: string;
  params?: Fields;
  totalField: string;
  followNext: boolean;
}

/** The placeholders whose pair is left out while they are empty. */
const OPTIONAL = /\{(query|signed-sort|(?:f|min|max|has)\.[^{}]+)\}/g;

const fault = (message: string): DataboundError => new DataboundError('bad-page-url', message);

/** The values for the optional placeholders that the request needs, by the placeholder's name. */
function askedFor({ query, filters }: PageRequest): Map<string, readonly unknown[]> {
  const asked = new Map<string, readonly unknown[]>(query ? [['query', [query]]] : []);
  for (const [field, { values, min, max, contains }] of Object.entries(filters)) {
    if (values?.some(isEmpty)) throw fault(`page-url has no way to ask for records with no "${field}".`);
    if (values?.length) asked.set(`f.${field}`, values);
    for (const [kind, value] of Object.entries({ min, max, has: contains }))
      if (!isEmpty(value)) asked.set(`${kind}.${field}`, [value]);
  }
  return asked;
}

/** Fills the optional placeholders. A pair is repeated for each value of a filter. */
function fillOptional(template: string, valuesOf: (name: string) => readonly unknown[] | undefined): string {
  const fill = (text: string, pick: (values: readonly unknown[]) => unknown): string =>
    text.replace(OPTIONAL, (placeholder, name: string) => {
      const values = valuesOf(name);
      return values ? encodeUrlPart(pick(values)) : placeholder;
    });
  const [path, query] = template.split(/\?(.*)/s) as [string, string?];
  if (path.match(OPTIONAL)?.some((placeholder) => valuesOf(placeholder.slice(1, -1))))
    throw fault('a search, filter or {signed-sort} belongs after the "?" of page-url.');
  const pairs = query?.split('&').flatMap((pair) => {
    const counts = Array.from(pair.matchAll(OPTIONAL), ([, name]) => valuesOf(name!)?.length ?? 1);
    const length = counts.length ? Math.max(...counts) : 1;
    return Array.from({ length }, (_, at) => fill(pair, (values) => values[at] ?? values[0]));
  });
  return pairs?.length ? `${path}?${pairs.join('&')}` : path;
}

function totalIn({ json, headers }: ServerReply, totalField: string, url: string): number | undefined {
  if (!totalField) return totalInHeaders(headers);
  const total = toCount(
    getProperty(json, totalField) ?? (/^[\w-]+$/.test(totalField) && headers.get(totalField)),
  );
  if (total !== undefined) return total;
  throw new DataboundError(
    'unknown-total-field',
    `total-field="${totalField}" is not a count in the reply from ${url}. Give the path to the number of records, or the name of its header.`,
  );
}

export function pageUrlDialect({ pageUrl, params = {}, totalField, followNext }: PageUrlSettings): Dialect {
  const has = (name: string): boolean => pageUrl.includes(`{${name}}`);
  // Pages from before these placeholders may have a parameter named `query`, which must go on working.
  const isParameter = (name: string): boolean => Object.hasOwn(params, name);
  const optional = Array.from(pageUrl.matchAll(OPTIONAL), ([, name]) => name!).filter(
    (name) => !isParameter(name),
  );
  const offers = (name: string): boolean => optional.some((other) => looseName(other) === looseName(name));
  const numbersPages = has('page') || has('page-index');
  const pagedBy = has('start') ? 'position' : numbersPages ? 'number' : 'link';
  if (pagedBy === 'link' && !followNext)
    throw fault(
      'page-url does not say which page is wanted. Put {start} or {page} in it, or add follow-next.',
    );

  function urlFor(request: PageRequest): string | undefined {
    const { start, pageIndex, count, sortKeys } = request;
    const [first] = sortKeys;
    if (first && !has('sort') && !has('sort-field') && !offers('signed-sort'))
      throw fault(
        'the server cannot be told to sort. Put {sort}, {signed-sort} or {sort-field} in page-url.',
      );
    const asked = askedFor(request);
    const lacking = [...asked.keys()].find((name) => !offers(name));
    if (lacking)
      throw fault(
        `the server cannot be told to ${lacking === 'query' ? 'search' : 'filter'}. Put {${lacking}} in page-url.`,
      );
    if (!pageUrl) return request.url;
    if (first) asked.set('signed-sort', [signedSort(sortKeys)]);
    const valuesOf = (name: string): readonly unknown[] | undefined =>
      isParameter(name)
        ? undefined
        : ([...asked].find(([other]) => looseName(other) === looseName(name))?.[1] ?? []);
    return fillUrl(fillOptional(pageUrl, valuesOf), {
      'page-index': pageIndex,
      ...params,
      start,
      count,
      page: pageIndex + 1,
      sort: sortToText(sortKeys),
      'sort-field': first?.field ?? '',
      'sort-direction': first?.descending ? 'desc' : 'asc',
    });
  }

  return {
    pagedBy,
    async readPage(request) {
      const url = urlFor(request);
      if (!url) return { records: null };
      const reply = await request.load(url);
      return { total: totalIn(reply, totalField, url), ...reply.list(request.member) };
    },
  };
}
