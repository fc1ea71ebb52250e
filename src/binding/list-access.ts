import type { DeclarationsController } from '../base/declarations.js';
import type { ItemContainer, ItemType } from '../base/item-container.js';
import type { ProblemsController } from '../base/problems.js';
import type { DataboundError } from '../core/errors.js';
import type { ListSource } from '../data/data-source.js';
import type { KeyReader } from '../descriptors/records.js';
import type { TypeDescriptor } from '../descriptors/types.js';
import type { Environment, List, Page } from '../expression/scope.js';
import type { Arrivals } from './arrivals.js';
import type { BoundList, ListHost, ListIdentity } from './bound-list.js';
import type { CommandsController } from './commands.js';
import type { Feature, Features } from './feature.js';
import type { ListRenderer } from './list-renderer.js';
import type { Regions } from './outlet.js';
import type { RecordsController } from './records.js';
import type { SlotReader, Slots } from './slots.js';

/** The parts of a binder that stand behind a `BoundList`. */
export interface BindParts extends Pick<BoundList, 'requestBind' | 'markStale'> {
  list: List;
  features: Features;
  declarations: DeclarationsController;
  problems: ProblemsController;
  arrivals: Arrivals;
  records: RecordsController;
  commands: CommandsController;
  slots: Slots;
  renderer: ListRenderer;
  finishRender(): void;
}

/** Shows a binder to features as a `BoundList`, and keeps the rest of it out of their reach. */
export class ListAccess implements BoundList {
  readonly element: ListHost;
  readonly slots: SlotReader;
  readonly requestBind: BoundList['requestBind'];
  readonly markStale: BoundList['markStale'];
  readonly #parts: BindParts;

  constructor(element: ListHost, parts: BindParts) {
    this.element = element;
    this.slots = parts.slots;
    this.requestBind = parts.requestBind;
    this.markStale = parts.markStale;
    this.#parts = parts;
  }

  get environment(): Environment {
    return this.#parts.list.environment;
  }

  get records(): readonly unknown[] {
    return this.#parts.list.records;
  }

  get items(): readonly unknown[] {
    return this.#parts.list.items;
  }

  get count(): number {
    return this.#parts.list.count;
  }

  get descriptor(): TypeDescriptor | undefined {
    return this.#parts.list.descriptor;
  }

  get identity(): ListIdentity {
    return this.#parts.records.identity;
  }

  get isSwitching(): boolean {
    return this.#parts.records.isSwitching;
  }

  get source(): ListSource | undefined {
    return this.#parts.records.data.source;
  }

  get page(): Page {
    return this.#parts.records.paging.page;
  }

  get pagedItems(): readonly unknown[] {
    return this.#parts.records.view.folded.items;
  }

  get hasData(): boolean {
    return Boolean(this.#parts.records.data.result.records);
  }

  get isServerPaged(): boolean {
    return Boolean(this.#parts.records.data.request);
  }

  get loadError(): DataboundError | undefined {
    return this.#parts.records.data.error;
  }

  get keyField(): string | undefined {
    return this.#parts.records.keyField;
  }

  get keyOf(): KeyReader {
    return this.#parts.records.keyOf;
  }

  get regions(): Regions | undefined {
    return this.#parts.renderer.regions;
  }

  get containers(): readonly ItemContainer[] {
    return this.#parts.renderer.items;
  }

  get isLoading(): boolean {
    return Boolean(this.#parts.records.data.pending ?? this.slots.pending ?? this.#parts.arrivals.next);
  }

  declarations<Child extends Element>(selector: string): Child[] {
    return this.#parts.declarations.all(selector);
  }

  containerFor(key: unknown): ItemContainer | undefined {
    return this.#parts.renderer.itemByKey(key);
  }

  stamp(item: ItemContainer, type: ItemType, index: number, record: unknown): void {
    this.#parts.renderer.stampApart(item, type, index, record);
  }

  restamp(item: ItemContainer): void {
    this.#parts.renderer.showState(item);
  }

  renderRows(indexes: readonly number[]): void {
    this.#parts.renderer.renderIndexes(indexes);
    this.#parts.finishRender();
  }

  announceRows(): void {
    this.#parts.renderer.announce();
  }

  waitFor(arrival: Promise<unknown>): void {
    this.#parts.arrivals.add(arrival, this);
  }

  raiseCommand(name: string, item: ItemContainer, source: Element, argument?: string): boolean {
    return this.#parts.commands.run(name, item, source, argument);
  }

  report(cause: unknown, fallbackCode?: string): DataboundError {
    return this.#parts.problems.reportAnew(cause, fallbackCode);
  }

  join(feature: Feature): () => void {
    return this.#parts.features.join(feature);
  }
}
