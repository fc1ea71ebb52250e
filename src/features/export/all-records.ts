import { hasAllItems } from '../../binding/bound-list.js';
import { serverOrderOf } from '../../binding/view.js';
import { DataboundError } from '../../core/errors.js';
import type { DataSource, SelectRequest } from '../../data/data-source.js';
import { sortToText } from '../../data/view/sort.js';
import { activeFilters } from '../query/filters.js';
import type { QueryHost } from '../query/query-host.js';
import { declaredSearchFields } from '../query/searched-fields.js';

/** As many as most servers allow in one page. One that gives fewer is asked again from where it stopped. */
const RECORDS_PER_REQUEST = 100;

export interface ExportOptions {
  signal?: AbortSignal;
  /** Hears how many of a server's records have arrived, and of how many, if that is known. */
  onProgress?(count: number, total: number | undefined): void;
}

/** What the list asks its source, apart from which page. */
function requestOf(host: QueryHost, source: DataSource): Omit<SelectRequest, 'start' | 'signal'> {
  const sortKeys = serverOrderOf(host);
  const query = host.query.trim();
  const filters = activeFilters(host.filters);
  const searchFields = declaredSearchFields(host);
  return {
    count: RECORDS_PER_REQUEST,
    sort: sortToText(sortKeys),
    sortKeys,
    member: host.member || undefined,
    ...(source.takesQuery && query && { query, ...(searchFields.length && { searchFields }) }),
    ...(source.takesFilters && Object.keys(filters).length && { filters }),
  };
}

async function fetchAll(host: QueryHost, source: DataSource, options: ExportOptions): Promise<unknown[]> {
  const { boundList: list } = host;
  const { identity, keyOf } = list;
  const { signal = new AbortController().signal, onProgress } = options;
  const request = requestOf(host, source);
  // By key, because a record that is added meanwhile pushes another onto the next page as well.
  const found = new Map<unknown, unknown>();
  let expected = 0;
  for (let start = 0; ;) {
    const { records, total, hasMore } = await source.select({ ...request, start, signal });
    signal.throwIfAborted();
    if (!records || list.isSwitching || list.identity.origin !== identity.origin)
      throw new DataboundError(
        'load-failed',
        'the list changed while it was being exported. Export it again.',
      );
    const countBefore = found.size;
    for (const record of records) found.set(keyOf(record) ?? record, record);
    if (records.length && found.size === countBefore)
      throw new DataboundError(
        'load-failed',
        `the source did not give the records from ${start + 1} on, so the file would be short.`,
      );
    start += Math.min(records.length, RECORDS_PER_REQUEST);
    onProgress?.(found.size, total);
    const isLast = total === undefined ? hasMore === false : start >= total;
    expected = Math.max(expected, total ?? 0);
    if (isLast || !records.length) break;
  }
  // Pages that overlap, as when an order has ties or records are deleted meanwhile, skip other records.
  if (found.size < expected)
    throw new DataboundError(
      'load-failed',
      `the source gave only ${found.size} of its ${expected} records. Try again, or sort by a field that has no ties.`,
    );
  return [...found.values()].filter((record) => source.rowStateOf?.(record) !== 'deleted');
}

/** The filtered and sorted records of all pages. */
export function allRecords(host: QueryHost, options: ExportOptions): readonly unknown[] | Promise<unknown[]> {
  const { source, items, page, environment, loadError } = host.boundList;
  if (loadError ?? (environment.error && !page.count)) throw loadError ?? environment.error;
  if (hasAllItems(host.boundList) || !source) return items;
  if (source.goToPage)
    throw new DataboundError(
      'bad-command',
      'its source gives one page at a time and no more, so it cannot be exported whole.',
    );
  return fetchAll(host, source, options);
}
