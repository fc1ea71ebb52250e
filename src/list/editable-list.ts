import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { isEditor, type ItemType } from '../base/item-container.js';
import { settings } from '../core/config.js';
import { named } from '../descriptors/merge.js';
import type { DescriptorInit } from '../descriptors/types.js';
import { EditCommands } from '../features/editing/edit-commands.js';
import { Editing, type EditingOwner } from '../features/editing/editing.js';
import { generateEditors } from '../features/editing/editors.js';
import { FocusKeeper } from '../features/editing/focus-keeper.js';
import type { Change } from '../features/editing/write.js';
import { KnownFields } from '../features/fields/known-fields.js';
import type { Recipe } from '../features/templates/generated-templates.js';
import type { Template } from '../template/template.js';
import { DataBoundElement } from './data-bound-element.js';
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

  protected readonly fields: KnownFields = new KnownFields(this.boundList);
  readonly #owner: EditingOwner = {
    showsInsertItem: () => this.showsInsertItem(),
    afterSave: (action, key) => this.afterSave(action, key),
    afterClose: () => this.afterClose(),
  };
  protected readonly editing: Editing = new Editing(this.boundList, this.fields, this.#owner);
  readonly #focus = new FocusKeeper(this.boundList, this.editing);

  constructor() {
    super();
    this.boundList.join(new EditCommands(this.boundList, this.editing, this.#owner));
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

  /** @internal */
  override templateFor(type: ItemType): Template | undefined {
    return type === 'empty' && this.inserting ? undefined : super.templateFor(type);
  }

  /** Runs once a change is saved. */
  protected afterSave(_action: Change['action'], _key: unknown): void {}

  /** Runs when a command has closed the open editor. */
  protected afterClose(): void {}

  protected override willUpdate(_changed: PropertyValues): void {
    this.#focus.note();
  }

  protected override updated(): void {
    this.#focus.mend();
  }

  protected showsInsertItem(): boolean {
    return (
      this.inserting ||
      (this.boundList.slots.has('insert-item') && !this.querySelector('[data-command=new i]'))
    );
  }

  protected override recipeFor(type: ItemType, own: Template | undefined): Recipe | undefined {
    if (own || !isEditor(type)) return undefined;
    const list = this.boundList;
    const { properties } = this.fields.describe();
    return {
      inputs: [JSON.stringify(properties), list.keyField, settings().messages],
      make: () => generateEditors(properties, { list, isInsert: type === 'insert-item' }),
    };
  }
}
