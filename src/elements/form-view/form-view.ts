import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { ItemContainer, ItemType } from '../../base/item-container.js';
import { hasAllItems } from '../../binding/bound-list.js';
import type { Regions } from '../../binding/outlet.js';
import { h, setAttribute, setAttributes } from '../../core/dom.js';
import { oneOf } from '../../core/one-of.js';
import type { WriteAction } from '../../features/editing/editing.js';
import { EditableList } from '../../list/editable-list.js';
import { templateFromCode } from '../../template/code-template.js';
import type { Template } from '../../template/template.js';
import { isNotFound } from './no-record.js';

export type FormMode = 'read' | 'edit' | 'insert';

const MODES: readonly FormMode[] = ['read', 'edit', 'insert'];

/** Stands in for the record while a new one is being entered. */
const BLANK = templateFromCode(() => () => {}, 0);

/**
 * Shows one record at a time through templates, to read, edit or insert, and pages by record.
 * @tag x-form-view
 */
export class FormView extends EditableList {
  /**
   * The mode to start in, and to return to after a save or a cancel. By default it is `read`, or,
   * with no item template, the mode that has a template.
   */
  @property({ attribute: 'default-mode' }) defaultMode: FormMode | '' = '';

  /** Closes the `<dialog>` around it after a save or a cancel. */
  @property({ type: Boolean, attribute: 'close-dialog' }) closeDialog = false;

  /** What `mode` was last set to, until a render has checked it. */
  #givenMode?: string;
  #hasStarted = false;
  /** A record that was just saved, and may now be on another page. */
  #saved?: { key: unknown };
  #body?: HTMLElement;
  readonly #ownRecords: unknown[] = [];

  /** `read`, `edit` or `insert`. It follows the commands, and so does the attribute. */
  @property()
  set mode(mode: FormMode) {
    const word = mode?.toLowerCase() || 'read';
    if (word === this.mode && this.#hasStarted && !this.#givenMode) return;
    this.#givenMode = word;
    this.#enter(word);
    this.boundList.requestBind();
  }

  get mode(): FormMode {
    if (this.inserting) return 'insert';
    return this.editing.isEditing ? 'edit' : 'read';
  }

  get #restingMode(): FormMode {
    const { slots } = this.boundList;
    if (this.defaultMode || this.hasItemTemplate()) return oneOf('default-mode', this.defaultMode, MODES);
    if (slots.has('edit-item')) return 'edit';
    return slots.has('insert-item') ? 'insert' : 'read';
  }

  /** @internal A form that only adds records needs no list to add them to. */
  override findData(): unknown {
    const needsList =
      !this.src && (this.inserting || this.#ownRecords.length > 0 || this.#restingMode === 'insert');
    return super.findData() ?? (needsList ? this.#ownRecords : undefined);
  }

  /** @internal To the reader of a form, any source with no data has no record. */
  override awaitsChoice(): boolean {
    return Boolean(this.src || this.boundList.source);
  }

  /** @internal */
  override templateFor(type: ItemType): Template | undefined {
    if (type === 'item' && this.mode !== 'read') return BLANK;
    return super.templateFor(type === 'error' && isNotFound(this.boundList) ? 'empty' : type);
  }

  /** @internal */
  override beforeRender(): void {
    const { editing, page, boundList } = this;
    oneOf('mode', this.#givenMode, MODES);
    if (!this.#hasStarted && !this.#givenMode && this.mode === 'read') this.#enter(this.#restingMode);
    this.#givenMode = undefined;
    this.#hasStarted = true;
    // The mode belongs to the view, so the editor goes along to whichever record is on show.
    const [record] = page.items;
    const holdsWork = editing.sessions.here.some(
      ({ key, staysOpen }) => staysOpen && key === boundList.keyOf(record),
    );
    if (this.inserting) editing.leave();
    else if (page.items.length && (editing.isEditing || holdsWork)) editing.moveTo(record);
    super.beforeRender();
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    if (this.#body)
      setAttributes(this.#body, { role: this.label ? 'group' : null, 'aria-label': this.label || null });
    if (this.#hasStarted && !this.#givenMode) setAttribute(this, 'mode', this.mode);
    if (!this.boundList.isLoading) this.#showSaved();
  }

  protected override afterSave(action: WriteAction, key: unknown): void {
    const isStillWanted = action === 'insert' || (action === 'update' && this.dataKeys.includes(key));
    if (isStillWanted) this.#saved = { key };
  }

  protected override afterClose(): void {
    this.#enter(this.#restingMode);
  }

  protected override afterDone(): void {
    if (this.closeDialog) this.closest('dialog')?.close();
  }

  protected override isAlwaysOpen(item: ItemContainer): boolean {
    return !item.editing || this.mode === this.#restingMode;
  }

  protected override follow(key: unknown): boolean {
    const index = this.#positionOf(key);
    if (index >= 0) this.pageIndex = index;
    return index >= 0;
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.pageSize = 1;
    super.willUpdate(changed);
  }

  protected hasItemTemplate(): boolean {
    return this.boundList.slots.has('item');
  }

  protected override showsPager(): boolean {
    return !this.inserting && super.showsPager();
  }

  protected override showsInsertItem(): boolean {
    return this.inserting;
  }

  protected override createBody({ header, status, items, footer }: Regions): Node[] {
    const insert = this.editing.createInsertPlace();
    return [
      (this.#body = h('div', { class: 'x-items' }, header.end, status.end, items.end, insert, footer.end)),
    ];
  }

  #enter(mode: string): void {
    if (mode === this.mode) return;
    this.editing.index = mode === 'edit' ? 0 : -1;
    this.editing.isInserting = mode === 'insert';
  }

  #showSaved(): void {
    const saved = this.#saved;
    this.#saved = undefined;
    if (saved) this.follow(saved.key);
  }

  /** Where a record stands among all of them, or -1. Only a server knows where it put one. */
  #positionOf(key: unknown): number {
    const { items, keyOf } = this.boundList;
    if (!hasAllItems(this.boundList)) return -1;
    return items.findIndex((record) => record === key || keyOf(record) === key);
  }
}
