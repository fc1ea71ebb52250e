import type { ReactiveController } from 'lit';
import { DataboundEvent } from '../../base/events.js';
import type { ItemContainer } from '../../base/item-container.js';
import type { DataBoundElement } from '../../binding/binding-element.js';
import type { ItemHook } from '../../binding/stamper.js';
import { toText } from '../../core/text.js';
import { isObject, latestResult, sameEntries } from '../../core/values.js';
import { showsRecord } from '../../list/list-element.js';

export interface SelectionDetail {
  selectedIndex: number;
  selectedKey: unknown;
  selectedKeys: unknown[];
}

/** After the selection changes. */
export class SelectedIndexChangedEvent extends DataboundEvent<SelectionDetail> {
  constructor(detail: SelectionDetail) {
    super('selected-index-changed', detail);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'selected-index-changed': SelectedIndexChangedEvent;
  }
}

/** The position in the page of the record with this key, or -1. */
export function indexOfKey({ binder, page }: DataBoundElement, key: unknown): number {
  const item = binder.renderer.itemByKey(key);
  return item && page.items[item.index] === item.dataItem
    ? item.index
    : page.items.findIndex((record) => binder.keyOf(record) === key);
}

/** Which records are selected. It holds keys, so it follows them through sorting, paging and refreshes. */
export class SelectionController implements ReactiveController, ItemHook {
  /** In the order in which they were chosen. */
  #chosen = new Set<unknown>();
  /** Chosen keys that the view does not have. They count again when a filter lets them back. */
  #absent = new Set<unknown>();
  /** An index that was set, and that becomes a key once the data it refers to is there. */
  #wantedIndex?: number;
  #shown = new Set<unknown>();
  #announced: unknown[] = [];
  #shouldReveal = false;
  #hasShownData = false;
  #queryCount?: number;
  readonly #latestAbsent = latestResult<Set<unknown>>();

  constructor(private readonly host: DataBoundElement) {
    host.addController(this);
    host.binder.renderer.stamper.hooks.push(this);
  }

  get keys(): unknown[] {
    if (this.#wantedIndex === undefined) return [...this.#chosen].filter((key) => !this.#absent.has(key));
    const { binder, page } = this.host;
    return this.#wantedIndex in page.items ? [binder.keyOf(page.items[this.#wantedIndex])] : [];
  }

  set keys(keys: readonly unknown[]) {
    this.choose(keys);
    this.#shouldReveal = true;
  }

  get index(): number {
    const { keys } = this;
    return this.#wantedIndex ?? (keys.length ? indexOfKey(this.host, keys.at(-1)) : -1);
  }

  set index(index: number) {
    this.keys = [];
    if (index >= 0) this.#wantedIndex = Math.trunc(index);
  }

  /** Sets the keys without scrolling, for a choice that the user made and so can see. */
  choose(keys: Iterable<unknown>): void {
    this.#chosen = new Set(keys);
    this.#absent = new Set();
    this.#wantedIndex = undefined;
    this.host.requestUpdate();
  }

  /** Matches the selection to the data. Call it before rendering. */
  resolve(): void {
    const { binder } = this.host;
    const { data, list, keyOf, queryCount } = binder;
    if (!data.result.records || data.pending) return;
    // An index waits for records, as when a list starts empty.
    if (this.#wantedIndex !== undefined && list.items.length)
      [this.#chosen, this.#wantedIndex] = [new Set(this.keys), undefined];
    // A server's other pages cannot be looked through, but other parameters mean other records.
    const isPartial = list.count > list.items.length || !this.host.page.isCountExact;
    if (isPartial && (this.#queryCount ?? queryCount) !== queryCount) this.#chosen = new Set();
    this.#queryCount = queryCount;

    this.#absent = this.#latestAbsent([this.#chosen, list.items, data.result, list.count], () => {
      const absent = new Set([...this.#chosen].filter((key) => !this.#isOnPage(key)));
      const byText = new Map([...absent].filter((key) => !isObject(key)).map((key) => [toText(key), key]));
      for (let at = 0; absent.size && at < list.items.length; at++) {
        const key = keyOf(list.items[at]);
        // A key from an attribute or an address is text, whatever the field's type.
        const given = absent.has(key) || isObject(key) ? key : byText.get(toText(key));
        if (absent.delete(given) && given !== key && this.#chosen.delete(given)) this.#chosen.add(key);
      }
      return isPartial ? new Set() : absent;
    });
  }

  prepare(item: ItemContainer): void {
    item.selected = this.#chosen.size > 0 && showsRecord(item) && this.#chosen.has(item.key);
    if (item.selected && !item.editing) item.type = 'selected-item';
  }

  hostUpdated(): void {
    const { host } = this;
    const { renderer, isLoading, data } = host.binder;
    this.resolve();
    for (const key of new Set([...this.#shown, ...this.#chosen])) {
      const item = renderer.itemByKey(key);
      if (item && item.selected !== this.#chosen.has(key)) renderer.refresh(item);
    }
    this.#shown = this.#chosen;
    if (isLoading) return;

    const keys = data.result.records ? this.keys : [];
    if (this.#shouldReveal && keys.length) this.#reveal(keys.at(-1));
    this.#hasShownData ||= Boolean(data.result.records) && !host.isUpdatePending;
    if (sameEntries(keys, this.#announced)) return;
    this.#announced = keys;
    host.dispatchEvent(
      new SelectedIndexChangedEvent({
        selectedIndex: this.index,
        selectedKey: keys.at(-1) ?? null,
        selectedKeys: keys,
      }),
    );
  }

  /** A quick yes for the usual case, which spares a search through every record. */
  #isOnPage(key: unknown): boolean {
    const item = this.host.binder.renderer.itemByKey(key);
    return Boolean(item) && this.host.page.items[item!.index] === item!.dataItem;
  }

  #reveal(key: unknown): void {
    const { host } = this;
    const { list, keyOf } = host.binder;
    const index = indexOfKey(host, key);
    const position = index < 0 ? list.items.findIndex((record) => keyOf(record) === key) : -1;
    this.#shouldReveal = position >= 0;
    if (position >= 0) host.pageIndex = Math.floor(position / host.page.size);
    if (index < 0) return;
    // A selection that the page starts with may scroll its list, but not the visitor's window.
    const start = this.#hasShownData ? undefined : { left: scrollX, top: scrollY };
    host.scrollToIndex(index);
    if (start) scrollTo({ ...start, behavior: 'instant' });
  }
}
