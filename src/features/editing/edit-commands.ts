import { DataChangedEvent, type CommandDetail } from '../../base/events.js';
import { containerOf, showsRecord, type ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import { DataboundError } from '../../core/errors.js';
import { isObject, isThenable, type Fields } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import { NEW_RECORD, type Editing, type EditingOwner } from './editing.js';
import { EditCommandEvent, SaveCommandEvent } from './events.js';
import { validate } from './validation.js';
import { write, type Change } from './write.js';

const EDIT_COMMANDS = /^(edit|update|cancel|delete|insert|new)$/i;

/** Enter means something else in these. */
const USES_ENTER =
  'a, button, summary, textarea, [contenteditable], [type=button], [type=submit], [type=file]';

/** Continues at once if there is nothing to wait for, so that editing an array renders within a microtask. */
function after(outcome: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(outcome) ? outcome.then(next) : next(outcome);
}

function requireOk(answer: unknown): unknown {
  if (!(answer instanceof Response) || answer.ok) return answer;
  throw new DataboundError(
    'http-error',
    `the server answered ${`${answer.status} ${answer.statusText}`.trim()}.`,
  );
}

/** The default actions of `edit`, `new`, `cancel`, `update`, `insert` and `delete`, and their keys. */
export class EditCommands implements Feature {
  readonly commands: Feature['commands'] = {
    new: () => (this.#editing.isInserting = true),
    edit: (detail) => this.#run('edit', detail, () => this.#editing.edit(detail.key)),
    cancel: (detail) => this.#run('cancel', detail, () => this.#editing.close(detail.key)),
    // One template can serve both editors, so the item decides which of the two a save is.
    update: (detail) => this.#save(detail.key === NEW_RECORD ? 'insert' : 'update', detail),
    insert: (detail) => this.#save('insert', detail),
    delete: (detail) => this.#save('delete', detail),
  };

  readonly #list: BoundList;
  readonly #editing: Editing;
  readonly #owner: EditingOwner;

  constructor(list: BoundList, editing: Editing, owner: EditingOwner) {
    this.#list = list;
    this.#editing = editing;
    this.#owner = owner;
    list.element.addEventListener('keydown', (event) => this.#onKey(event));
    list.element.addEventListener('click', (event) => this.#dropSecondClick(event), true);
  }

  /** The first click has put another button, or another record's, under the pointer. */
  #dropSecondClick(event: MouseEvent): void {
    const name = (event.target as Element).closest('[data-command]')?.getAttribute('data-command');
    if (event.detail < 2 || !EDIT_COMMANDS.test(name ?? '')) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #onKey(event: KeyboardEvent): void {
    const target = event.target as Element;
    const item = containerOf(target, this.#list.element);
    // Safari reports the Enter that confirms a composition only by this key code.
    const isComposing = event.isComposing || event.keyCode === 229;
    if (!item || isComposing || event.defaultPrevented) return;
    const isInEditor =
      item.editing ||
      (target.closest('[bind]') && item.find('[data-command=update i], [data-command=insert i]'));
    if (!isInEditor) return;
    const saves = event.key === 'Enter' && (event.ctrlKey || event.metaKey || !target.matches(USES_ENTER));
    if (!saves && event.key !== 'Escape') return;
    // Enter would also submit a form around the list, and Escape close a dialog.
    event.preventDefault();
    if (event.repeat) return;
    const name = saves ? (item.key === NEW_RECORD || !showsRecord(item) ? 'insert' : 'update') : 'cancel';
    // Through the button, if there is one, so that its `data-confirm` is asked.
    const button = item.find(`button[data-command=${name} i]`);
    if (button) button.click();
    else this.#list.raiseCommand(name, item, target);
  }

  #save(action: Change['action'], detail: CommandDetail): void {
    const list = this.#list;
    const editing = this.#editing;
    const { item, key, dataItem } = detail;
    if (editing.sessionOf(key).isSaving || (action !== 'delete' && !validate(item))) return;
    if (action !== 'insert' && !showsRecord(item)) {
      throw new DataboundError('bad-command', `the ${action} command must be inside a record's template.`);
    }
    this.#attempt(item, () => {
      const typed = action === 'delete' ? {} : item.extractValues();
      const values: Fields = key === NEW_RECORD ? { ...(dataItem as Fields), ...typed } : typed;
      const oldValues =
        action === 'insert'
          ? {}
          : Object.fromEntries(Object.keys(values).map((path) => [path, getProperty(dataItem, path)]));
      const countBefore = list.records.length;
      const { isAllowed, pageWork } = this.#raise(
        action,
        detail,
        action === 'delete' ? undefined : { values, oldValues },
      );
      if (!isAllowed && !pageWork) return undefined;
      return after(pageWork, (answer) => {
        const change = {
          action,
          key,
          record: dataItem,
          values,
          countBefore,
          savedByPage: pageWork && { answer },
        };
        return after(isAllowed ? write(list, change) : list.element.dataBind(), (record) => {
          editing.close(key);
          // An editor in a header or footer has no key of its own.
          if (!showsRecord(item)) item.template = undefined;
          const changed = isObject(record) ? record : action === 'insert' ? values : dataItem;
          const changedKey = action === 'insert' ? list.keyOf(changed) : key;
          // A source element raises this itself.
          if (isAllowed && !(list.source instanceof Element)) {
            list.element.dispatchEvent(new DataChangedEvent({ action, key: changedKey, record: changed }));
          }
          this.#owner.afterSave(action, changedKey);
        });
      });
    });
  }

  #run(name: string, detail: CommandDetail, action: () => void): void {
    if (this.#editing.sessionOf(detail.key).isSaving) return;
    this.#attempt(detail.item, () => {
      const { isAllowed, pageWork } = this.#raise(name, detail);
      return after(pageWork, () => isAllowed && action());
    });
  }

  #raise(
    name: string,
    detail: CommandDetail,
    save?: { values: Fields; oldValues: Fields },
  ): { isAllowed: boolean; pageWork?: Promise<unknown> } {
    const promises: PromiseLike<unknown>[] = [];
    const base = { ...detail, waitUntil: (promise: PromiseLike<unknown>) => void promises.push(promise) };
    const isAllowed = this.#list.element.dispatchEvent(
      save ? new SaveCommandEvent(name, { ...base, ...save }) : new EditCommandEvent(name, base),
    );
    return {
      isAllowed,
      pageWork: promises.length
        ? Promise.all(promises).then((answers) => answers.map(requireOk)[0])
        : undefined,
    };
  }

  /** Runs a step that may take time or fail. A failure leaves the editor as it is, and shows the error. */
  #attempt({ key }: ItemContainer, step: () => unknown): void {
    const list = this.#list;
    const editing = this.#editing;
    const session = editing.sessionOf(key);
    const settle = (): void => editing.settle(session);
    const fail = (cause: unknown): void => editing.settle(session, list.report(cause, 'save-failed'));
    if (editing.hasFailure) settle();
    try {
      const outcome = step();
      if (!isThenable(outcome)) return;
      session.isSaving = true;
      list.requestBind();
      outcome.then(settle, fail);
    } catch (error) {
      fail(error);
    }
  }
}
