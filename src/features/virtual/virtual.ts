// @tanstack/virtual-core keeps a measurement for every row, so its start-up time and memory grow with
// the list, and it has no answer to the browsers' cap on an element's height. Hence this folder.
import type { ReactiveController } from 'lit';
import { containerOf, type ItemContainer } from '../../base/item-container.js';
import type { DataBoundElement } from '../../binding/binding-element.js';
import type { DataQuery } from '../../binding/data.js';
import type { Scene } from '../../binding/list-renderer.js';
import { DataboundError } from '../../core/errors.js';
import { focusedNear } from '../../core/lookup.js';
import { latestResult } from '../../core/values.js';
import { isDataSource } from '../../data/data-source.js';
import type { Group } from '../../expression/scope.js';
import { finishEndKeys } from './end-keys.js';
import { announcePositions, forgetPositions, type Census } from './positions.js';
import { ScrollWindow, type Rows } from './scroll-window.js';
import { ServerBlocks, spread } from './server-blocks.js';
import { boxOf, layoutAncestors } from './viewport.js';

/** While the scroll bar is dragged, the server is asked only where it pauses. */
const FETCH_DELAY_MS = 60;

/** `virtual`: renders the records near the viewport, and those that the user is working in. */
export class VirtualController implements ReactiveController, Rows {
  #window?: ScrollWindow;
  #blocks?: ServerBlocks;
  #isServerPaged = false;
  #scene?: Scene;
  #listening?: AbortController;
  #fetchTimer?: ReturnType<typeof setTimeout>;
  /** A `scrollToIndex` that waits for its record. */
  #wanted?: [index: number, options: ScrollIntoViewOptions];
  readonly #latestGroupNumbers = latestResult<Census['groupNumbers']>();

  constructor(private readonly host: DataBoundElement) {
    host.addController(this);
  }

  get count(): number {
    return this.#scene?.records?.length ?? 0;
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    clearTimeout(this.#fetchTimer);
  }

  dispose(): void {
    const parent = this.#window?.region.end.parentElement;
    if (parent) forgetPositions(parent.closest('table, [role=grid]') ?? parent);
    this.#window?.remove();
    this.hostDisconnected();
    this.host.removeController(this);
  }

  /** What to ask a source for in place of a page, if it leaves paging to its server. */
  queryFor(data: unknown): Partial<DataQuery> | undefined {
    const pages = isDataSource(data) && !data.holdsAllRecords && !data.goToPage && !this.host.pageSize;
    this.#isServerPaged = pages && !this.#blocks?.ignoresPaging;
    if (!pages) this.#blocks = undefined;
    if (!this.#isServerPaged) return undefined;
    const { start, count, select } = (this.#blocks ??= new ServerBlocks());
    return { start, count, select };
  }

  /** Narrows a bind's scene to the window. */
  narrow(scene: Scene): void {
    const { binder } = this.host;
    const { data, list, paging } = binder;
    const kept = this.#itemsInUse();
    if (this.#isServerPaged && this.#blocks!.ignoresPaging) binder.request();
    else if (this.#isServerPaged && scene.records) {
      const { length, isExact } = this.#blocks!;
      const start = data.request?.start ?? 0;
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
      list.environment.page = Object.assign(paging.slice(records, 0), { isCountExact: isExact });
      list.count = isExact ? length : length - 1;
    }
    this.#scene = scene;
    scene.indexes = this.#indexes(this.#window?.first ?? 0, this.#window?.end ?? 1, kept);
  }

  /** Call it once a bind has rendered. */
  resume(): void {
    const region = this.host.binder.renderer.regions?.items;
    if (this.#window && this.#window.region !== region) {
      this.#window.remove();
      this.#window = undefined;
      this.hostDisconnected();
    }
    if (!region || !this.#scene?.records || !this.host.binder.data.result.records) return;
    this.#window ??= new ScrollWindow(region, boxOf(region.end.parentElement!), this);
    this.#listening ??= this.#listen(this.#window);
    this.#window.resume();
    if (this.#window.columns > 1 && region.rows.length > this.host.items.length) {
      throw new DataboundError(
        'bad-virtual',
        'virtual in several columns cannot have separators or group headings. Use page-size instead.',
      );
    }
    if (this.#wanted) this.scrollToIndex(...this.#wanted);
    else this.#fetchIfNeeded(0);
  }

  show(first: number, end: number): readonly ItemContainer[] {
    const { host } = this;
    const { renderer, declarations } = host.binder;
    renderer.renderIndexes(this.#indexes(first, end, this.#itemsInUse()));
    host.afterRender();
    declarations.skipOutput();
    announcePositions(renderer.regions!, this.#census());
    return renderer.items.filter(({ index }) => index >= first && index < end);
  }

  scrollToIndex(index: number, options: ScrollIntoViewOptions): void {
    const { host } = this;
    this.#wanted = undefined;
    if (!this.#window || !(index >= 0 && index < this.count)) return;
    this.#window.approach(index);
    const item = host.items.find((candidate) => candidate.index === index);
    if (item) {
      // The rows on the way do not exist, so there is nothing to glide over.
      item.find('*')?.scrollIntoView({ ...options, behavior: 'instant' });
      this.#window.update();
    } else this.#wanted = [index, options];
    this.#fetchIfNeeded(0);
    host.binder.renderer.stamper.announce();
  }

  #census(): Census {
    const { groups } = this.#scene!;
    const hasHeadings = groups && !this.#isServerPaged && this.host.templateFor('group');
    const number = (all: readonly Group[]): Census['groupNumbers'] =>
      new Map([...new Set(all)].map((group, at) => [group, at + 1]));
    return {
      count: this.count,
      isExact: !this.#isServerPaged || this.#blocks!.isExact,
      groupNumbers: hasHeadings ? this.#latestGroupNumbers([groups], () => number(groups)) : undefined,
    };
  }

  #itemsInUse(): ItemContainer[] {
    const focused = focusedNear(this.host);
    return this.host.items.filter(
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
        this.host.binder.request();
    };
    clearTimeout(this.#fetchTimer);
    if (delay) this.#fetchTimer = setTimeout(fetch, delay);
    else fetch();
  }

  #listen({ box }: ScrollWindow): AbortController {
    const { host } = this;
    const controller = new AbortController();
    const options = { signal: controller.signal, passive: true };
    const step = (): void => {
      if (!this.#window || this.#window.region !== host.binder.renderer.regions?.items) return;
      const before = host.items;
      this.#window.update();
      if (host.items === before) return;
      host.binder.renderer.stamper.announce();
      this.#fetchIfNeeded(
        this.#window.first in this.#scene!.records! || this.#window.end - 1 in this.#scene!.records!
          ? 0
          : FETCH_DELAY_MS,
      );
      // Not a bind: it lets the other controllers see the new rows.
      host.requestUpdate();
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
      const item = containerOf(event.target as Node, host);
      const isAway =
        item && item.index >= 0 && (item.index < this.#window!.first || item.index >= this.#window!.end);
      if (isAway && !/^(Shift|Control|Alt|Meta)$/.test((event as KeyboardEvent).key))
        this.scrollToIndex(item.index, { block: 'nearest' });
    };
    box.addEventListener('keydown', returnToRow, { signal: controller.signal, capture: true });
    return controller;
  }
}
