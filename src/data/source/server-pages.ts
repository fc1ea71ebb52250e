import { DataboundError } from '../../core/errors.js';
import type { SortKey } from '../data-source.js';
import { HttpError } from '../http.js';
import { totalInHeaders, type Dialect, type Load, type ServerPage } from './dialects.js';

/** What to ask for at a time when a list wants every record. */
const WHOLE_LIST_STEP = 100;
const RANGE_NOT_SATISFIABLE = 416;

async function readPage(...[dialect, ...request]: [Dialect, ...Parameters<Dialect>]): Promise<ServerPage> {
  try {
    return await dialect(...request);
  } catch (error) {
    if (!(error instanceof HttpError) || error.reply.status !== RANGE_NOT_SATISFIABLE) throw error;
    // PostgREST's answer to a page past the end.
    return { records: [], total: totalInHeaders(error.reply.headers) };
  }
}

/** Gets the records that a list asked for, in several requests if the server's pages are smaller. */
export async function readWindow(
  dialect: Dialect,
  { start, count, sortKeys }: { start: number; count?: number; sortKeys: readonly SortKey[] },
  load: Load,
): Promise<ServerPage> {
  const records: unknown[] = [];
  const size = count ?? WHOLE_LIST_STEP;
  let previous = '';
  for (;;) {
    const position = start + records.length;
    const page = await readPage(dialect, { start: position, count: size, sortKeys }, load);
    if (!page.records) return page;
    const fresh = page.records.slice(position - (page.start ?? position));
    const signature = JSON.stringify(fresh);
    const isShort = !fresh.length && page.records.length > 0 && position < (page.total ?? 0);
    if (signature === previous || isShort) {
      throw new DataboundError(
        'bad-page-url',
        `the server did not send the records from ${position + 1} on. Check the names in page-url, and that page-size is within the server's limit.`,
      );
    }
    previous = signature;
    // Without a total, a short page is the last, unless it may be that the server keeps its pages small.
    const isLast =
      page.total === undefined
        ? count !== undefined && page.records.length < size
        : position + fresh.length >= page.total;
    for (const record of fresh) records.push(record);
    if (isLast || !fresh.length || records.length >= (count ?? Infinity))
      return { records: records.slice(0, count), descriptor: page.descriptor, total: page.total };
  }
}
