import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { isEditor, type ItemContainer, type ItemType } from '../base/item-container.js';
import { settings } from '../core/config.js';
import { named } from '../descriptors/merge.js';
import type { DescriptorInit } from '../descriptors/types.js';
import { Editing, type WriteAction } from '../features/editing/editing.js';
import { FocusKeeper } from '../features/editing/focus-keeper.js';
import { KnownFields } from '../features/fields/known-fields.js';
import type { Recipe } from '../features/templates/generated-templates.js';
import type { Template } from '../template/template.js';
import { DataBoundElement } from './data-bound-element.js';
import { ListElement } from './list-element.js';
// For their event maps, which the type declarations would otherwise leave out.
import '../base/data-changed-event.js';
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
 * @fires {DataChangedEvent} data-changed - After the list changed its data. With an `<x-data-source>`, which raises it too, the list's own does not bubble.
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
  protected readonly editing: Editing = new Editing(this.boundList, {
    describe: () => this.fields.describe(),
    showsInsertItem: () => this.showsInsertItem(),
    isAlwaysOpen: (item) => this.isAlwaysOpen(item),
    follow: (key) => this.follow(key),
    afterSave: (action, key) => this.afterSave(action, key),
    afterClose: () => this.afterClose(),
    afterDone: () => this.afterDone(),
  });
  readonly #focus = new FocusKeeper(this.boundList, this.editing);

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

  // `EditingOwner` says what these are for.
  protected isAlwaysOpen(item: ItemContainer): boolean {
    return item.type === 'insert-item' ? !this.inserting : !item.editing;
  }

  protected follow(_key: unknown): boolean {
    return false;
  }

  protected afterSave(_action: WriteAction, _key: unknown): void {}

  protected afterClose(): void {}

  protected afterDone(): void {}

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.editing.preloaded;
    return super.getUpdateComplete();
  }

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
      inputs: [JSON.stringify(properties), list.keyField, list.environment.culture, settings().messages],
      make: () => this.editing.tools!.generateEditors(properties, { list, isInsert: type === 'insert-item' }),
    };
  }
}
