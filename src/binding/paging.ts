import { DataboundError } from '../core/errors.js';
import type { SelectResult } from '../data/data-source.js';
import type { Page } from '../expression/scope.js';

const wholeNumber = (value: unknown): number => Math.max(0, Math.trunc(Number(value)) || 0);

export const NO_PAGE: Page = {
  index: 0,
  number: 1,
  count: 0,
  isCountExact: true,
  size: 0,
  start: 0,
  items: [],
};

/** Which page a list is on, and how many there are, whether the browser or a server does the paging. */
export class PagingController {
  /** The page on show. */
  page = NO_PAGE;
  #wanted = 0;
  /** With no total, a page that came back empty shows where the list ends. */
  #knownEnd = Infinity;
  /** While the last page is being looked for, a page that does not lie past it. */
  #searchFrom?: number;

  /** The page that is on show or on its way. */
  get index(): number {
    return this.#wanted;
  }

  set index(index: number) {
    this.#wanted = wholeNumber(index);
    this.#searchFrom = undefined;
  }

  /** The index that a `page` command means. */
  resolve(target: string | number | undefined): number {
    const last = Math.max(this.page.count - 1, 0);
    const [previous, next] = [this.#wanted - 1, this.#wanted + 1];
    const named: Record<string, unknown> = { first: 0, previous, prev: previous, next, last };
    const index = Number(named[String(target).toLowerCase()] ?? target);
    if (Number.isNaN(index)) {
      throw new DataboundError(
        'bad-command',
        `"${target}" is not a page. Give data-argument an index, first, previous, next or last.`,
      );
    }
    return Math.min(wholeNumber(index), this.page.isCountExact ? last : Infinity);
  }

  /** The records to ask a source for. */
  window(pageSize: number): { start: number; count: number | undefined } {
    const size = wholeNumber(pageSize);
    return { start: this.#wanted * size, count: size || undefined };
  }

  /** Other records are asked for, which begin on the first page. */
  restart(): void {
    this.index = 0;
    this.forgetEnd();
  }

  /** The data is new, so where it ends is no longer known. */
  forgetEnd(): void {
    this.#knownEnd = Infinity;
    this.#searchFrom = undefined;
  }

  /** Cuts the page out of a whole list. */
  slice(items: readonly unknown[], pageSize: number): Page {
    const size = wholeNumber(pageSize);
    const count = size ? Math.ceil(items.length / size) : Math.min(items.length, 1);
    const index = (this.#wanted = Math.min(this.#wanted, Math.max(count - 1, 0)));
    return this.#show(index, size, count, true, size ? items.slice(index * size, (index + 1) * size) : items);
  }

  /** Takes a page that a source cut. If it lies past the end, `index` moves back and the list must ask again. */
  accept(
    items: readonly unknown[],
    { total, hasMore, page }: SelectResult,
    start: number,
    pageSize: number,
  ): Page {
    const size = page?.size ?? pageSize;
    const index = page?.index ?? start / size;
    if (!items.length && index) this.#knownEnd = index;
    else if (index >= this.#knownEnd) this.forgetEnd();
    const hasNext = hasMore ?? (items.length >= size && index + 1 < this.#knownEnd);
    const count =
      page?.count ??
      (total === undefined ? index + Math.min(items.length, 1) + Number(hasNext) : Math.ceil(total / size));
    if (page) this.#wanted = index;
    else if (total === undefined) this.#seekLastPage(index, hasNext);
    else if (index && index >= count) this.#wanted = Math.max(count - 1, 0);
    return this.#show(index, size, count, total !== undefined || !hasNext, items);
  }

  /** From past the end, tries the page before, and then halves the gap rather than ask for every page. */
  #seekLastPage(index: number, hasNext: boolean): void {
    const searchFrom = this.#searchFrom;
    const knownEnd = this.#knownEnd;
    if (index >= knownEnd) {
      this.#wanted = searchFrom === undefined ? index - 1 : Math.min((searchFrom + index) >> 1, index - 1);
      this.#searchFrom ??= 0;
    } else if (searchFrom !== undefined && hasNext && index + 1 < knownEnd) {
      this.#searchFrom = index;
      this.#wanted = (index + knownEnd) >> 1;
    } else this.#searchFrom = undefined;
  }

  #show(index: number, size: number, count: number, isCountExact: boolean, items: readonly unknown[]): Page {
    return (this.page = { index, number: index + 1, count, isCountExact, size, start: index * size, items });
  }
}
