import { containerOf, ItemContainer } from '../../base/item-container.js';
import { Region } from '../../binding/outlet.js';
import type { ItemHook } from '../../binding/stamper.js';
import { setAttribute } from '../../core/dom.js';
import type { DataboundError } from '../../core/errors.js';
import type { Fields } from '../../core/values.js';
import { findProperty, looseName } from '../../descriptors/read.js';
import type { DataSourceElement } from '../../elements/data-source/data-source.js';
import { USES_ALL } from '../../expression/scope.js';
import type { EditableList } from '../../list/editable-list.js';
import { showsRecord } from '../../list/list-element.js';
import { readControls } from '../../template/controls.js';
import { boundControls, exampleOf } from '../../template/extract.js';
import { indexOfKey } from '../selection/selection.js';
import { isNumberType } from './editors.js';
import { showValidity } from './validation.js';

/** The key of the record that is being inserted. */
export const NEW_RECORD = Symbol('new record');

/** What belongs to one record's editor, and lasts through paging, sorting and refreshes. */
interface Session {
  draft?: Map<string, unknown>;
  error?: DataboundError;
  isSaving?: boolean;
}

/** Which record is being edited or inserted, and what has been typed for it. */
export class EditingController implements ItemHook {
  #edited?: { key: unknown };
  /** An index that was set, and that becomes a key once the data it refers to is there. */
  #wantedIndex?: number;
  #isInserting = false;
  #opened?: 'edit' | 'insert';
  /** Until there has been a session, no row needs a look. */
  #wasUsed = false;
  #insertRegion = new Region();
  readonly #sessions = new Map<unknown, Session>();

  constructor(private readonly host: EditableList) {
    host.binder.renderer.stamper.hooks.push(this);
    for (const type of ['input', 'change'])
      host.addEventListener(type, (event) => this.#keepDraft(event), true);
  }

  get index(): number {
    return this.#wantedIndex ?? (this.#edited ? indexOfKey(this.host, this.#edited.key) : -1);
  }

  set index(index: number) {
    this.#edited = undefined;
    this.#wantedIndex = index >= 0 ? Math.trunc(index) : undefined;
    this.#opened = 'edit';
    this.host.binder.request();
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
    this.host.binder.request();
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
    return opened && this.#edited && this.host.binder.renderer.itemByKey(this.#edited.key);
  }

  sessionOf(key: unknown): Session {
    this.#wasUsed = true;
    if (!this.#sessions.has(key)) this.#sessions.set(key, {});
    return this.#sessions.get(key)!;
  }

  /** Closes a record's editor and forgets what was typed. */
  close(key: unknown): void {
    const { binder } = this.host;
    if (this.#sessions.get(key)?.error === binder.saveError) binder.saveError = undefined;
    // An editor that stays on show is stamped again, which resets its controls.
    const item = key === NEW_RECORD ? this.insertItem : binder.renderer.itemByKey(key);
    if (item && (item.draft || key === NEW_RECORD)) item.template = undefined;
    this.#sessions.delete(key);
    binder.request();
    if (key === NEW_RECORD) this.#isInserting = false;
    else if (this.#edited && this.#edited.key === key) this.#edited = undefined;
    else return;
    this.host.afterClose();
  }

  /** Turns an index into a key. Call it before rendering. */
  resolve(): void {
    const { binder, page } = this.host;
    if (this.#wantedIndex === undefined || binder.isLoading || !page.items.length) return;
    if (this.#wantedIndex in page.items) this.#edited = { key: binder.keyOf(page.items[this.#wantedIndex]) };
    this.#wantedIndex = undefined;
  }

  prepare(item: ItemContainer): void {
    const isNew = item.type === 'insert-item';
    if (!isNew && !showsRecord(item)) return;
    item.editing = isNew || (this.#edited !== undefined && this.#edited.key === item.key);
    if (item.editing && !isNew) item.type = 'edit-item';
    const session = this.#sessions.size ? this.#sessions.get(item.key) : undefined;
    if (session || item.draft || item.error) [item.draft, item.error] = [session?.draft, session?.error];
  }

  decorate(item: ItemContainer): void {
    if (item.wrapper && this.#wasUsed)
      setAttribute(item.wrapper, 'aria-busy', this.#sessions.get(item.key)?.isSaving && 'true');
  }

  /** Shows or hides the insert item. Call it after the records are rendered. */
  renderInsertItem(isShown: boolean): void {
    const { list, renderer, slots } = this.host.binder;
    if (!isShown || !renderer.regions || slots.pending) return this.#insertRegion.show([]);
    const item =
      this.insertItem ?? Object.assign(new ItemContainer(list, renderer.outer), { key: NEW_RECORD });
    const defaults = this.#defaults();
    const record = JSON.stringify(defaults) === JSON.stringify(item.dataItem) ? item.dataItem : defaults;
    renderer.stamper.show(item, 'insert-item', -1, record, USES_ALL, false);
    this.#insertRegion.show([item]);
  }

  /** A parameter named after a field gives a new record that field, so that a detail joins its master. */
  #defaults(): Fields {
    const { ownParams = {}, data, keyField = '', list } = this.host.binder;
    const params = { ...(data.source as DataSourceElement | undefined)?.params, ...ownParams };
    // A parameter named after the key picks a record that exists, or is the master's own `id`.
    const isTakenKey = (name: string): boolean =>
      looseName(name) === looseName(keyField) && (!(name in ownParams) || list.items.length > 0);
    return Object.fromEntries(
      Object.entries(params).flatMap(([name, value]) => {
        const field = findProperty(this.host.describe(), name);
        return field && (value ?? '') !== '' && !isTakenKey(name)
          ? [[field.name, isNumberType(field.type) ? Number(value) : value]]
          : [];
      }),
    );
  }

  #keepDraft({ target, type, isTrusted }: Event): void {
    // The browser's own `change` repeats an `input`, and also comes when a cancelled editor is removed.
    if (type === 'change' && isTrusted) return;
    const item = containerOf(target as Node, this.host);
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
