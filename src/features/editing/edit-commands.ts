import { DataChangedEvent, type CommandDetail } from '../../base/events.js';
import { containerOf, type ItemContainer } from '../../base/item-container.js';
import { DataboundError } from '../../core/errors.js';
import { isObject, isThenable, type Fields } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import type { EditableList } from '../../list/editable-list.js';
import { showsRecord } from '../../list/list-element.js';
import { NEW_RECORD, type EditingController } from './editing.js';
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
export class EditCommands {
  constructor(
    private readonly host: EditableList,
    private readonly editing: EditingController,
  ) {}

  listen(): void {
    const { host, editing } = this;
    host.binder.commands.actions
      .set('new', () => (editing.isInserting = true))
      .set('edit', (detail) => this.#run('edit', detail, () => editing.edit(detail.key)))
      .set('cancel', (detail) => this.#run('cancel', detail, () => editing.close(detail.key)));
    for (const action of ['update', 'insert', 'delete'] as const) {
      // One template can serve both editors, so the item decides which of the two a save is.
      const resolve = ({ key }: CommandDetail): Change['action'] =>
        action === 'delete' ? action : key === NEW_RECORD ? 'insert' : action;
      host.binder.commands.actions.set(action, (detail) => this.#save(resolve(detail), detail));
    }
    host.addEventListener('keydown', (event) => this.#onKey(event));
    host.addEventListener('click', (event) => this.#dropSecondClick(event), true);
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
    const item = containerOf(target, this.host);
    // Safari reports the Enter that confirms a composition only by this key code.
    const isComposing = event.isComposing || event.keyCode === 229;
    if (
      !item ||
      isComposing ||
      event.defaultPrevented ||
      !(
        item.editing ||
        (target.closest('[bind]') && item.find('[data-command=update i], [data-command=insert i]'))
      )
    )
      return;
    const saves = event.key === 'Enter' && (event.ctrlKey || event.metaKey || !target.matches(USES_ENTER));
    if (!saves && event.key !== 'Escape') return;
    // Enter would also submit a form around the list, and Escape close a dialog.
    event.preventDefault();
    if (event.repeat) return;
    const name = saves ? (item.key === NEW_RECORD || !showsRecord(item) ? 'insert' : 'update') : 'cancel';
    // Through the button, if there is one, so that its `data-confirm` is asked.
    const button = item.find(`button[data-command=${name} i]`);
    if (button) button.click();
    else this.host.binder.commands.run(name, item, target);
  }

  #save(action: Change['action'], detail: CommandDetail): void {
    const { host, editing } = this;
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
      const countBefore = host.binder.list.records.length;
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
        return after(isAllowed ? write(host, change) : host.dataBind(), (record) => {
          editing.close(key);
          // An editor in a header or footer has no key of its own.
          if (!showsRecord(item)) item.template = undefined;
          const changed = isObject(record) ? record : action === 'insert' ? values : dataItem;
          const changedKey = action === 'insert' ? host.binder.keyOf(changed) : key;
          // A source element raises this itself.
          if (isAllowed && !(host.binder.data.source instanceof Element)) {
            host.dispatchEvent(new DataChangedEvent({ action, key: changedKey, record: changed }));
          }
          host.afterSave(action, changedKey);
        });
      });
    });
  }

  #run(name: string, detail: CommandDetail, action: () => void): void {
    if (this.editing.sessionOf(detail.key).isSaving) return;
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
    const isAllowed = this.host.dispatchEvent(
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
    const { binder } = this.host;
    const session = this.editing.sessionOf(key);
    const settle = (error?: DataboundError): void => {
      session.isSaving = false;
      binder.saveError = session.error = error;
      binder.request();
    };
    const fail = (cause: unknown): void => {
      binder.problems.reset();
      settle(binder.problems.report(cause, 'save-failed'));
    };
    if (binder.saveError) settle();
    try {
      const outcome = step();
      if (!isThenable(outcome)) return;
      session.isSaving = true;
      binder.request();
      outcome.then(() => settle(), fail);
    } catch (error) {
      fail(error);
    }
  }
}
