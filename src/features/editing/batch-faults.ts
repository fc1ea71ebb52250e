import { showsRecord, type ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { Scene } from '../../binding/list-renderer.js';
import { h } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';
import { defineMessages } from '../../core/messages.js';
import type { RecordChange } from '../../data/data-source.js';
import { labelOf } from '../../descriptors/fields.js';
import { findProperty } from '../../descriptors/read.js';
import { listText, reasonOf, showReason } from '../templates/default-templates.js';
import { outcomeText, shownText } from './outcomes.js';

const text = defineMessages({
  storedValue: '{field} is now “{value}”.',
});

/** Says at each row why the `save()` of a batch has left its change pending. */
export class BatchFaults {
  readonly #list: BoundList;
  #failed = new Map<unknown, RecordChange>();
  readonly #notes = new WeakMap<ItemContainer, HTMLElement>();
  readonly #shownErrors = new WeakMap<DataboundError, DataboundError>();

  constructor(list: BoundList) {
    this.#list = list;
  }

  shapeScene(scene: Scene): void {
    const { source, records, page } = this.#list;
    const failed = (source?.batch && source.changes?.filter(({ error }) => error)) || [];
    this.#failed = new Map(failed.map((change) => [change.record, change]));
    // A deleted record has no row, and another may be on another page.
    const unseen = failed.find(({ record }) => records.includes(record) && !page.items.includes(record));
    if (unseen) scene.saveError ??= this.#errorOf(unseen);
  }

  decorateItem(item: ItemContainer): void {
    const change = this.#failed.size && showsRecord(item) ? this.#failed.get(item.dataItem) : undefined;
    const former = this.#notes.get(item);
    if (!change && !former) return;
    const message =
      change &&
      `${listText(this.#list.element, 'saveFailed')} ${reasonOf(this.#list.element, this.#errorOf(change))}`;
    if (former?.textContent === message && item.wrapper?.contains(former!)) return;
    former?.remove();
    this.#notes.delete(item);
    if (!message || !item.wrapper) return;
    const note = h('small', { class: 'x-fault', role: 'alert' }, message);
    const cells = item.wrapper.querySelectorAll(':scope > td, :scope > tr > td');
    ([...cells].at(-1) ?? item.wrapper).append(note);
    this.#notes.set(item, note);
  }

  #errorOf(change: RecordChange): DataboundError {
    const cause = change.error!;
    const error = this.#shownErrors.get(cause) ?? new DataboundError(cause.code, cause.message, { cause });
    this.#shownErrors.set(cause, error);
    const reason = this.#reasonFor(change);
    if (reason) showReason(error, reason);
    return error;
  }

  #reasonFor({ error, oldValues }: RecordChange): string {
    const list = this.#list;
    const label = (name: string): string => labelOf(findProperty(list.descriptor, name) ?? { name });
    if (error!.code !== 'conflict') {
      const faults = Object.entries(error!.fields ?? {});
      return faults.map(([name, message]) => (name ? `${label(name)}: ${message}` : message)).join(' ');
    }
    // The row shows the pending values, which hide what the next save would overrule.
    const stored = Object.entries(oldValues).map(([path, value]) =>
      text(list.element, 'storedValue', { field: label(path), value: shownText(list, path, value) }),
    );
    return [outcomeText(list.element, 'conflict'), ...stored].join(' ');
  }
}
