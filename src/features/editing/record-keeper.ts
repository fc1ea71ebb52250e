import type { BoundList } from '../../binding/bound-list.js';
import type { Scene } from '../../binding/list-renderer.js';
import { NEW_ORDER } from '../../binding/staleness.js';
import { focusedNear } from '../../core/lookup.js';
import { isObject, sameEntries } from '../../core/values.js';
import type { Editing } from './editing.js';

/** Keeps an open editor on its record where a page is one record, and a refresh or a save shifts the positions. */
export class RecordKeeper {
  readonly #list: BoundList;
  readonly #editing: Editing;
  #kept?: { record: unknown; view: unknown[]; count: number };
  #newPosition?: number;
  #deletedKey?: unknown;

  constructor(list: BoundList, editing: Editing) {
    this.#list = list;
    this.#editing = editing;
  }

  noteDelete(key: unknown): void {
    this.#deletedKey = key;
  }

  shapeScene(scene: Scene): void {
    const { keyOf, page, items, isServerPaged } = this.#list;
    const hasTurnedAway = scene.stale.changes & NEW_ORDER || !sameEntries(this.#view, this.#kept?.view ?? []);
    if (hasTurnedAway || !this.#editing.isEditing) this.#kept = undefined;
    if (!this.#kept || scene.records?.length !== 1) return;
    const key = keyOf(this.#kept.record);
    if (keyOf(page.items[0]) === key) return;

    if (!isServerPaged) {
      const position = items.findIndex((record) => keyOf(record) === key);
      if (position < 0) return;
      this.#newPosition = position;
      scene.records = page.items = [items[position]];
    } else if (this.#seemsMoved(key)) scene.records = page.items = [this.#kept.record];
  }

  afterRender(): void {
    const { element, containers, isLoading, count } = this.#list;
    const position = this.#newPosition;
    this.#newPosition = undefined;
    // While it loads, the row on show may be of the page that is being left.
    if (position === undefined && isLoading) return;
    if (position !== undefined) {
      element.pageIndex = position;
      this.#list.requestBind();
    }
    const [item] = containers;
    const isKept = element.pageSize === 1 && item?.editing;
    this.#kept = isKept ? { record: item.dataItem, view: this.#view, count } : undefined;
  }

  get #view(): unknown[] {
    const { identity, element } = this.#list;
    return [identity, element.pageIndex, element.pageSize, element.query, element.filters, element.groupBy];
  }

  /** A server does not say where a record went. From a list that got shorter it may be gone, and stays only while in use. */
  #seemsMoved(key: unknown): boolean {
    const { element, count, containers } = this.#list;
    if (isObject(key) || key === undefined || key === this.#deletedKey) return false;
    const focused = focusedNear(element);
    const isInUse =
      containers[0]?.draft?.size || (element.contains(focused ?? null) && focused?.closest('[bind]'));
    return count >= this.#kept!.count || Boolean(isInUse);
  }
}
