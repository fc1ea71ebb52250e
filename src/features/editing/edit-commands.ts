import type { CommandDetail } from '../../base/events.js';
import { showsRecord } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { DataboundError } from '../../core/errors.js';
import { isObject, isThenable } from '../../core/values.js';
import { changesIn, clashesIn, keepLaterTyping, submissionOf, type Submission } from './changes.js';
import type { EditCommand, Editing, EditingOwner, WriteAction } from './editing.js';
import type { Outcomes } from './outcomes.js';
import { announceChange, raiseEditCommand } from './page-work.js';
import { askValidators } from './rules.js';
import { NEW_RECORD, type Session } from './sessions.js';
import { unplacedTyping } from './unplaced-typing.js';
import { checkEditor } from './validation.js';
import { needsNoWrite, write, type Change } from './write.js';

/** Continues at once if there is nothing to wait for, so that editing an array renders within a microtask. */
function after<Value>(outcome: Value | PromiseLike<Value>, next: (value: Value) => unknown): unknown {
  return isThenable(outcome) ? (outcome as PromiseLike<Value>).then(next) : next(outcome as Value);
}

/** One command on one item, with what was so when it was given. */
interface Attempt {
  detail: CommandDetail;
  session: Session;
  submission?: Submission;
}

/** The default actions of `edit`, `cancel`, `update`, `insert` and `delete`. */
export class EditCommands {
  readonly #list: BoundList;
  readonly #editing: Editing;
  readonly #outcomes: Outcomes;
  readonly #owner: EditingOwner;

  constructor(list: BoundList, editing: Editing, outcomes: Outcomes, owner: EditingOwner) {
    this.#list = list;
    this.#editing = editing;
    this.#outcomes = outcomes;
    this.#owner = owner;
  }

  /** Runs a command that may take time or fail. A failure leaves the editor as it is, and shows the error. */
  run(command: EditCommand, detail: CommandDetail): void {
    const { item } = detail;
    const session = this.#editing.sessions.of(item);
    if (session.isSaving && command === 'update') session.isSaveDue = true;
    if (session.isSaving) return;
    session.isSaveDue = false;
    // One template can serve both editors, so the item decides which of the two a save is.
    const name = command === 'update' && item.key === NEW_RECORD ? 'insert' : command;
    const attempt: Attempt = { detail, session };
    const wasEditor = item.type === 'edit-item';
    const outcomes = this.#outcomes;
    const fail = (cause: unknown): void =>
      outcomes.fail(session, cause, { wasEditor, submission: attempt.submission });

    outcomes.begin(session);
    try {
      const outcome = this.#carryOut(name, attempt);
      if (!isThenable(outcome)) return outcomes.finish(session);
      session.isSaving = true;
      outcome.then(() => {
        outcomes.finish(session);
        if (session.isSaveDue && session.draft?.size) void this.#saveAgain(attempt);
      }, fail);
    } catch (error) {
      fail(error);
    }
  }

  #carryOut(name: EditCommand, attempt: Attempt): unknown {
    const { detail, session } = attempt;
    if (name === 'edit' || name === 'cancel') {
      const { isAllowed, pageWork } = raiseEditCommand(this.#list, name, detail);
      const act = (): void =>
        name === 'edit' ? this.#open(attempt) : this.#outcomes.close(session, detail.item);
      return after(pageWork, () => isAllowed && act());
    }
    if (name !== 'insert' && !showsRecord(detail.item))
      throw new DataboundError('bad-command', `the ${name} command must be inside a record's template.`);
    return name === 'delete' ? this.#write(name, attempt) : this.#validate(name, attempt);
  }

  #open({ detail, session }: Attempt): void {
    if (session.origin === this.#list.identity.origin) this.#editing.edit(detail.dataItem);
  }

  #validate(action: WriteAction, attempt: Attempt): unknown {
    const { detail, session } = attempt;
    const { item } = detail;
    const { values, faults, unreadable, isBlocked } = checkEditor(item, this.#owner.describe(), session);
    if (unreadable) throw unreadable;
    if (isBlocked) return this.#outcomes.refuse(session, faults, item);

    const submission = (attempt.submission = submissionOf(item, session, values, action === 'insert'));
    return after(askValidators(item, values), (late) => {
      if (Object.keys(late).length) return this.#outcomes.refuse(session, late, item);
      const isAdrift = unplacedTyping(session, item).length > 0;
      const isGuarded = action === 'update' && this.#list.source?.guardsVersionOf?.(detail.dataItem);
      // A refresh has brought the new version, so the server would take this for a knowing overwrite.
      if (isAdrift || (isGuarded && clashesIn(changesIn(submission), session, detail.dataItem).length))
        throw new DataboundError(
          'conflict',
          'the record was changed by someone else while it was being edited.',
        );
      return this.#write(action, attempt);
    });
  }

  #write(action: WriteAction, attempt: Attempt): unknown {
    const list = this.#list;
    const { detail, session, submission } = attempt;
    const countBefore = list.records.length;
    const { isAllowed, pageWork } = raiseEditCommand(list, action, detail, submission);
    if (!isAllowed && !pageWork) {
      // What becomes of these controls is now up to the page.
      session.savesInPlace = false;
      return undefined;
    }

    return after(pageWork, (answer) => {
      const values = action === 'update' ? changesIn(submission!) : (submission?.values ?? {});
      const savedByPage = pageWork && { answer };
      const change = {
        action,
        origin: session.origin,
        key: detail.key,
        record: detail.dataItem,
        values,
        countBefore,
        savedByPage,
      };
      if (!isAllowed) list.element.dataBind();
      const isSilent = !isAllowed || needsNoWrite(list, change);
      return after(isSilent ? undefined : write(list, change), (record) =>
        this.#saved(change, attempt, record, isSilent),
      );
    });
  }

  /** Once the list shows what was saved, since the next save is measured against that. */
  async #saveAgain({ detail, session }: Attempt): Promise<void> {
    await this.#list.element.updateComplete;
    const item = this.#outcomes.itemOf(session);
    if (item && session.isSaveDue)
      this.run('update', { ...detail, item, dataItem: item.dataItem, index: item.index });
  }

  #saved(
    { action, key, record, values }: Change,
    attempt: Attempt,
    result: unknown,
    isSilent: boolean,
  ): void {
    const list = this.#list;
    const { detail, session, submission } = attempt;
    const saved = isObject(result) ? result : action === 'insert' ? values : record;
    const savedKey = action === 'insert' ? list.keyOf(saved) : key;
    const hasMore = action === 'update' && keepLaterTyping(session, submission!, result);
    if (hasMore) session.staysOpen ||= detail.item.editing && !this.#editing.isCurrent(session);
    else this.#outcomes.close(session, detail.item, action !== 'delete');
    if (!isSilent) announceChange(list, { action, key: savedKey, record: saved });
    if (session.origin === list.identity.origin) this.#owner.afterSave(action, savedKey);
  }
}
