// Deleting several records at once, as the visitor meets it: one question, the progress, and what could not be done.
import { h } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import { toText } from '../../core/text.js';
import { isObject } from '../../core/values.js';
import { format } from '../../format/format.js';
import { valuesOf } from '../columns/column-plan.js';
import type { QueryHost } from '../query/query-host.js';
import { reasonOf } from '../templates/default-templates.js';
import { deleteRecords } from './delete-records.js';

const text = defineMessages({
  confirmDeleteMany: ({ count, number }) => `Delete ${number} ${count === 1 ? 'record' : 'records'}?`,
  deleteProgress: 'Deleting {number} of {total}…',
  deleteFailed: '{number} of {total} were not deleted:',
  deleteDone: ({ count, number }) => `${number} ${count === 1 ? 'record' : 'records'} deleted.`,
});

/** Of a record's first values, so many make its name in a message. */
const NAMING_VALUES = 2;

export interface SelectingHost extends QueryHost {
  selectedKeys: unknown[];
  chooseKeys(keys: readonly unknown[]): void;
}

/** Where a list shows a delete of its selection. */
export interface DeleteDisplay {
  /** The selected records that the present query shows. */
  readonly records: readonly unknown[];
  /** Gets the list of failures. */
  readonly notice: HTMLElement;
  /** `stop` is given while there is more to delete. */
  showStatus?(status: string, stop?: () => void): void;
}

/** A grid with ticks has a display of its own. */
export const deleteDisplays = new WeakMap<Element, DeleteDisplay>();
const noticesOfControls = new WeakMap<Element, HTMLElement>();
const atWork = new WeakSet<Element>();

function displayBeside(
  control: Element,
  { boundList: { items, keyOf }, selectedKeys }: SelectingHost,
): DeleteDisplay {
  const notice = noticesOfControls.get(control) ?? h('div', { role: 'alert' });
  noticesOfControls.set(control, notice);
  control.after(notice);
  const chosen = new Set(selectedKeys);
  return { notice, records: items.filter((record) => chosen.has(keyOf(record))) };
}

function nameOf(host: QueryHost, record: unknown): string {
  const readers = host.planColumns?.().flatMap(({ read }) => read ?? []) ?? [];
  const ofColumns = readers.map((read) => valuesOf(read, [record], host.boundList)[0]);
  const values = readers.length ? ofColumns : isObject(record) ? Object.values(record) : [record];
  return values
    .map((value) => toText(value))
    .filter(Boolean)
    .slice(0, NAMING_VALUES)
    .join(', ');
}

/** Those that could not be deleted stay selected. */
export async function deleteSelected(host: SelectingHost, control: Element): Promise<void> {
  const list = host.boundList;
  const display = deleteDisplays.get(host) ?? displayBeside(control, host);
  const { records, notice } = display;
  const counted = (count: number): { count: number; number: string; total: string } => ({
    count,
    number: format(count, 'n0', list.environment),
    total: format(records.length, 'n0', list.environment),
  });
  if (!records.length || atWork.has(host)) return;
  // A control with a question of its own has asked that.
  if (
    !control.hasAttribute('data-confirm') &&
    !confirm(text(host, 'confirmDeleteMany', counted(records.length)))
  )
    return;

  const deleted = new Set<unknown>();
  const failures: HTMLElement[] = [];
  let begun = 0;
  let isStopped = false;
  const stop = (): unknown => (isStopped = true);
  const showProgress = (): void =>
    display.showStatus?.(text(host, 'deleteProgress', counted(Math.min(++begun, records.length))), stop);
  atWork.add(host);
  notice.replaceChildren();
  showProgress();
  for await (const { record, isDeleted, error } of deleteRecords(list, records, control)) {
    if (isDeleted) deleted.add(list.keyOf(record));
    else
      failures.push(h('li', {}, h('b', {}, nameOf(host, record)), error ? `: ${reasonOf(host, error)}` : ''));
    if (isStopped) break;
    showProgress();
  }
  atWork.delete(host);
  host.chooseKeys(host.selectedKeys.filter((key) => !deleted.has(key)));
  display.showStatus?.(text(host, 'deleteDone', counted(deleted.size)));
  if (failures.length)
    notice.append(
      text(host, 'deleteFailed', counted(failures.length)),
      h('ul', { tabindex: 0 }, ...failures),
    );
}
