import { DataboundError } from '../core/errors.js';
import { latestResult } from '../core/values.js';
import type { SortKey } from '../data/data-source.js';
import { parseSort, sortToText } from '../data/view/sort.js';
import { buildView, type View } from '../data/view/view.js';
import { looseName } from '../descriptors/read.js';
import type { KeyReader } from '../descriptors/records.js';
import type { Group, List, Scope } from '../expression/scope.js';
import type { DataController } from './data.js';
import { NO_PAGE, type PagingController } from './paging.js';

/** The properties by which an element shapes its view of the data. */
export interface ViewHost {
  filter: string;
  sort: string;
  groupBy: string;
  rowState: string;
  pageSize: number;
}

/** The `sort` after a `sort` command: a field turns from ascending to descending, and `add` keeps the other keys. */
export function toggleSort(sort: string, argument: string, add = false): string {
  const current = parseSort(sort);
  const [key, ...others] = parseSort(argument);
  if (!key) throw new DataboundError('bad-command', 'the sort command needs a field in data-argument.');
  const at = current.findIndex(({ field }) => looseName(field) === looseName(key.field));
  if (key.field === argument.trim() && (add ? at >= 0 : at === 0)) key.descending = !current[at]!.descending;
  return sortToText(add ? (at < 0 ? [...current, key] : current.with(at, key)) : [key, ...others]);
}

/** Turns loaded records into the page on show. It filters and sorts again only when it has to. */
export class ViewController {
  private readonly latest = latestResult<View>();

  constructor(
    private readonly host: ViewHost,
    private readonly data: DataController,
    private readonly paging: PagingController,
  ) {}

  /** The order to ask a server for. It must keep each group together. */
  get serverOrder(): SortKey[] {
    const { groupBy, sort } = this.host;
    const keys = parseSort(sort);
    const isLeading = keys[0] && looseName(keys[0].field) === looseName(groupBy ?? '');
    return groupBy && !isLeading && /^[\w .]+$/.test(groupBy)
      ? [{ field: groupBy, descending: false }, ...keys]
      : keys;
  }

  /**
   * Fills in the list's items, count and page.
   * @param context Differs whenever something that an expression could read has changed.
   * @returns The group of each record of the page.
   */
  apply(
    list: List,
    keyOf: KeyReader,
    outer: Scope | undefined,
    context: unknown,
  ): readonly Group[] | undefined {
    const { filter, sort, groupBy, rowState, pageSize } = this.host;
    const { result, request, source } = this.data;
    const { paging } = this;
    list.records = result.records ?? [];
    // A source that gave more than was asked for does not page.
    const isPaged =
      Boolean(result.page) || (request?.count !== undefined && list.records.length <= request.count);
    if (filter && result.records && (isPaged || (result.total ?? 0) > list.records.length)) {
      throw new DataboundError(
        'filter-on-server-page',
        `filter would see only one page of the server's records. Let the server filter: put {name} in src, and add <x-parameter name>.`,
      );
    }

    const rowStateOf = source?.rowStateOf?.bind(source);
    const view = this.latest([result, context, filter, sort, groupBy, rowState], () =>
      buildView(list, {
        filter,
        sortKeys: parseSort(sort),
        groupBy,
        rowState,
        rowStateOf,
        isOrdered: isPaged,
        keyOf,
        outer,
      }),
    );
    list.items = view.items;
    if (!result.records) paging.page = NO_PAGE;
    else if (!isPaged) paging.slice(view.items, pageSize);
    else if (!this.data.pending) paging.accept(view.items, result, request?.start ?? 0, request?.count ?? 0);
    const page = (list.environment.page = paging.page);
    list.count = isPaged ? (result.total ?? page.start + page.items.length) : view.items.length;
    return isPaged || !page.start ? view.groups : view.groups?.slice(page.start, page.start + page.size);
  }
}
