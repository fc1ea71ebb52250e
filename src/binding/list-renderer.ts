import { ItemContainer, type ItemType } from '../base/item-container.js';
import type { DataboundError } from '../core/errors.js';
import type { KeyReader } from '../descriptors/records.js';
import { USES_ALL, USES_STATE, type Group, type List, type Scope } from '../expression/scope.js';
import { removeRange } from '../template/ranges.js';
import { checkRowCount } from '../template/row-limit.js';
import { RowPool } from '../template/row-pool.js';
import type { Features } from './feature.js';
import { Outlet, type Regions } from './outlet.js';
import { NEW_RECORDS, NOTHING_STALE, type Stale } from './staleness.js';
import { Stamper, type Presenter } from './stamper.js';

export interface ListPresenter extends Presenter {
  createFrame(regions: Regions): Node[];
}

/** Everything that one render shows. */
export interface Scene {
  parent: Element;
  outer: Scope | undefined;
  /** The records of the page, or `null` if there is no data. */
  records: readonly unknown[] | null;
  /** The positions of the records to render, in order, when that is not all of them. */
  indexes?: readonly number[];
  /** The group of each record, by position. */
  groups?: readonly Group[];
  /** The keys of the records whose `detail` slot is open. */
  opened?: ReadonlySet<unknown>;
  /** Set where `records` has holes for those that a server has not sent: how many records there are. */
  extent?: { count: number; isExact: boolean };
  keyField?: string | null;
  keyOf: KeyReader;
  isLoading: boolean;
  /** There is no data because nothing is chosen yet, which to a visitor is the same as nothing found. */
  awaitsChoice?: boolean;
  /** A failure that leaves the rows as they are, for the error slot to show. */
  saveError?: DataboundError;
  stale: Stale;
}

/** A record's type before selection and editing have their say. */
const restingType = (index: number): ItemType => (index % 2 ? 'alternating-item' : 'item');

/** Lays a page of records out as containers, and reuses each for as long as its key stays. */
export class ListRenderer {
  /** The containers of the records, without separators and headings. */
  items: readonly ItemContainer[] = [];
  #outlet?: Outlet;
  #pool = new RowPool<ItemContainer>();
  #headings = new RowPool<ItemContainer>();
  #separators = new WeakMap<ItemContainer, ItemContainer>();
  #details = new WeakMap<ItemContainer, ItemContainer>();
  #singles: Partial<Record<ItemType, ItemContainer>> = {};
  #scene!: Scene;
  readonly #presenter: ListPresenter;
  readonly #list: List;
  readonly #stamper: Stamper;

  constructor(presenter: ListPresenter, list: List, features: Features) {
    this.#presenter = presenter;
    this.#list = list;
    this.#stamper = new Stamper(presenter, features);
  }

  get regions(): Regions | undefined {
    return this.#outlet?.regions;
  }

  get #error(): DataboundError | undefined {
    return this.#list.environment.error ?? this.#scene.saveError;
  }

  itemByKey(key: unknown): ItemContainer | undefined {
    return this.#pool.get(key);
  }

  /** Returns whether anything is on show. */
  render(scene: Scene): boolean {
    const former: Scene | undefined = this.#scene;
    this.#scene = scene;
    this.#stamper.begin();
    const { records } = scene;
    if (!records && !this.#statusType()) {
      this.clear();
      return false;
    }
    checkRowCount((records && (scene.indexes ?? records))?.length ?? 0);
    const { header, items, footer, status } = this.#mount(scene.parent);
    header.show(this.#single(records && 'header'));
    // The same records are in the same rows, so no key needs looking up.
    if (this.#showsSameRecords(former, items.rows))
      for (const row of items.rows) this.#show(row, restingType(row.index), row.index, row.dataItem);
    else items.show(this.#rows(records ?? []));
    footer.show(this.#single(records && 'footer'));
    // Last, because a row may have failed.
    status.show(this.#single(this.#statusType()));
    // The changes are on show now, and the records that changed need not be kept.
    this.#scene = { ...scene, stale: NOTHING_STALE };
    return true;
  }

  /** Renders other records of the same scene. */
  renderIndexes(indexes: readonly number[]): void {
    this.#scene.indexes = indexes;
    this.#outlet!.regions.items.show(this.#rows(this.#scene.records!));
  }

  /** Shows a change of one record's state, and touches no other row. */
  showState(item: ItemContainer): void {
    this.#stamper.show(item, restingType(item.index), item.index, item.dataItem, USES_STATE, false);
    this.announce();
  }

  /** Fills a container that is in none of the regions. */
  stampApart(item: ItemContainer, type: ItemType, index: number, record: unknown): void {
    this.#stamper.show(item, type, index, record, USES_ALL, false);
  }

  /** Raises the events of the containers that were filled. */
  announce(): void {
    this.#stamper.announce();
  }

  /** Takes everything off the page. The next render starts afresh. */
  clear(): void {
    if (this.#outlet) removeRange(this.#outlet);
    this.#stamper.forget();
    this.#outlet = undefined;
    this.items = [];
    this.#pool = new RowPool();
    this.#headings = new RowPool();
    this.#singles = {};
  }

  readonly #create = (): ItemContainer => new ItemContainer(this.#list, this.#scene.outer);

  /** Whether the rows on show are this scene's records already, with nothing between them. */
  #showsSameRecords(former: Scene | undefined, rows: readonly ItemContainer[]): boolean {
    const { records, indexes, groups, opened, stale } = this.#scene;
    const isPlain =
      !indexes && !groups && !opened && rows === this.items && !this.#presenter.templateFor('separator');
    const isUnedited = stale.records !== 'all' && !stale.records.size && !(stale.changes & NEW_RECORDS);
    return isPlain && isUnedited && records === former?.records && rows.length === records?.length;
  }

  #statusType(): ItemType | undefined {
    const { records, isLoading, awaitsChoice } = this.#scene;
    const ifShown = (type: ItemType): ItemType | undefined => this.#presenter.templateFor(type) && type;
    if (this.#error) return ifShown('error');
    if (isLoading) return ifShown('loading');
    return awaitsChoice || records?.length === 0 ? ifShown('empty') : undefined;
  }

  #mount(parent: Element): Regions {
    const isCurrent =
      this.#outlet?.first.parentNode === parent &&
      this.#singles.layout?.template === this.#presenter.templateFor('layout');
    if (!isCurrent) this.clear();
    const [layout] = this.#single('layout');
    this.#outlet ??= new Outlet(parent, layout, (regions) => this.#presenter.createFrame(regions));
    return this.#outlet.regions;
  }

  /** The container of a slot that appears once, if the slot has a template. */
  #single(type: ItemType | null | undefined): ItemContainer[] {
    if (!type || !this.#presenter.templateFor(type)) return [];
    let item = this.#singles[type];
    if (!item || (item.position < 0 && type !== 'layout')) item = this.#singles[type] = this.#create();
    if (type === 'error') item.error = this.#error;
    return [this.#show(item, type, -1, item.error)];
  }

  #show(item: ItemContainer, type: ItemType, index: number, record: unknown): ItemContainer {
    const { outer, stale } = this.#scene;
    const { changes, records } = stale;
    const isChangedInPlace = records === 'all' || (records.size > 0 && records.has(record));
    item.outer = outer;
    this.#stamper.show(item, type, index, record, changes, isChangedInPlace);
    return item;
  }

  #rows(records: readonly unknown[]): ItemContainer[] {
    const pool = this.#pool;
    const headings = this.#headings;
    const presenter = this.#presenter;
    const { groups, opened, keyOf, keyField } = this.#scene;
    const indexes = records.length ? this.#scene.indexes : undefined;
    const hasHeadings = groups && presenter.templateFor('group');
    const hasSeparators = presenter.templateFor('separator');
    const items: ItemContainer[] = [];
    const rows = hasHeadings || hasSeparators || opened ? [] : items;

    pool.begin();
    headings.begin();
    for (let at = 0; at < (indexes ?? records).length; at++) {
      const index = indexes ? indexes[at]! : at;
      const record = records[index];
      const group = groups?.[index];
      if (hasHeadings && group !== groups[index - 1]) rows.push(this.#heading(group!, index, record));
      else if (hasSeparators && at) rows.push(this.#separatorAfter(items[at - 1]!));
      const key = keyOf(record);
      const item = pool.take(key, record, this.#create);
      item.key = key;
      item.group = group;
      items.push(this.#show(item, restingType(index), index, record));
      if (rows !== items) rows.push(item);
      if (opened?.has(key)) rows.push(this.#detailOf(item));
    }
    pool.end(keyField, this.#list.environment);
    headings.end(undefined, this.#list.environment);
    this.items = items;
    return rows;
  }

  #heading(group: Group, index: number, firstRecord: unknown): ItemContainer {
    const heading = this.#headings.take(String(group), group, this.#create);
    heading.key = group.key;
    heading.group = group;
    return this.#show(heading, 'group', index, firstRecord);
  }

  #separatorAfter(item: ItemContainer): ItemContainer {
    return this.#show(this.#companionOf(item, this.#separators), 'separator', item.index, undefined);
  }

  #detailOf(item: ItemContainer): ItemContainer {
    const detail = this.#companionOf(item, this.#details);
    detail.key = item.key;
    return this.#show(detail, 'detail', item.index, item.dataItem);
  }

  /** A container that goes with a record's own, for as long as it stays on show. */
  #companionOf(item: ItemContainer, companions: WeakMap<ItemContainer, ItemContainer>): ItemContainer {
    let companion = companions.get(item);
    if (!companion || companion.position < 0) companions.set(item, (companion = this.#create()));
    companion.group = item.group;
    return companion;
  }
}
