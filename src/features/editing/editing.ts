import { containerOf, isEditor, showsRecord, type ItemContainer } from '../../base/item-container.js';
import { indexOfKey, type BoundList } from '../../binding/bound-list.js';
import type { CommandAction, Feature } from '../../binding/feature.js';
import { Region } from '../../binding/outlet.js';
import { isObject } from '../../core/values.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import { bindCode, hasBindCode } from '../../template/bind-code.js';
import { listenForEditKeys } from './edit-keys.js';
import type { EditorTools } from './editor-tools.js';
import { NEW_RECORD, Sessions, type Session } from './sessions.js';
import { ToolsLoader } from './tools-loader.js';

/** What an element decides about its editors, and hears of them. */
export interface EditingOwner {
  /** The records' fields. */
  describe(): TypeDescriptor;
  showsInsertItem(): boolean;
  /** Whether an editor is there whatever the visitor does, so that Escape has nothing to close. */
  isAlwaysOpen(item: ItemContainer): boolean;
  /** Brings back into view a record that a refresh has moved away. Returns whether it will. */
  follow(key: unknown): boolean;
  /** A change is saved. */
  afterSave(action: WriteAction, key: unknown): void;
  /** A command has closed the list's current editor. */
  afterClose(): void;
  /** The visitor has saved or cancelled the editor that is on show. */
  afterDone(): void;
}

export type WriteAction = 'insert' | 'update' | 'delete';

const EDIT_COMMANDS = ['edit', 'cancel', 'update', 'insert', 'delete'] as const;

export type EditCommand = (typeof EDIT_COMMANDS)[number];

/** Which editors are open, and what was typed in them. Everything else is in `tools`, whose code loads on first use. */
export class Editing implements Feature {
  readonly sessions: Sessions;
  readonly commands: Record<string, CommandAction> = { new: () => (this.isInserting = true) };
  /** The place for editors that stand outside the rows: a new record's, and those whose row has gone. */
  place = new Region();

  readonly #list: BoundList;
  readonly #owner: EditingOwner;
  readonly #loader: ToolsLoader;
  #edited?: { key: unknown; origin: string };
  /** An index that was set, and that becomes a key once the data it refers to is there. */
  #wantedIndex?: number;
  #isInserting = false;
  #opened?: 'edit' | 'insert';

  constructor(list: BoundList, owner: EditingOwner) {
    this.#list = list;
    this.#owner = owner;
    this.sessions = new Sessions(list);
    this.#loader = new ToolsLoader(list, ({ EditorTools }) => new EditorTools(list, this, owner));
    for (const name of EDIT_COMMANDS)
      this.commands[name] = (detail): void => this.#loader.use((tools) => tools.run(name, detail));
    for (const type of ['input', 'change'])
      list.element.addEventListener(type, (event) => this.#onInput(event), true);
    listenForEditKeys(
      list,
      (item) => !owner.isAlwaysOpen(item) || Boolean(this.sessions.find(item)?.isSaving),
    );
    list.join(this);
  }

  /** The part of editing that loads on first use. No editor is shown before it is here. */
  get tools(): EditorTools | undefined {
    return this.#loader.tools;
  }

  /** Resolves when code that is being fetched ahead of need has arrived. */
  get preloaded(): Promise<unknown> | undefined {
    return this.#loader.preloaded;
  }

  get index(): number {
    const key = this.#currentKey;
    return this.#wantedIndex ?? (key === undefined ? -1 : positionOf(this.#list, key));
  }

  set index(index: number) {
    this.#edited = undefined;
    this.#wantedIndex = index >= 0 ? Math.trunc(index) : undefined;
    this.#opened = 'edit';
    // A page that closes the editor means all of them. What was typed is kept for when they open again.
    if (index < 0) for (const session of this.sessions.here) session.staysOpen = false;
    this.#list.requestBind();
  }

  /** Whether a record is being edited, on this page or another. */
  get isEditing(): boolean {
    return this.#edited !== undefined || this.#wantedIndex !== undefined;
  }

  get isInserting(): boolean {
    return this.#isInserting;
  }

  set isInserting(isInserting: boolean) {
    this.#isInserting = isInserting;
    if (isInserting) this.#opened = 'insert';
    this.#list.requestBind();
  }

  /** The container of the record that is being inserted. */
  get insertItem(): ItemContainer | undefined {
    return this.place.rows.find(({ key }) => key === NEW_RECORD);
  }

  /** The place of the insert item in a new frame. */
  createInsertPlace(): Comment {
    this.place = new Region();
    return this.place.end;
  }

  /** Opens a record's editor, and moves the focus into it. */
  edit(record: unknown): void {
    this.moveTo(record);
    this.#opened = 'edit';
    this.#list.requestBind();
  }

  /** Makes another record's editor the current one. The focus and what was typed stay. */
  moveTo(record: unknown): void {
    const key = this.sessions.keyFor(record);
    const { origin } = this.#list.identity;
    if (key !== this.#currentKey) this.leave();
    this.#edited = { key, origin };
    this.#wantedIndex = undefined;
  }

  /** Leaves the list with no current editor. One that holds unsaved work stays open. */
  leave(): void {
    this.#keepUnsavedOpen();
    this.#edited = undefined;
    this.#wantedIndex = undefined;
  }

  isCurrent({ key, origin }: Session): boolean {
    return key === NEW_RECORD
      ? origin === this.#list.identity.origin
      : key === this.#edited?.key && origin === this.#edited?.origin;
  }

  /** The editor that was opened since the last call, as opposed to one that came back with its page. */
  takeOpened(): ItemContainer | undefined {
    const opened = this.#opened;
    this.#opened = undefined;
    if (opened === 'insert') return this.insertItem;
    return opened && this.#list.containers.find((item) => item.editing && this.#isCurrentItem(item));
  }

  /** A nested list goes with its row, and finds its unsaved editors open when the row is back. */
  disconnect(): void {
    this.#keepUnsavedOpen();
  }

  beforeRender(): void {
    this.sessions.joinEarlierCopies();
    const { isLoading, page } = this.#list;
    const index = this.#wantedIndex;
    if (index !== undefined && !isLoading && page.items.length) {
      if (index in page.items) this.moveTo(page.items[index]);
      this.#wantedIndex = undefined;
    }
  }

  prepareItem(item: ItemContainer): void {
    const session = this.sessions.wasUsed ? this.sessions.find(item) : undefined;
    const isWanted = showsRecord(item) && (session?.staysOpen || this.#isCurrentItem(item));
    if (isWanted && this.#loader.require()) item.type = 'edit-item';
    item.editing = isEditor(item.type);
    if (!session && !item.draft && !item.errors && (!item.error || item.type === 'error')) return;
    // Controls that hold one draft cannot be told to show another, so they are made again.
    if (item.draft !== session?.draft) item.template = undefined;
    item.draft = session?.draft;
    item.error = session?.error;
    item.errors = session?.faults;
  }

  afterRender(): void {
    if (this.tools) return;
    if (this.#list.regions && this.#owner.showsInsertItem()) this.#loader.require()?.afterRender();
    else this.#loader.loadIfOffered();
  }

  get #currentKey(): unknown {
    return this.#edited?.origin === this.#list.identity.origin ? this.#edited.key : undefined;
  }

  #keepUnsavedOpen(): void {
    const session = this.#edited && this.sessions.get(this.#edited.origin, this.#edited.key);
    if (session && (session.draft?.size || session.isSaving || session.error)) session.staysOpen = true;
  }

  #isCurrentItem({ key, dataItem }: ItemContainer): boolean {
    const current = this.#edited && this.#currentKey;
    return current !== undefined && (current === key || current === dataItem);
  }

  #onInput({ target, type, isTrusted }: Event): void {
    // The browser's own `change` repeats an `input`, and also comes when a cancelled editor is removed.
    if (type === 'change' && isTrusted) return;
    const item = containerOf(target as Node, this.#list.element);
    if (!item) return;
    if (hasBindCode() && (item.editing || showsRecord(item)))
      bindCode().keepDraft(item, target as Node, () => this.sessions.of(item));
    if (item.draft) this.#loader.preload();
    this.tools?.afterInput(item, target as HTMLElement);
  }
}

/** The position in the page of the record that a session's key stands for, or -1. */
export function positionOf(list: BoundList, key: unknown): number {
  const index = indexOfKey(list, key);
  return index < 0 && isObject(key) ? list.page.items.indexOf(key) : index;
}
