import { DataboundError } from '../../../core/errors.js';
import type { SelectResult } from '../../data-source.js';
import type { FoundPage } from './page-finder.js';

/**
 * Gets the records that a list asked for, from as many of the server's pages as it takes.
 * @param isShort Whether a page is shorter than this server's can be, which makes it the last.
 */
export async function readWindow(
  start: number,
  count: number | undefined,
  pageAt: (position: number) => Promise<FoundPage>,
  isShort: (page: FoundPage) => boolean,
): Promise<SelectResult> {
  const records: unknown[] = [];
  let previous = '';
  for (;;) {
    const position = start + records.length;
    const page = await pageAt(position);
    if (!page.records) return { records: null };
    const { total, descriptor } = page;
    const signature = JSON.stringify(page.records);
    const isRepeated = signature === previous;
    previous = signature;
    // With no total, a page was asked for only in case there is one, and some servers then repeat the last.
    if (isRepeated && count !== undefined && total === undefined)
      return { records, descriptor, hasMore: false };
    const fresh = page.records.slice(position - page.start);
    if (isRepeated || (!fresh.length && page.records.length > 0 && position < (total ?? 0))) {
      throw new DataboundError(
        'bad-page-url',
        `the server did not send the records from ${position + 1} on. Check the dialect, the names in page-url, or that each reply has its next link.`,
      );
    }
    for (const record of fresh) records.push(record);
    const hasMore = fresh.length ? (page.hasMore ?? (isShort(page) ? false : undefined)) : false;
    const surplus = records.length - (count ?? Infinity);
    if (hasMore === false || surplus >= 0)
      return { records: records.slice(0, count), descriptor, total, hasMore: surplus > 0 || hasMore };
  }
}
