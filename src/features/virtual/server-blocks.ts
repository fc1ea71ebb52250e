import { sameEntries } from '../../core/values.js';
import type { DataSource, SelectRequest, SelectResult } from '../../data/data-source.js';

/** Blocks start at multiples of their size, which is all that a server with page numbers can give. */
const BLOCK_SIZE = 100;

/** How many records beyond the rendered ones to have at hand. */
const MARGIN = 30;

/** Fetches the part of a server's list that is near the viewport, a block at a time. */
export class ServerBlocks {
  start = 0;
  count = BLOCK_SIZE;
  /** The position of the first record of the latest answer. */
  loadedStart = 0;
  /** The number of records, or with no total, as many as are known to exist and one more. */
  length = 0;
  isExact = false;
  /** The source gave more than a block, so it does not page. */
  ignoresPaging = false;
  #identity: unknown[] = [];
  #blocks = new Map<number, SelectResult>();
  /** The new records of a batch. They come on top of the first block, and move every other record down. */
  #added: readonly unknown[] = [];

  /** Aims at these records. Returns whether that takes another request. */
  cover(first: number, end: number): boolean {
    const start = Math.floor(Math.max(first - this.#added.length - MARGIN, 0) / BLOCK_SIZE) * BLOCK_SIZE;
    const endOnServer = Math.min(end + MARGIN, this.length) - this.#added.length;
    const stop = Math.ceil(Math.max(endOnServer, 1) / BLOCK_SIZE) * BLOCK_SIZE;
    if (start >= this.start && stop <= this.start + this.count) return false;
    [this.start, this.count] = [start, Math.max(stop - start, BLOCK_SIZE)];
    return true;
  }

  /** Answers a request for several blocks. Those that the last request had too are not fetched again. */
  readonly select = async (
    source: DataSource,
    request: SelectRequest,
    readCount: number,
  ): Promise<SelectResult> => {
    const { sort, member, query, searchFields, filters } = request;
    const identity = [source, sort, member, JSON.stringify([query, searchFields, filters]), readCount];
    const isSameList = sameEntries(identity, this.#identity);
    const starts = Array.from(
      { length: request.count! / BLOCK_SIZE },
      (_, at) => request.start + at * BLOCK_SIZE,
    );
    const blocks = await Promise.all(
      starts.map(
        async (start) =>
          (isSameList && this.#blocks.get(start)) || source.select({ ...request, start, count: BLOCK_SIZE }),
      ),
    );
    request.signal.throwIfAborted();
    const last = blocks.at(-1)!;
    this.ignoresPaging = Number(last?.records?.length) > BLOCK_SIZE && !last.page;
    if (this.ignoresPaging || !blocks.every((block) => Array.isArray(block?.records))) return last;

    this.#identity = identity;
    this.#blocks = new Map(starts.map((start, at) => [start, blocks[at]!]));
    const top = request.start ? this.#added : blocks[0]!.records!;
    // Only a source that says so has put them there. Another may count its new records in its total.
    const hasAdded = request.start > 0 || blocks[0]!.page;
    this.#added = hasAdded ? top.filter((record) => source.rowStateOf?.(record) === 'added') : [];
    this.loadedStart = request.start > 0 ? request.start + this.#added.length : 0;
    const records = blocks.flatMap((block) => block.records!);
    const end = this.loadedStart + records.length;
    if (last.total !== undefined) [this.length, this.isExact] = [last.total + this.#added.length, true];
    // A narrower query ends somewhere before these blocks, so the list is explored from its start again.
    else if (!isSameList && request.start && !records.length) [this.length, this.isExact] = [1, false];
    else if (!(last.hasMore ?? last.records!.length >= BLOCK_SIZE)) [this.length, this.isExact] = [end, true];
    else if (!isSameList || end >= this.length) [this.length, this.isExact] = [end + 1, false];
    return { ...last, records, page: blocks[0]!.page };
  };
}

/** The values of a block at their places in the whole list. The rest are holes, which take no memory. */
export function spread<Value>(values: readonly Value[], start: number, length: number): Value[] {
  const whole: Value[] = [];
  values.forEach((value, at) => (whole[start + at] = value));
  // A far index first makes the engine keep the array sparse.
  whole[length + 2048] = values[0]!;
  whole.length = length;
  return whole;
}
