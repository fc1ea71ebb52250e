import { DataboundError } from '../core/errors.js';
import type { Filters, SortKey } from '../data/data-source.js';
import { parseSort, sortToText } from '../data/view/sort.js';
import { buildView, groupView, type View } from '../data/view/view.js';
import { looseName } from '../descriptors/read.js';
import type { KeyReader } from '../descriptors/records.js';
import { USES_DATA, type Group, type List, type Scope } from '../expression/scope.js';
import type { DataController } from './data.js';
import type { Features } from './feature.js';
import { NO_PAGE, type PagingController } from './paging.js';
import { NEW_ORDER, NEW_RECORDS, NEW_VIEW, type Staleness } from './staleness.js';

/** The properties by which an element shapes its view of the data. */
export interface ViewHost {
  filter: string;
  sort: string;
  groupBy: string;
  rowState: string;
  pageSize: number;
  query: string;
  searchFields: string;
  filters: Filters;
  narrowView(view: View): View;
}

/** The `sort` after a `sort` command: a field turns from ascending to descending, and `add` keeps the other keys. */
export function toggleSort(sort: string, argument: string, add = false): string {
  const current = parseSort(sort);
  const [key, ...others] = parseSort(argument);
  if (!key) throw new DataboundError('bad-command', 'the sort command needs a field in data-argument.');
  const at = current.findIndex(({ field }) => looseName(field) === looseName(key.field));
  const namesNoDirection = key.field === argument.trim();
  const isSortedByIt = add ? at >= 0 : at === 0;
  if (namesNoDirection && isSortedByIt) key.descending = !current[at]!.descending;
  if (!add) return sortToText([key, ...others]);
  return sortToText(at < 0 ? [...current, key] : current.with(at, key));
}

/** The order to ask a server for. It must keep each group together. */
export function serverOrderOf({ groupBy, sort }: Pick<ViewHost, 'groupBy' | 'sort'>): SortKey[] {
  const keys = parseSort(sort);
  const isLeading = keys[0] && looseName(keys[0].field) === looseName(groupBy ?? '');
  return groupBy && !isLeading && /^[\w .]+$/.test(groupBy)
    ? [{ field: groupBy, descending: false }, ...keys]
    : keys;
}

/** Turns loaded records into the page on show. It filters and sorts again only when it has to. */
export class ViewController {
  readonly #host: ViewHost;
  readonly #data: DataController;
  readonly #paging: PagingController;
  readonly #staleness: Staleness;
  readonly #features: Features;
  /** It is kept apart from `#view`, so that no keystroke of a search has to sort. */
  #ordered: View = { items: [] };
  #view = this.#ordered;
  /** What the pages are cut from. */
  folded = this.#view;

  constructor(
    host: ViewHost,
    data: DataController,
    paging: PagingController,
    { staleness, features }: { staleness: Staleness; features: Features },
  ) {
    this.#features = features;
    this.#host = host;
    this.#data = data;
    this.#paging = paging;
    this.#staleness = staleness;
  }

  /** Fills in the list's items, count and page. Returns the group of each record of the page. */
  apply(list: List, keyOf: KeyReader, outer: Scope | undefined): readonly Group[] | undefined {
    const host = this.#host;
    const staleness = this.#staleness;
    const { filter, sort, groupBy, rowState, pageSize } = host;
    const { result, request } = this.#data;
    const paging = this.#paging;
    list.records = result.records ?? [];
    // A source that gave more than was asked for does not page.
    const isPaged =
      Boolean(result.page) || (request?.count !== undefined && list.records.length <= request.count);
    const isPartial = Boolean(result.records) && (isPaged || (result.total ?? 0) > list.records.length);
    if (filter && isPartial) {
      throw new DataboundError(
        'filter-on-server-page',
        `filter would see only one page of the server's records. Let the server filter: put {name} in src, and add <x-parameter name>.`,
      );
    }

    staleness.watch(NEW_VIEW | NEW_ORDER, [filter, sort, rowState]);
    // A feature whose code has just arrived has yet to narrow the view.
    staleness.watch(NEW_VIEW, [groupBy, host.query, host.searchFields, host.filters, this.#features.all]);
    const options = {
      filter,
      sortKeys: parseSort(sort),
      groupBy,
      rowState,
      isOrdered: isPaged,
      keyOf,
      outer,
    };
    if (staleness.has(NEW_RECORDS | NEW_ORDER | USES_DATA)) this.#ordered = buildView(list, options);
    if (staleness.has(NEW_RECORDS | NEW_VIEW | USES_DATA)) {
      let narrowed = this.#ordered;
      for (const feature of this.#features.all)
        narrowed = feature.narrowView?.(narrowed, isPartial) ?? narrowed;
      this.#view = groupView(host.narrowView(narrowed).items, list, options);
      this.folded = this.#features.all.reduce(
        (view, feature) => feature.foldView?.(view) ?? view,
        this.#view,
      );
    }
    const { items } = this.#view;
    const view = isPaged ? this.#view : this.folded;
    list.items = items;
    if (!result.records) paging.page = NO_PAGE;
    else if (!isPaged) paging.slice(view.items, pageSize);
    else if (!this.#data.pending) paging.accept(view.items, result, request?.start ?? 0, request?.count ?? 0);
    const page = (list.environment.page = paging.page);
    list.count = isPaged ? (result.total ?? page.start + page.items.length) : items.length;
    return isPaged || !page.start ? view.groups : view.groups?.slice(page.start, page.start + page.size);
  }
}
