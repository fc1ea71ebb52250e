// @tanstack/virtual-core keeps a measurement for every row, so its start-up time and memory grow with
// the list, and it has no answer to the browsers' cap on an element's height. Hence this folder.
import { containerOf, type ItemContainer } from '../../base/item-container.js';
import { asOwnChange } from '../../base/own-changes.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { DataQuery } from '../../binding/data.js';
import type { Feature } from '../../binding/feature.js';
import type { Scene } from '../../binding/list-renderer.js';
import { NEW_VIEW } from '../../binding/staleness.js';
import { DataboundError } from '../../core/errors.js';
import { focusedNear } from '../../core/lookup.js';
import { latestResult } from '../../core/values.js';
import { isDataSource } from '../../data/data-source.js';
import type { Group } from '../../expression/scope.js';
import { finishEndKeys } from './end-keys.js';
import { announcePositions, forgetPositions, type RowCounts } from './positions.js';
import { ScrollWindow, type Rows } from './scroll-window.js';
import { ServerBlocks, spread } from './server-blocks.js';
import { findShift } from './shift.js';
import { boxOf, layoutAncestors } from './viewport.js';

/** While the scroll bar is dragged, the server is asked only where it pauses. */
const FETCH_DELAY_MS = 60;

/** `virtual`: renders the records near the viewport, and those that the user is working in. */
export class VirtualRows implements Feature, Rows {
  #window?: ScrollWindow;
  #blocks?: ServerBlocks;
  #isServerPaged = false;
  #scene?: Scene;
  #viewed?: { identity: unknown; page: number };
  #listening?: AbortController;
  #fetchTimer?: ReturnType<typeof setTimeout>;
  /** A `scrollToIndex` that waits for its record. */
  #wanted?: [index: number, options: ScrollIntoViewOptions];
  readonly #latestGroupNumbers = latestResult<RowCounts['groupNumbers']>();
  readonly #list: BoundList;

  constructor(list: BoundList) {
    this.#list = list;
  }

  get count(): number {
    return this.#scene?.records?.length ?? 0;
  }

  disconnect(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    clearTimeout(this.#fetchTimer);
  }

  dispose(): void {
    const parent = this.#window?.region.end.parentElement;
    if (parent) forgetPositions(parent.closest('table, [role=grid]') ?? parent);
    this.#window?.remove();
    this.disconnect();
  }

  /** Asks for blocks in place of a page, if the source leaves paging to its server. */
  shapeRequest(request: DataQuery, data: unknown): void {
    const isPagedSource = isDataSource(data) && !data.holdsAllRecords && !data.goToPage;
    if (!isPagedSource || this.#list.element.pageSize) this.#blocks = undefined;
    else this.#blocks ??= new ServerBlocks();
    this.#isServerPaged = this.#blocks !== undefined && !this.#blocks.ignoresPaging;
    if (!this.#isServerPaged) return;
    const { start, count, select } = this.#blocks!;
    Object.assign(request, { start, count, select });
  }

  /** Narrows the scene to the window. */
  shapeScene(scene: Scene): void {
    const list = this.#list;
    const kept = this.#itemsInUse();
    if (this.#isServerPaged && this.#blocks!.ignoresPaging) list.requestBind();
    else if (this.#isServerPaged && scene.records) {
      const { length, isExact, loadedStart: start } = this.#blocks!;
      const records = spread(list.items, start, length);
      // A row in use outlives its block.
      for (const { index, key, dataItem } of kept) {
        if (
          index < length &&
          !(index in records) &&
          !list.items.some((record) => scene.keyOf(record) === key)
        )
          records[index] = dataItem;
      }
      scene.groups &&= spread(scene.groups, start, length);
      scene.records = records;
      scene.extent = { count: isExact ? length : length - 1, isExact };
    }
    this.#holdPlace(scene);
    this.#scene = scene;
    scene.indexes = this.#indexes(this.#window?.first ?? 0, this.#window?.end ?? 1, kept);
  }

  fitRows(): void {
    const region = this.#list.regions?.items;
    if (this.#window && this.#window.region !== region) {
      this.#window.remove();
      this.#window = undefined;
      this.disconnect();
    }
    if (!region || !this.#scene?.records || !this.#list.hasData) return;
    this.#window ??= new ScrollWindow(region, boxOf(region.end.parentElement!), this);
    this.#listening ??= this.#listen(this.#window);
    this.#window.resume();
    if (this.#window.columns > 1 && region.rows.length > this.#list.containers.length) {
      throw new DataboundError(
        'bad-virtual',
        'virtual in several columns cannot have separators or group headings. Use page-size instead.',
      );
    }
    if (this.#wanted) this.scrollToIndex(...this.#wanted);
    else this.#fetchIfNeeded(0);
  }

  show(first: number, end: number): readonly ItemContainer[] {
    const list = this.#list;
    asOwnChange(list.element, () => {
      list.renderRows(this.#indexes(first, end, this.#itemsInUse()));
      announcePositions(list.regions!, this.#rowCounts());
    });
    return list.containers.filter(({ index }) => index >= first && index < end);
  }

  scrollToIndex(index: number, options: ScrollIntoViewOptions): void {
    const list = this.#list;
    this.#wanted = undefined;
    if (!this.#window || !(index >= 0 && index < this.count)) return;
    this.#window.approach(index);
    const item = list.containers.find((candidate) => candidate.index === index);
    if (item) {
      // The rows on the way do not exist, so there is nothing to glide over.
      item.find('*')?.scrollIntoView({ ...options, behavior: 'instant' });
      this.#window.update();
    } else this.#wanted = [index, options];
    this.#fetchIfNeeded(0);
    list.announceRows();
  }

  /** Records that come or go above the view must not move it. Another order, search or page is another list. */
  #holdPlace(scene: Scene): void {
    const { identity, page } = this.#list;
    const isSameView = this.#viewed?.identity === identity && this.#viewed.page === page.index;
    this.#viewed = { identity, page: page.index };
    if (!this.#window || !isSameView || scene.stale.changes & NEW_VIEW) return;
    const moved = findShift(this.#window.rowsFromView(), scene);
    if (moved) this.#window.hold(moved.item, moved.index);
  }

  #rowCounts(): RowCounts {
    const { groups } = this.#scene!;
    const hasHeadings = groups && !this.#isServerPaged && this.#list.element.templateFor('group');
    const number = (all: readonly Group[]): RowCounts['groupNumbers'] =>
      new Map([...new Set(all)].map((group, at) => [group, at + 1]));
    return {
      count: this.count,
      isExact: !this.#isServerPaged || this.#blocks!.isExact,
      groupNumbers: hasHeadings ? this.#latestGroupNumbers([groups], () => number(groups)) : undefined,
    };
  }

  #itemsInUse(): ItemContainer[] {
    const focused = focusedNear(this.#list.element);
    return this.#list.containers.filter(
      (item) => item.editing || (focused && item.nodes.some((node) => node.contains(focused))),
    );
  }

  /** The loaded records of a range and the lines of those in use, in order. */
  #indexes(first: number, end: number, kept: readonly ItemContainer[]): number[] {
    const { records, keyOf } = this.#scene!;
    const columns = this.#window?.columns ?? 1;
    const range = (from: number, to: number): number[] =>
      Array.from({ length: Math.max(to - from, 0) }, (_, at) => from + at);
    const keptLines = kept.flatMap(({ index, key }) => {
      const now =
        keyOf(records?.[index]) === key
          ? index
          : (records?.findIndex((record) => keyOf(record) === key) ?? -1);
      return now < 0 ? [] : range(now - (now % columns), now - (now % columns) + columns);
    });
    return [...new Set([...range(first, end), ...keptLines])]
      .filter((index) => records && index in records)
      .sort((a, b) => a - b);
  }

  #fetchIfNeeded(delay: number): void {
    const fetch = (): void => {
      if (this.#isServerPaged && this.#window && this.#blocks?.cover(this.#window.first, this.#window.end))
        this.#list.requestBind();
    };
    clearTimeout(this.#fetchTimer);
    if (delay) this.#fetchTimer = setTimeout(fetch, delay);
    else fetch();
  }

  #listen({ box }: ScrollWindow): AbortController {
    const list = this.#list;
    const controller = new AbortController();
    const options = { signal: controller.signal, passive: true };
    const step = (): void => {
      if (!this.#window || this.#window.region !== list.regions?.items) return;
      const before = list.containers;
      this.#window.update();
      if (list.containers === before) return;
      list.announceRows();
      this.#fetchIfNeeded(
        this.#window.first in this.#scene!.records! || this.#window.end - 1 in this.#scene!.records!
          ? 0
          : FETCH_DELAY_MS,
      );
      // Not a bind: it lets the other features see the new rows.
      list.element.requestUpdate();
    };
    finishEndKeys(box, controller.signal);
    const ancestors = layoutAncestors(box);
    for (const target of [...ancestors, window]) target.addEventListener('scroll', step, options);
    addEventListener('resize', step, options);

    // On the next frame, because changing sizes inside the observer's own callback is an error.
    const sizes = new ResizeObserver(() => requestAnimationFrame(() => controller.signal.aborted || step()));
    for (const ancestor of ancestors) sizes.observe(ancestor);
    controller.signal.addEventListener('abort', () => sizes.disconnect());

    // A row that was kept for its focus is out of its place, and must go back before it is used.
    const returnToRow = (event: Event): void => {
      const item = containerOf(event.target as Node, list.element);
      const isAway =
        item && item.index >= 0 && (item.index < this.#window!.first || item.index >= this.#window!.end);
      if (isAway && !/^(Shift|Control|Alt|Meta)$/.test((event as KeyboardEvent).key))
        this.scrollToIndex(item.index, { block: 'nearest' });
    };
    box.addEventListener('keydown', returnToRow, { signal: controller.signal, capture: true });
    return controller;
  }
}
