// What a control with `data-for` does to its list or source.
import { ItemCommandEvent } from '../../base/events.js';
import { containerOf, ItemContainer } from '../../base/item-container.js';
import type { ListHost } from '../../binding/bound-list.js';
import { isRefused } from '../../binding/commands.js';
import { warn } from '../../core/diagnostics.js';
import { parseSort, sortToText } from '../../data/view/sort.js';
import { looseName } from '../../descriptors/read.js';
import { scopeOf } from '../../template/ownership.js';
import type { SelectingHost } from '../editing/delete-selected.js';
import type { QueryHost } from '../query/query-host.js';
import { controlsOf } from './controls.js';
import { SORT_SELECT } from './remote-controls.js';

/** These need `data-for`, because a page may use their names for commands of its own. */
const LIST_ACTIONS = new Map<string, (list: ListHost, control: Element) => void>([
  ['clear-filters', (list) => Object.assign(list, { query: '', filters: {} })],
  ['reload', (list) => list.reload()],
  ['export', async (list) => (await import('../export/export-csv.js')).downloadCsv(list as QueryHost)],
  [
    'delete-selected',
    async (list, control) =>
      (await import('../editing/delete-selected.js')).deleteSelected(list as SelectingHost, control),
  ],
]);

const SOURCE_METHODS = new Map([
  ['save', 'save'],
  ['reject-changes', 'rejectChanges'],
  ['reload', 'reload'],
]);

/** Commands that mean nothing without a record. */
const OF_A_RECORD = /^(edit|update|insert|cancel|delete|select)$/;

function insertItemOf(list: ListHost): ItemContainer | undefined {
  return [...list.querySelectorAll('[data-item-type=insert-item] > *')]
    .map((node) => containerOf(node, list))
    .find(Boolean);
}

/** The row that a control stands in, else the open editor, the selected record or a page's only one. */
function itemFor(list: ListHost, name: string, source: Element): ItemContainer | undefined {
  const around = containerOf(source, list);
  if (around) return around;
  if (name === 'insert') return insertItemOf(list);
  const { containers, page } = list.boundList;
  // An editor for a new record may always be on show, so it is the last editor to be meant.
  return (
    containers.find(({ editing }) => editing) ??
    (name === 'update' || name === 'cancel' ? insertItemOf(list) : undefined) ??
    containers.find(({ selected }) => selected) ??
    (page.size === 1 ? containers[0] : undefined)
  );
}

function commandList(list: ListHost, name: string, source: Element, argument: string | undefined): void {
  const found = itemFor(list, name.toLowerCase(), source);
  if (!found && OF_A_RECORD.test(name.toLowerCase())) return;
  const item = found ?? Object.assign(new ItemContainer(list.boundList, scopeOf(list)), { type: 'header' });
  const action = LIST_ACTIONS.get(name.toLowerCase());
  if (!action) return void list.boundList.raiseCommand(name, item, source, argument);
  const { dataItem, index, key } = item;
  const event = new ItemCommandEvent({ name, argument, item, dataItem, index, key, source });
  if (list.dispatchEvent(event)) action(list, source);
}

async function commandSource(target: Element, name: string): Promise<void> {
  const method: unknown = Reflect.get(target, SOURCE_METHODS.get(name.toLowerCase()) ?? '');
  if (typeof method !== 'function') {
    const known = [...SOURCE_METHODS.keys()].join(', ');
    return warn(target, 'bad-command', `a source has no command "${name}". Use one of: ${known}.`);
  }
  try {
    await method.call(target);
  } catch {
    // The source has told the console and `data-error`.
  }
}

export function command(target: Element, source: Element, argument: string | undefined): void {
  if (isRefused(source)) return;
  const name = source.getAttribute('data-command')!;
  if ('boundList' in target) commandList(target as ListHost, name, source, argument);
  else void commandSource(target, name);
}

const orderOf = (sort: string): string => looseName(sortToText(parseSort(sort)));

/** Has the list's sort selects show its order, which a header, a script or the address may have set. */
export function showSort(list: ListHost): void {
  for (const select of controlsOf<HTMLSelectElement>(list, SORT_SELECT)) {
    const index = [...select.options].findIndex(({ value }) => orderOf(value) === orderOf(list.sort ?? ''));
    // One in a template may have its options bound by the page, and so is never blanked.
    if (index >= 0 || select.dataset.for) select.selectedIndex = index;
  }
}
