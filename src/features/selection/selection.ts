import { showsRecord, type ItemContainer } from '../../base/item-container.js';
import { hasAllItems, indexOfKey, type BoundList, type ListIdentity } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import type { Scene } from '../../binding/list-renderer.js';
import { NEW_RECORDS } from '../../binding/staleness.js';
import { toText } from '../../core/text.js';
import { isObject, sameEntries } from '../../core/values.js';
import { SelectedIndexChangedEvent } from './events.js';

/** Which records are selected. It holds keys, so it follows them through sorting, paging and refreshes. */
export class SelectedKeys implements Feature {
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
  #identity?: ListIdentity;
  /** What `#absent` was worked out from, or nothing once the records have been read again. */
  #absentInputs: unknown[] = [];
  readonly #list: BoundList;

  constructor(list: BoundList) {
    this.#list = list;
    list.join(this);
  }

  get keys(): unknown[] {
    if (this.#wantedIndex === undefined) return [...this.#chosen].filter((key) => !this.#absent.has(key));
    const { keyOf, page } = this.#list;
    return this.#wantedIndex in page.items ? [keyOf(page.items[this.#wantedIndex])] : [];
  }

  set keys(keys: readonly unknown[]) {
    this.choose(keys);
    // The page may be setting the keys of a list that it has just asked for.
    this.#identity = undefined;
    this.#shouldReveal = true;
  }

  get index(): number {
    const { keys } = this;
    return this.#wantedIndex ?? (keys.length ? indexOfKey(this.#list, keys.at(-1)) : -1);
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
    this.#list.element.requestUpdate();
  }

  shapeScene({ stale }: Scene): void {
    if (stale.changes & NEW_RECORDS) this.#absentInputs = [];
  }

  beforeRender(): void {
    this.#matchToRecords();
  }

  prepareItem(item: ItemContainer): void {
    item.selected = this.#chosen.size > 0 && showsRecord(item) && this.#chosen.has(item.key);
    if (item.selected && item.type !== 'edit-item') item.type = 'selected-item';
  }

  afterUpdate(): void {
    const list = this.#list;
    const host = list.element;
    this.#matchToRecords();
    for (const key of new Set([...this.#shown, ...this.#chosen])) {
      const item = list.containerFor(key);
      if (item && item.selected !== this.#chosen.has(key)) list.restamp(item);
    }
    this.#shown = this.#chosen;
    if (list.isLoading) return;

    const keys = list.hasData ? this.keys : [];
    if (this.#shouldReveal && keys.length) this.#reveal(keys.at(-1));
    this.#hasShownData ||= list.hasData && !host.isUpdatePending;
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

  #matchToRecords(): void {
    const { hasData, isLoading, items, count, identity } = this.#list;
    if (!hasData || isLoading) return;
    // An index waits for records, as when a list starts empty.
    if (this.#wantedIndex !== undefined && items.length) {
      this.#chosen = new Set(this.keys);
      this.#wantedIndex = undefined;
    }
    // A server's other pages cannot be looked through, but another list has other records.
    const isPartial = !hasAllItems(this.#list);
    if (isPartial && this.#identity && this.#identity !== identity) this.#chosen = new Set();
    this.#identity = identity;

    const inputs = [this.#chosen, items, count];
    if (sameEntries(inputs, this.#absentInputs)) return;
    this.#absentInputs = inputs;
    const absent = this.#findAbsent();
    this.#absent = isPartial ? new Set() : absent;
  }

  /** The chosen keys that no record has. Those that were given as text get their field's type on the way. */
  #findAbsent(): Set<unknown> {
    const { items, keyOf } = this.#list;
    const absent = new Set([...this.#chosen].filter((key) => !this.#isOnPage(key)));
    const byText = new Map([...absent].filter((key) => !isObject(key)).map((key) => [toText(key), key]));
    // Making text of every key takes time, and is of no use where all are of one type.
    const [onlyType, otherType] = new Set([...absent].map((key) => typeof key));
    for (let at = 0; absent.size && at < items.length; at++) {
      const key = keyOf(items[at]);
      const isComparable = (typeof key === onlyType && !otherType) || isObject(key) || absent.has(key);
      const given = isComparable ? key : byText.get(toText(key));
      if (!absent.delete(given) || given === key) continue;
      this.#chosen.delete(given);
      this.#chosen.add(key);
    }
    return absent;
  }

  /** A quick yes for the usual case, which spares a search through every record. */
  #isOnPage(key: unknown): boolean {
    const item = this.#list.containerFor(key);
    return item !== undefined && this.#list.page.items[item.index] === item.dataItem;
  }

  #reveal(key: unknown): void {
    const list = this.#list;
    const { element: host, keyOf } = list;
    const index = indexOfKey(list, key);
    const position = index < 0 ? list.pagedItems.findIndex((record) => keyOf(record) === key) : -1;
    this.#shouldReveal = position >= 0;
    if (position >= 0) host.pageIndex = Math.floor(position / list.page.size);
    if (index < 0) return;
    // A selection that the page starts with may scroll its list, but not the visitor's window.
    const start = this.#hasShownData ? undefined : { left: scrollX, top: scrollY };
    host.scrollToIndex(index);
    if (start) scrollTo({ ...start, behavior: 'instant' });
  }
}
