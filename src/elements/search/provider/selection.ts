import type { SelectResult } from '../../../data/data-source.js';
import { mergeDescriptors } from '../../../descriptors/merge.js';
import { toRecords } from '../../../descriptors/records.js';
import type { SearchResponse } from '../../../search/types.js';

/** Keeps what is meant for templates out of a grid's generated columns. */
const RESULT_DESCRIPTOR = mergeDescriptors({
  properties: ['marked', 'record'].map((name) => ({ name, attributes: { hidden: true } })),
});

/** A response as a list reads it: its page of results, or else the member that the list names. */
export function toSelection(response: SearchResponse, member?: string): SelectResult {
  if (member) return { records: toRecords(response, member) };
  const { results, total, totalIsExact, pageIndex: index, pageSize: size, pageCount: count } = response;
  const isTotalKnown = totalIsExact || total > index * size + results.length;
  return {
    records: results,
    descriptor: RESULT_DESCRIPTOR,
    total: isTotalKnown ? total : undefined,
    hasMore: index + 1 < count,
    page: { index, size, count },
  };
}
