import { ItemContainer, showsRecord } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { DataboundError, type FieldFaults } from '../../core/errors.js';
import { focusedNear } from '../../core/lookup.js';
import { defineMessages } from '../../core/messages.js';
import { toText } from '../../core/text.js';
import { textReaderOf } from '../../data/view/shown-values.js';
import { findProperty } from '../../descriptors/read.js';
import { format } from '../../format/format.js';
import { boundControls } from '../../template/extract.js';
import { reasonOf, showReason } from '../templates/default-templates.js';
import { changesIn, clashesIn, rebase, type Submission } from './changes.js';
import type { Editing, EditingOwner } from './editing.js';
import { focusFirstFault, placeFaults } from './field-messages.js';
import { followEntries } from './moved-entries.js';
import { NEW_RECORD, type Session } from './sessions.js';
import { describeUnplaced, forgetUnplaced, unplacedTyping } from './unplaced-typing.js';
import { findFaults } from './validation.js';

export const outcomeText = defineMessages({
  conflict: 'Someone else has changed this record. Check it, and try again to go ahead.',
  conflictValue: 'Someone else has changed this to “{value}”.',
  fieldFaults: 'See the marked fields.',
});

/** What is known of a failed command beside its error. */
export interface Circumstances {
  /** The record's own editor was open when the command was given. */
  wasEditor?: boolean;
  submission?: Submission;
}

/** How each command ends for its editor: closed, or open with its own error and the messages at its fields. */
export class Outcomes {
  readonly #list: BoundList;
  readonly #editing: Editing;
  readonly #owner: EditingOwner;
  /** The latest failure, and the list that was on show when it came. It shows there even if it is of another list. */
  #latest?: { session: Session; origin: string };
  #shown?: Session;
  #toFocus?: Session;
  /** The faults that typing is checked against as it happens. The others go when their field is typed in. */
  readonly #liveFaults = new WeakSet<object>();
  /** The errors that only tell of typing with no control. No save has failed over them yet. */
  readonly #notices = new WeakSet<object>();

  constructor(list: BoundList, editing: Editing, owner: EditingOwner) {
    this.#list = list;
    this.#editing = editing;
    this.#owner = owner;
  }

  /** The error for the list's error slot: the latest, else that of any other editor in the list. */
  shownError(): DataboundError | undefined {
    if (this.#latest?.origin !== this.#list.identity.origin) this.#latest = undefined;
    const candidates = [...this.#editing.sessions.here, this.#latest?.session];
    this.#shown = candidates.findLast((session) => session?.error);
    return this.#shown?.error;
  }

  /** The messages to show in an item, by path. An error that has no room in the error slot stands at its first field. */
  messagesOf(session: Session, item: ItemContainer): Session['faults'] {
    const isInSlot = session === this.#shown && !this.#list.environment.error;
    if (session.faults || !session.error || isInSlot) return session.faults;
    const [path] = [...(session.draft?.keys() ?? []), ...boundControls(item).keys()];
    return path === undefined ? undefined : { [path]: reasonOf(this.#list.element, session.error) };
  }

  /** Takes away an editor's error and its messages. */
  clear(session: Session): void {
    session.error = undefined;
    session.faults = undefined;
    this.#list.requestBind();
  }

  begin(session: Session): void {
    this.#latest = undefined;
    this.clear(session);
    // A failure with no editor, as of a delete, has been seen by the time that the visitor does something else.
    for (const other of this.#editing.sessions.here) {
      if (other !== session && !other.isSaving && !other.draft && !this.isOpen(other))
        this.#editing.sessions.end(other);
    }
  }

  finish(session: Session): void {
    session.isSaving = false;
    this.#list.requestBind();
  }

  /** Closes an editor and forgets what was typed. */
  close(session: Session, item: ItemContainer, isByEditor = true): void {
    const editing = this.#editing;
    const isHere = session.origin === this.#list.identity.origin;
    const isNew = session.key === NEW_RECORD;
    const isCurrent = isNew ? editing.sessions.find(item) === session : editing.isCurrent(session);
    const isOnShow = isHere && this.itemOf(session) !== undefined;
    editing.sessions.end(session);
    // An editor that stays on show is stamped again, which resets its controls.
    if (isHere && !showsRecord(item) && (isCurrent || !isNew)) item.template = undefined;
    this.#list.requestBind();
    if (isCurrent && isNew) editing.isInserting = false;
    else if (isCurrent) editing.leave();
    if (isCurrent) this.#owner.afterClose();
    if (isOnShow && isByEditor) this.#owner.afterDone();
  }

  /** The editor's values break their rules. Nothing has failed, so there is no error unless a message has no field. */
  refuse(session: Session, faults: FieldFaults, item: ItemContainer): void {
    const { placed, unplaced } = placeFaults(faults, item, this.#owner.describe());
    if (unplaced) throw new DataboundError('bad-value', unplaced, { fields: faults });
    session.faults = placed;
    this.#liveFaults.add(placed);
    this.#toFocus = session;
  }

  fail(session: Session, cause: unknown, { wasEditor, submission }: Circumstances = {}): void {
    const list = this.#list;
    const error = list.report(cause, 'save-failed');
    const item = this.itemOf(session);
    session.error = error;
    if (wasEditor && !this.#editing.isCurrent(session)) session.staysOpen = true;
    this.#latest = { session, origin: list.identity.origin };
    if (error.code === 'conflict') {
      showReason(error, outcomeText(list.element, 'conflict'));
      if (submission) this.#showConflict(session, submission, error);
    } else if (error.fields && item) {
      const { placed, unplaced } = placeFaults(error.fields, item, this.#owner.describe());
      const hasPlaced = Object.keys(placed).length > 0;
      if (hasPlaced) session.faults = placed;
      // A server's error repeats every message, with an address and a status that mean nothing to a visitor.
      if (hasPlaced && error.code !== 'bad-value')
        showReason(error, unplaced || outcomeText(list.element, 'fieldFaults'));
    }
    this.#toFocus = session;
    this.finish(session);
  }

  /** Shows the typing that an editor has no control for, until it has one again. Call it after a render. */
  reviewUnplaced(session: Session): void {
    const { error, draft, adrift, isSaving } = session;
    const isNotice = error !== undefined && this.#notices.has(error);
    if (isSaving || (error && !isNotice) || !(draft?.size || adrift?.length || isNotice)) return;
    const reason = describeUnplaced(
      this.#list.element,
      unplacedTyping(session, this.itemOf(session)),
      this.#owner.describe(),
    );
    if (reason === (error?.message ?? '')) return;
    session.error = reason ? new DataboundError('conflict', reason, { cause: new Error(reason) }) : undefined;
    if (session.error) this.#notices.add(session.error);
    this.#list.requestBind();
  }

  /** Checks an editor's faults again after typing in `target`. */
  recheck(session: Session, item: ItemContainer, target: Element): void {
    const faults = session.faults!;
    const isLive = this.#liveFaults.has(faults);
    const [typedPath] =
      [...boundControls(item)].find(([, controls]) => controls.some((one) => one.contains(target))) ?? [];
    const now = isLive ? findFaults(item, this.#owner.describe(), session).faults : {};
    const remaining = Object.entries(faults).flatMap(([path, message]): [string, string][] => {
      if (isLive) return Object.hasOwn(now, path) ? [[path, now[path]!]] : [];
      return path === typedPath ? [] : [[path, message]];
    });
    if (toText(remaining) === toText(Object.entries(faults))) return;
    session.faults = Object.fromEntries(remaining);
    if (isLive) this.#liveFaults.add(session.faults);
    this.#list.requestBind();
  }

  /** Leads the visitor to the first message, unless they have gone on to something else. */
  focusFault(): void {
    const session = this.#toFocus;
    this.#toFocus = undefined;
    const item = session?.faults && this.itemOf(session);
    if (!item) return;
    const focused = focusedNear(this.#list.element);
    const isElsewhere =
      focused?.matches('input, select, textarea') && !item.nodes.some((node) => node.contains(focused));
    if (!isElsewhere) focusFirstFault(item, session.faults!);
  }

  /** The container that shows a session, if any does. */
  itemOf(session: Session): ItemContainer | undefined {
    if (session.key instanceof ItemContainer) return session.key;
    const { sessions, place } = this.#editing;
    return [...place.rows, ...this.#list.containers].find((item) => sessions.find(item) === session);
  }

  isOpen(session: Session): boolean {
    return Boolean(session.staysOpen) || this.#editing.isCurrent(session);
  }

  /** Says at each field what the server has now. The next save then replaces that knowingly. */
  #showConflict(session: Session, submission: Submission, error: DataboundError): void {
    const list = this.#list;
    const isHere = session.origin === list.identity.origin;
    // The source has put the server's values into the record, or has loaded a new one.
    const item = isHere ? this.itemOf(session) : undefined;
    const record = item?.dataItem || session.record;
    const hasMoved = followEntries(session, record);
    // The controls have yet to follow entries that moved.
    const placedIn = hasMoved ? undefined : item;
    const unplaced = describeUnplaced(
      this.#list.element,
      unplacedTyping(session, placedIn),
      this.#owner.describe(),
    );
    if (unplaced) showReason(error, `${unplaced} ${outcomeText(list.element, 'conflict')}`);
    forgetUnplaced(session, placedIn);
    if (hasMoved) return;

    const clashes = clashesIn(changesIn(submission), session, record);
    const messages = clashes.map(([path, value]) => [
      path,
      outcomeText(list.element, 'conflictValue', { value: shownText(list, path, value) }),
    ]);
    if (messages.length) session.faults = Object.fromEntries(messages);
    rebase(session, submission, record);
  }
}

/** A value as the list would show it. */
export function shownText(list: BoundList, path: string, value: unknown): string {
  const { culture, currency } = list.environment;
  const shown = textReaderOf(list, path)?.(value) ?? value;
  const pattern = findProperty(list.descriptor, path)?.attributes?.format;
  return pattern || typeof shown === 'number' ? format(shown, pattern, { culture, currency }) : toText(shown);
}
