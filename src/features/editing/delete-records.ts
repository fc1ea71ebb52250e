import { ItemCommandEvent } from '../../base/events.js';
import { ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { DataboundError } from '../../core/errors.js';
import { isThenable } from '../../core/values.js';
import { scopeOf } from '../../template/ownership.js';
import { announceChange, raiseEditCommand } from './page-work.js';
import { needsNoWrite, write } from './write.js';

export interface DeleteOutcome {
  record: unknown;
  /** False also where a listener cancelled the command, which is no error. */
  isDeleted: boolean;
  error?: DataboundError;
}

/** A record on another page has no container, and the command's listeners expect one. */
function containerFor(list: BoundList, record: unknown): ItemContainer {
  const key = list.keyOf(record);
  const shown = list.containerFor(key);
  return shown ?? Object.assign(new ItemContainer(list, scopeOf(list.element)), { key, dataItem: record });
}

async function deleteOne(
  list: BoundList,
  record: unknown,
  origin: string,
  source: Element,
): Promise<boolean> {
  const item = containerFor(list, record);
  const { key, index } = item;
  const countBefore = list.records.length;
  const detail = { name: 'delete', argument: undefined, item, dataItem: record, index, key, source };
  const isOff = item.instance && item.find('[data-command=delete i]:is(:disabled, [aria-disabled=true])');
  if (isOff || !list.element.dispatchEvent(new ItemCommandEvent(detail))) return false;
  const { isAllowed, pageWork } = raiseEditCommand(list, 'delete', detail);
  const savedByPage = pageWork && { answer: await pageWork };
  if (!isAllowed) {
    if (savedByPage) list.element.dataBind();
    return Boolean(savedByPage);
  }
  const change = { action: 'delete' as const, origin, key, record, values: {}, countBefore, savedByPage };
  if (needsNoWrite(list, change)) return true;
  const outcome = write(list, change);
  if (isThenable(outcome)) await outcome;
  announceChange(list, { action: 'delete', key, record });
  return true;
}

/** Deletes records one after the other, each as its own Delete button would. One failure does not stop the rest. */
export async function* deleteRecords(
  list: BoundList,
  records: readonly unknown[],
  source: Element,
): AsyncGenerator<DeleteOutcome> {
  const { origin } = list.identity;
  for (const record of records) {
    // The keys would mean other records now, also to a page that does its own saving.
    const isSameList = list.identity.origin === origin && !list.isSwitching;
    try {
      yield { record, isDeleted: isSameList && (await deleteOne(list, record, origin, source)) };
    } catch (error) {
      yield { record, isDeleted: false, error: list.report(error, 'save-failed') };
    }
  }
}
