import { containerOf, ItemContainer, showsRecord } from '../../base/item-container.js';
import { indexOfKey, type BoundList } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import type { Scene } from '../../binding/list-renderer.js';
import { Region } from '../../binding/outlet.js';
import { setAttribute } from '../../core/dom.js';
import type { DataboundError } from '../../core/errors.js';
import type { Fields } from '../../core/values.js';
import { isNumberType } from '../../descriptors/fields.js';
import { findProperty, looseName } from '../../descriptors/read.js';
import { readControls } from '../../template/controls.js';
import { boundControls, exampleOf } from '../../template/extract.js';
import { scopeOf } from '../../template/ownership.js';
import type { KnownFields } from '../fields/known-fields.js';
import { showValidity } from './validation.js';
import type { Change } from './write.js';

/** The key of the record that is being inserted. */
export const NEW_RECORD = Symbol('new record');

/** What belongs to one record's editor, and lasts through paging, sorting and refreshes. */
export interface Session {
  draft?: Map<string, unknown>;
  error?: DataboundError;
  isSaving?: boolean;
}

/** What an element decides about its editors, and hears of them. */
export interface EditingOwner {
  showsInsertItem(): boolean;
  /** A change is saved. */
  afterSave(action: Change['action'], key: unknown): void;
  /** A command has closed the open editor. */
  afterClose(): void;
}

/** Which record is being edited or inserted, what has been typed for it, and why it was not saved. */
export class Editing implements Feature {
  #edited?: { key: unknown };
  /** An index that was set, and that becomes a key once the data it refers to is there. */
  #wantedIndex?: number;
  #isInserting = false;
  #opened?: 'edit' | 'insert';
  /** Until there has been a session, no row needs a look. */
  #wasUsed = false;
  #insertRegion = new Region();
  readonly #sessions = new Map<unknown, Session>();
  /** The editor whose failure the list's error slot shows. */
  #lastFailed?: Session;
  readonly #list: BoundList;
  readonly #fields: KnownFields;
  readonly #owner: EditingOwner;

  constructor(list: BoundList, fields: KnownFields, owner: EditingOwner) {
    this.#list = list;
    this.#fields = fields;
    this.#owner = owner;
    list.join(this);
    for (const type of ['input', 'change'])
      list.element.addEventListener(type, (event) => this.#keepDraft(event), true);
  }

  get index(): number {
    return this.#wantedIndex ?? (this.#edited ? indexOfKey(this.#list, this.#edited.key) : -1);
  }

  set index(index: number) {
    this.#edited = undefined;
    this.#wantedIndex = index >= 0 ? Math.trunc(index) : undefined;
    this.#opened = 'edit';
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
    return this.#insertRegion.rows[0];
  }

  /** The place of the insert item in a new frame. */
  createInsertPlace(): Comment {
    return (this.#insertRegion = new Region()).end;
  }

  edit(key: unknown): void {
    this.index = -1;
    this.#edited = { key };
  }

  /** Moves an open editor to another record, or closes it for none. The focus and what was typed stay. */
  moveTo(target: { key: unknown } | undefined): void {
    this.#edited = target;
    this.#wantedIndex = undefined;
  }

  /** The editor that was opened since the last call, as opposed to one that came back with its page. */
  takeOpened(): ItemContainer | undefined {
    const opened = this.#opened;
    this.#opened = undefined;
    if (opened === 'insert') return this.insertItem;
    return opened && this.#edited && this.#list.containerFor(this.#edited.key);
  }

  sessionOf(key: unknown): Session {
    this.#wasUsed = true;
    if (!this.#sessions.has(key)) this.#sessions.set(key, {});
    return this.#sessions.get(key)!;
  }

  /** Ends an attempt to save, with its error if it failed. */
  settle(session: Session, error?: DataboundError): void {
    session.isSaving = false;
    session.error = error;
    this.#lastFailed = error && session;
    this.#list.requestBind();
  }

  get hasFailure(): boolean {
    return this.#lastFailed !== undefined;
  }

  /** Closes a record's editor and forgets what was typed. */
  close(key: unknown): void {
    const isNew = key === NEW_RECORD;
    const wasOpen = isNew || (this.#edited !== undefined && this.#edited.key === key);
    if (this.#sessions.get(key) === this.#lastFailed) this.#lastFailed = undefined;
    // An editor that stays on show is stamped again, which resets its controls.
    const item = isNew ? this.insertItem : this.#list.containerFor(key);
    if (item && (item.draft || isNew)) item.template = undefined;
    this.#sessions.delete(key);
    this.#list.requestBind();
    if (!wasOpen) return;
    if (isNew) this.#isInserting = false;
    else this.#edited = undefined;
    this.#owner.afterClose();
  }

  shapeScene(scene: Scene): void {
    scene.saveError = this.#lastFailed?.error;
  }

  /** Turns an index into a key. */
  beforeRender(): void {
    const { isLoading, page, keyOf } = this.#list;
    if (this.#wantedIndex === undefined || isLoading || !page.items.length) return;
    if (this.#wantedIndex in page.items) this.#edited = { key: keyOf(page.items[this.#wantedIndex]) };
    this.#wantedIndex = undefined;
  }

  prepareItem(item: ItemContainer): void {
    const isNew = item.type === 'insert-item';
    if (!isNew && !showsRecord(item)) return;
    item.editing = isNew || (this.#edited !== undefined && this.#edited.key === item.key);
    if (item.editing && !isNew) item.type = 'edit-item';
    const session = this.#sessions.size ? this.#sessions.get(item.key) : undefined;
    if (session || item.draft || item.error) [item.draft, item.error] = [session?.draft, session?.error];
  }

  decorateItem(item: ItemContainer): void {
    if (item.wrapper && this.#wasUsed)
      setAttribute(item.wrapper, 'aria-busy', this.#sessions.get(item.key)?.isSaving && 'true');
  }

  /** Shows or hides the insert item. */
  afterRender(): void {
    const list = this.#list;
    const canShow = list.hasData && list.regions && !list.slots.pending;
    if (!canShow || !this.#owner.showsInsertItem()) return this.#insertRegion.show([]);
    const item =
      this.insertItem ?? Object.assign(new ItemContainer(list, scopeOf(list.element)), { key: NEW_RECORD });
    const defaults = this.#defaults();
    const record = JSON.stringify(defaults) === JSON.stringify(item.dataItem) ? item.dataItem : defaults;
    list.stamp(item, 'insert-item', -1, record);
    this.#insertRegion.show([item]);
  }

  /** A parameter named after a field gives a new record that field, so that a detail joins its master. */
  #defaults(): Fields {
    const { identity, keyField = '', items } = this.#list;
    const params = { ...identity.sourceParams, ...identity.params };
    // A parameter named after the key picks a record that exists, or is the master's own `id`.
    const isTakenKey = (name: string): boolean =>
      looseName(name) === looseName(keyField) && (!(name in identity.params) || items.length > 0);
    return Object.fromEntries(
      Object.entries(params).flatMap(([name, value]) => {
        const field = findProperty(this.#fields.describe(), name);
        return field && (value ?? '') !== '' && !isTakenKey(name)
          ? [[field.name, isNumberType(field.type) ? Number(value) : value]]
          : [];
      }),
    );
  }

  #keepDraft({ target, type, isTrusted }: Event): void {
    // The browser's own `change` repeats an `input`, and also comes when a cancelled editor is removed.
    if (type === 'change' && isTrusted) return;
    const item = containerOf(target as Node, this.#list.element);
    if (!item || !(item.editing || showsRecord(item))) return;
    if ((target as Element).ariaInvalid) showValidity(target as HTMLElement);
    for (const [path, controls] of boundControls(item)) {
      if (!controls.some((control) => control.contains(target as Node))) continue;
      const session = this.sessionOf(item.key);
      item.draft = session.draft ??= new Map();
      session.draft.set(path, readControls(controls, Array.isArray(exampleOf(item, path))));
    }
  }
}
