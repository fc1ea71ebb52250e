import { ItemContainer, type ItemType } from '../base/item-container.js';
import type { DataboundError } from '../core/errors.js';
import { sameEntries } from '../core/values.js';
import type { KeyReader } from '../descriptors/records.js';
import { USES_STATE, type Group, type List, type Scope } from '../expression/scope.js';
import { removeRange } from '../template/ranges.js';
import { checkRowCount } from '../template/row-limit.js';
import { RowPool } from '../template/row-pool.js';
import { Outlet, type Regions } from './outlet.js';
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
  /** The load that the records came from. An array that was changed in place comes with a new one. */
  origin?: object;
  keyField?: string | null;
  keyOf: KeyReader;
  isLoading: boolean;
  saveError?: DataboundError;
  /** `USES_*` bits for what changed since the last render. */
  changes: number;
  /** Records that changed in place, or `true` if any may have. */
  stale: ReadonlySet<unknown> | true;
}

/** A record's type before selection and editing have their say. */
const restingType = (index: number): ItemType => (index % 2 ? 'alternating-item' : 'item');

/** Lays a page of records out as containers, and reuses each for as long as its key stays. */
export class ListRenderer {
  readonly stamper: Stamper;
  /** The containers of the records, without separators and headings. */
  items: readonly ItemContainer[] = [];
  private outlet?: Outlet;
  private pool = new RowPool<ItemContainer>();
  private headings = new RowPool<ItemContainer>();
  private separators = new WeakMap<ItemContainer, ItemContainer>();
  private singles: Partial<Record<ItemType, ItemContainer>> = {};
  private scene!: Scene;

  constructor(
    private readonly presenter: ListPresenter,
    private readonly list: List,
  ) {
    this.stamper = new Stamper(presenter);
  }

  get regions(): Regions | undefined {
    return this.outlet?.regions;
  }

  get outer(): Scope | undefined {
    return this.scene.outer;
  }

  private get error(): DataboundError | undefined {
    return this.list.environment.error ?? this.scene.saveError;
  }

  itemByKey(key: unknown): ItemContainer | undefined {
    return this.pool.get(key);
  }

  /** Returns whether anything is on show. */
  render(scene: Scene): boolean {
    const former: Scene | undefined = this.scene;
    this.scene = scene;
    this.stamper.begin();
    const { records } = scene;
    if (!records && !this.statusType()) {
      this.clear();
      return false;
    }
    checkRowCount((records && (scene.indexes ?? records))?.length ?? 0);
    const { header, items, footer, status } = this.mount(scene.parent);
    header.show(this.single(records && 'header'));
    // Then no key needs looking up.
    if (this.showsSameRecords(former, items.rows))
      for (const row of items.rows) this.show(row, restingType(row.index), row.index, row.dataItem);
    else items.show(this.rows(records ?? []));
    footer.show(this.single(records && 'footer'));
    // Last, because a row may have failed.
    status.show(this.single(this.statusType()));
    // The changes are on show now, and the records that changed need not be kept.
    this.scene = { ...scene, changes: 0, stale: new Set() };
    return true;
  }

  /** Renders other records of the same scene. */
  renderIndexes(indexes: readonly number[]): void {
    this.scene.indexes = indexes;
    this.outlet!.regions.items.show(this.rows(this.scene.records!));
  }

  /** Shows a change of one record's state, and touches no other row. */
  refresh(item: ItemContainer | undefined): void {
    if (!item) return;
    this.stamper.show(item, restingType(item.index), item.index, item.dataItem, USES_STATE, false);
    this.stamper.announce();
  }

  /** Takes everything off the page. The next render starts afresh. */
  clear(): void {
    if (this.outlet) removeRange(this.outlet);
    this.stamper.forget();
    this.outlet = undefined;
    this.items = [];
    this.pool = new RowPool();
    this.headings = new RowPool();
    this.singles = {};
  }

  private readonly create = (): ItemContainer => new ItemContainer(this.list, this.scene.outer);

  /** Whether the rows on show are this scene's records already, with nothing between them. */
  private showsSameRecords(former: Scene | undefined, rows: readonly ItemContainer[]): boolean {
    const { origin, records, keyField, indexes, groups, stale } = this.scene;
    const isPlain = !indexes && !groups && rows === this.items && !this.presenter.templateFor('separator');
    const isUnedited = stale !== true && !stale.size && rows.length === records?.length;
    return (
      isPlain &&
      isUnedited &&
      sameEntries([origin, records, keyField], [former?.origin, former?.records, former?.keyField])
    );
  }

  private statusType(): ItemType | undefined {
    const { records, isLoading } = this.scene;
    const type = this.error ? 'error' : isLoading ? 'loading' : records?.length === 0 ? 'empty' : undefined;
    return type && this.presenter.templateFor(type) ? type : undefined;
  }

  private mount(parent: Element): Regions {
    const isCurrent =
      this.outlet?.first.parentNode === parent &&
      this.singles.layout?.template === this.presenter.templateFor('layout');
    if (!isCurrent) this.clear();
    const [layout] = this.single('layout');
    this.outlet ??= new Outlet(parent, layout, (regions) => this.presenter.createFrame(regions));
    return this.outlet.regions;
  }

  /** The container of a slot that appears once, if the slot has a template. */
  private single(type: ItemType | null | undefined): ItemContainer[] {
    if (!type || !this.presenter.templateFor(type)) return [];
    let item = this.singles[type];
    if (!item || (item.position < 0 && type !== 'layout')) item = this.singles[type] = this.create();
    if (type === 'error') item.error = this.error;
    return [this.show(item, type, -1, item.error)];
  }

  private show(item: ItemContainer, type: ItemType, index: number, record: unknown): ItemContainer {
    const { outer, changes, stale } = this.scene;
    item.outer = outer;
    this.stamper.show(
      item,
      type,
      index,
      record,
      changes,
      stale === true || (stale.size > 0 && stale.has(record)),
    );
    return item;
  }

  private rows(records: readonly unknown[]): ItemContainer[] {
    const { pool, headings, presenter } = this;
    const { groups, keyOf, keyField } = this.scene;
    const indexes = records.length ? this.scene.indexes : undefined;
    const hasHeadings = groups && presenter.templateFor('group');
    const hasSeparators = presenter.templateFor('separator');
    const items: ItemContainer[] = [];
    const rows = hasHeadings || hasSeparators ? [] : items;

    pool.begin();
    headings.begin();
    for (let at = 0; at < (indexes ?? records).length; at++) {
      const index = indexes ? indexes[at]! : at;
      const record = records[index];
      const group = groups?.[index];
      if (hasHeadings && group !== groups[index - 1]) rows.push(this.heading(group!, index, record));
      else if (hasSeparators && at) rows.push(this.separatorAfter(items[at - 1]!));
      const key = keyOf(record);
      const item = pool.take(key, record, this.create);
      item.key = key;
      item.group = group;
      items.push(this.show(item, restingType(index), index, record));
      if (rows !== items) rows.push(item);
    }
    pool.end(keyField, this.list.environment);
    headings.end(undefined, this.list.environment);
    this.items = items;
    return rows;
  }

  private heading(group: Group, index: number, firstRecord: unknown): ItemContainer {
    const heading = this.headings.take(String(group), group, this.create);
    heading.key = group.key;
    heading.group = group;
    return this.show(heading, 'group', index, firstRecord);
  }

  private separatorAfter(item: ItemContainer): ItemContainer {
    let separator = this.separators.get(item);
    if (!separator || separator.position < 0) this.separators.set(item, (separator = this.create()));
    separator.group = item.group;
    return this.show(separator, 'separator', item.index, undefined);
  }
}
