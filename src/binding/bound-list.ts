import type { ReactiveElement } from 'lit';
import type { ItemContainer, ItemType } from '../base/item-container.js';
import type { DataboundError } from '../core/errors.js';
import type { Fields } from '../core/values.js';
import type { Filters, ListSource } from '../data/data-source.js';
import type { KeyReader } from '../descriptors/records.js';
import type { List, Page } from '../expression/scope.js';
import type { Template } from '../template/template.js';
import type { Feature } from './feature.js';
import type { Regions } from './outlet.js';
import type { SlotReader } from './slots.js';

/** Which list an element shows. A key means a record only within one list. */
export interface ListIdentity {
  /**
   * Stands for the address, source and member that the records come from. It is the same text after
   * a refresh, and when the element comes back to a list that it showed before.
   */
  readonly origin: string;
  /** The values of the element's own parameters. */
  readonly params: Fields;
  /** The values of its source's parameters. */
  readonly sourceParams: Fields | undefined;
}

/** The members of an element that a feature may use. */
export interface ListHost extends ReactiveElement {
  readonly boundList: BoundList;
  dataSource: unknown;
  src: string;
  member: string;
  sort: string;
  groupBy: string;
  query: string;
  searchFields: string;
  filters: Filters;
  pageSize: number;
  readonly dataKeys: unknown[];
  pageIndex: number;
  templateFor(type: ItemType): Template | undefined;
  dataBind(): void;
  reload(): void;
  scrollToIndex(index: number): void;
}

/** All that a feature sees of its list. What it can read is as of the latest bind. */
export interface BoundList extends Readonly<List> {
  readonly element: ListHost;

  /** The list that the records on show belong to. It is the same object until something in it changes. */
  readonly identity: ListIdentity;
  /** Another list's records are on their way, so the source no longer answers for those on show. */
  readonly isSwitching: boolean;
  readonly source: ListSource | undefined;
  readonly page: Page;
  /** The records that the pages are cut from: `items`, less those of folded groups. */
  readonly pagedItems: readonly unknown[];
  /** False before there is any data, which is not the same as an empty list. */
  readonly hasData: boolean;
  readonly isLoading: boolean;
  /** The source gives one page at a time, so `records` are not all that there are. */
  readonly isServerPaged: boolean;
  readonly loadError: DataboundError | undefined;
  readonly keyField: string | undefined;
  readonly keyOf: KeyReader;

  /** The author's templates. */
  readonly slots: SlotReader;
  /** The children that configure the element, such as `x-column`. */
  declarations<Child extends Element>(selector: string): Child[];

  /** The places that hold containers. There are none while the list shows nothing. */
  readonly regions: Regions | undefined;
  /** The containers of the records on show. */
  readonly containers: readonly ItemContainer[];
  containerFor(key: unknown): ItemContainer | undefined;
  /** Fills a container that the feature places itself, such as the editor for a new record. */
  stamp(item: ItemContainer, type: ItemType, index: number, record: unknown): void;
  /** Shows a change of one row's state at once, and touches no other row. */
  restamp(item: ItemContainer): void;
  /** Renders other records of the page, between binds. Their events wait for `announceRows`. */
  renderRows(indexes: readonly number[]): void;
  announceRows(): void;

  /** Asks for a bind, in which rows that nothing has changed for are left alone. */
  readonly requestBind: () => void;
  /** Asks for a bind that evaluates every expression again. `records` were changed in place. */
  readonly markStale: (records?: readonly unknown[]) => void;
  /** Counts the list as loading until something has arrived, and then marks it stale. A failure is reported. */
  waitFor(arrival: Promise<unknown>): void;
  /** Raises `item-command` and runs its default action. Returns false if a listener cancelled it. */
  raiseCommand(name: string, item: ItemContainer, source: Element, argument?: string): boolean;
  /** Tells the console and `data-error` of a failure, and returns it with the element named. */
  report(cause: unknown, fallbackCode?: string): DataboundError;
  /** Has the feature's steps run from now on. Returns a function by which it leaves. */
  join(feature: Feature): () => void;
}

/** Whether `items` are all that there are, and no server has further pages of them. */
export function hasAllItems({ items, count, environment }: Readonly<List>): boolean {
  return items.length >= count && environment.page?.isCountExact !== false;
}

/** The position in the page of the record with this key, or -1. */
export function indexOfKey(list: BoundList, key: unknown): number {
  const { page, keyOf } = list;
  const item = list.containerFor(key);
  const isInPlace = item && page.items[item.index] === item.dataItem;
  return isInPlace ? item.index : page.items.findIndex((record) => keyOf(record) === key);
}
