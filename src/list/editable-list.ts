import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { ItemType } from '../base/item-container.js';
import { DataBoundElement, named } from '../binding/binding-element.js';
import { settings } from '../core/config.js';
import { latestResult } from '../core/values.js';
import type { DescriptorInit, TypeDescriptor } from '../descriptors/types.js';
import { EditCommands } from '../features/editing/edit-commands.js';
import { EditingController } from '../features/editing/editing.js';
import { generateEditors } from '../features/editing/editors.js';
import { FocusKeeper } from '../features/editing/focus-keeper.js';
import type { Change } from '../features/editing/write.js';
import { KnownFields } from '../features/fields/known-fields.js';
import type { Template } from '../template/template.js';
import { ListElement } from './list-element.js';
// For its event map, which the type declarations would otherwise leave out.
import '../features/editing/events.js';

/**
 * A list whose records can be edited, inserted and deleted in place.
 * @slot edit-item - In place of the record being edited. Without it, editors are generated.
 * @slot insert-item - The editor for a new record. It opens on the `new` command, or is always there if no button gives that command.
 * @fires {EditCommandEvent} edit-command - Before an editor opens.
 * @fires {EditCommandEvent} cancel-command - Before an editor closes unsaved.
 * @fires {SaveCommandEvent} update-command - Before an edit is saved.
 * @fires {SaveCommandEvent} insert-command - Before a new record is saved.
 * @fires {EditCommandEvent} delete-command - Before a record is deleted.
 * @fires {DataChangedEvent} data-changed - After the list changed its data.
 */
export abstract class EditableList extends ListElement {
  static override descriptor: DescriptorInit = {
    events: named(
      'edit-command',
      'cancel-command',
      'update-command',
      'insert-command',
      'delete-command',
      'data-changed',
    ),
  };

  /** @internal */
  static override slots = [...DataBoundElement.slots, 'edit-item', 'insert-item'];

  /** @internal */
  readonly editing: EditingController = new EditingController(this);

  readonly #fields = new KnownFields(this);
  readonly #focus = new FocusKeeper(this);
  readonly #generators = new Map<ItemType, ReturnType<typeof latestResult<Template | undefined>>>();
  /** The templates of the current render, so that their inputs are compared once and not for each row. */
  readonly #generated = new Map<ItemType, Template | undefined>();

  constructor() {
    super();
    new EditCommands(this, this.editing).listen();
  }

  /** The position in the page of the record being edited, or -1. */
  @property({ type: Number, attribute: 'edit-item-index' })
  set editItemIndex(index: number) {
    this.editing.index = index ?? -1;
  }

  get editItemIndex(): number {
    return this.editing.index;
  }

  /** Whether the editor for a new record is open. */
  @property({ type: Boolean })
  set inserting(isInserting: boolean) {
    this.editing.isInserting = isInserting;
  }

  get inserting(): boolean {
    return this.editing.isInserting;
  }

  /** @internal The records' fields: those found in them, and those declared. */
  describe(): TypeDescriptor {
    return this.#fields.describe();
  }

  /** @internal */
  override templateFor(type: ItemType): Template | undefined {
    return type === 'empty' && this.inserting ? undefined : super.templateFor(type);
  }

  /** @internal */
  override beforeRender(): void {
    this.#generated.clear();
    this.editing.resolve();
    super.beforeRender();
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    this.editing.renderInsertItem(Boolean(this.binder.data.result.records) && this.showsInsertItem());
  }

  /** @internal Runs once a change is saved. */
  afterSave(_action: Change['action'], _key: unknown): void {}

  /** @internal Runs when a command has closed the open editor. */
  afterClose(): void {}

  protected override willUpdate(_changed: PropertyValues): void {
    this.#focus.note();
  }

  protected override updated(): void {
    this.#focus.mend();
  }

  protected showsInsertItem(): boolean {
    return (
      this.inserting || (this.binder.slots.has('insert-item') && !this.querySelector('[data-command=new i]'))
    );
  }

  protected override defaultTemplate(type: ItemType): Template | undefined {
    const shared = type === 'insert-item' ? this.slotTemplate('edit-item') : undefined;
    return shared ?? (this.generates(type) ? this.generated(type) : super.defaultTemplate(type));
  }

  /** Whether `generate` makes this slot's template. */
  protected generates(type: ItemType): boolean {
    return type === 'edit-item' || type === 'insert-item';
  }

  /** Makes a template from the records' fields. */
  protected generate(type: ItemType): Template | undefined {
    const { list, keyField } = this.binder;
    return generateEditors(this.describe().properties, { list, keyField, isInsert: type === 'insert-item' });
  }

  /** Everything that `generate` reads for a slot. While it stays the same, so do the template and its rows. */
  protected generatorInputs(_type?: ItemType): unknown[] {
    return [JSON.stringify(this.describe().properties), this.binder.keyField, settings().messages];
  }

  /** What `generate` made for a slot. */
  protected generated(type: ItemType): Template | undefined {
    if (!this.#generated.has(type)) {
      if (!this.#generators.has(type)) this.#generators.set(type, latestResult());
      const latest = this.#generators.get(type)!;
      this.#generated.set(
        type,
        latest(this.generatorInputs(type), () => this.generate(type)),
      );
    }
    return this.#generated.get(type);
  }
}
