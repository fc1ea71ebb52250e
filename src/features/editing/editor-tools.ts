import type { CommandDetail } from '../../base/events.js';
import { containerOf, ItemContainer, showsRecord } from '../../base/item-container.js';
import { adoptStyles } from '../../base/styles/adopt.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import type { Scene } from '../../binding/list-renderer.js';
import { setAttribute } from '../../core/dom.js';
import { toText } from '../../core/text.js';
import { USES_DATA, USES_STATE } from '../../expression/scope.js';
import { scopeOf } from '../../template/ownership.js';
import { AddedNotice } from './added-notice.js';
import { BatchFaults } from './batch-faults.js';
import { CaretKeeper } from './caret-keeper.js';
import { fillChoices } from './choice-options.js';
import { EditCommands } from './edit-commands.js';
import type { EditCommand, Editing, EditingOwner } from './editing.js';
import { createEditorCells } from './editor-cells.js';
import { editorStyles } from './editor.styles.js';
import { createControl, generateEditors } from './editors.js';
import { showMessages } from './field-messages.js';
import { FormReset } from './form-reset.js';
import { saveOnSubmit } from './form-submit.js';
import { lockControls } from './lock.js';
import { defaultsOf } from './new-record.js';
import { guardNumberInputs } from './number-inputs.js';
import { Outcomes } from './outcomes.js';
import { RecordKeeper } from './record-keeper.js';
import { NEW_RECORD } from './sessions.js';
import { Strays } from './strays.js';
import { noteUnfinished } from './unfinished.js';
import { isValid } from './validation.js';

/** The part of editing that loads on first use: it generates editors, validates, saves and shows what went wrong. */
export class EditorTools implements Feature {
  readonly createControl = createControl;
  readonly createEditorCells = createEditorCells;
  readonly generateEditors = generateEditors;

  readonly #list: BoundList;
  readonly #editing: Editing;
  readonly #owner: EditingOwner;
  readonly #outcomes: Outcomes;
  readonly #commands: EditCommands;
  readonly #strays: Strays;
  readonly #reset: FormReset;
  readonly #caret: CaretKeeper;
  readonly #record: RecordKeeper;
  readonly #batchFaults: BatchFaults;
  readonly #addedNotice: AddedNotice;

  constructor(list: BoundList, editing: Editing, owner: EditingOwner) {
    this.#list = list;
    this.#editing = editing;
    this.#owner = owner;
    this.#outcomes = new Outcomes(list, editing, owner);
    this.#commands = new EditCommands(list, editing, this.#outcomes, owner);
    this.#strays = new Strays(list, editing, this.#outcomes, owner);
    this.#reset = new FormReset(list, editing);
    this.#caret = new CaretKeeper(list, editing.sessions, this.#outcomes);
    this.#record = new RecordKeeper(list, editing);
    this.#batchFaults = new BatchFaults(list);
    this.#addedNotice = new AddedNotice(list);
    adoptStyles(list.element, editorStyles);
    guardNumberInputs(list);
    saveOnSubmit(list);
    list.element.addEventListener('keyup', (event) => this.#afterKey(event), true);
    list.join(this);
  }

  run(command: EditCommand, detail: CommandDetail): void {
    this.#reset.flush();
    if (command === 'delete') this.#record.noteDelete(detail.key);
    this.#commands.run(command, detail);
  }

  /** Takes away the messages that the typing has dealt with. */
  afterInput(item: ItemContainer, target: HTMLElement): void {
    if (!target.closest('[bind]') && target.ariaInvalid && isValid(target)) target.ariaInvalid = null;
    const session = this.#editing.sessions.find(item);
    if (session) this.#strays.noteTyping(session, item);
    noteUnfinished(this.#editing.sessions, item, target, true);
    this.#caret.note();
    if (session?.faults) this.#outcomes.recheck(session, item, target);
  }

  shapeScene(scene: Scene): void {
    this.#caret.beforeRender();
    this.#record.shapeScene(scene);
    this.#strays.noteScene(scene);
    scene.saveError = this.#outcomes.shownError();
    this.#batchFaults.shapeScene(scene);
  }

  decorateItem(item: ItemContainer, changed: number): void {
    const { sessions } = this.#editing;
    const session = sessions.wasUsed ? sessions.find(item) : undefined;
    if (item.wrapper && sessions.wasUsed)
      setAttribute(item.wrapper, 'aria-busy', session?.isSaving && 'true');
    this.#batchFaults.decorateItem(item);
    // Every template with a `bind` uses the row's state.
    if (!(item.template!.uses & USES_STATE) || !(changed & (USES_STATE | USES_DATA))) return;
    fillChoices(item);
    showMessages(item, session && this.#outcomes.messagesOf(session, item));
    // A new record is another once it is saved, so nothing typed meanwhile would have a place to stay.
    lockControls(item, Boolean(session?.isSaving) && !showsRecord(item));
  }

  afterRender(): void {
    const list = this.#list;
    adoptStyles(list.element, editorStyles);
    const canShow = list.regions && !list.slots.pending;
    const items = canShow ? [...this.#insertItem(), ...this.#strays.stamp()] : [];
    this.#editing.place.show(items);
    this.#reset.listen();
    for (const session of this.#editing.sessions.here) this.#outcomes.reviewUnplaced(session);
    this.#caret.afterRender();
    this.#record.afterRender();
  }

  afterUpdate(): void {
    this.#outcomes.focusFault();
    this.#addedNotice.afterUpdate();
  }

  disconnect(): void {
    this.#reset.stop();
  }

  /** A date input raises no `input` while its value stays empty. */
  #afterKey({ target, key }: KeyboardEvent): void {
    const item = containerOf(target as Node, this.#list.element);
    const isErasing = key === 'Backspace' || key === 'Delete';
    if (item) noteUnfinished(this.#editing.sessions, item, target as HTMLElement, isErasing);
  }

  #insertItem(): ItemContainer[] {
    const list = this.#list;
    if (!this.#owner.showsInsertItem()) return [];
    const item =
      this.#editing.insertItem ??
      Object.assign(new ItemContainer(list, scopeOf(list.element)), { key: NEW_RECORD });
    const former = item.dataItem;
    const defaults = defaultsOf(list, this.#owner.describe());
    const hasDraft = this.#editing.sessions.findNew(defaults)?.draft;
    // What was typed stays on the screen even when the list could not be loaded again.
    if (!list.hasData && !hasDraft) return [];
    list.stamp(item, 'insert-item', -1, former && toText(defaults) === toText(former) ? former : defaults);
    return [item];
  }
}
