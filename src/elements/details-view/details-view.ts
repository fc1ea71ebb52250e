import type { CSSResultGroup } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import type { ItemType } from '../../base/item-container.js';
import { Columns, isCommandsOnly, parseCommands } from '../../features/columns/columns.js';
import type { BuiltInCommand } from '../../features/editing/editors.js';
import type { Template } from '../../template/template.js';
import { FormView } from '../form-view/form-view.js';
import { detailsStyles } from './details-view.styles.js';
import { generateDetails } from './rows.js';

/**
 * Shows one record at a time as rows of labels and values, to read, edit or insert. The rows come
 * from the records' fields, or from `<x-column>` children.
 * @tag x-details-view
 */
export class DetailsView extends FormView {
  static override styles: CSSResultGroup = [FormView.styles, detailsStyles];

  /** The buttons under the record: any of `edit`, `delete` and `new`. */
  @property() commands = '';

  readonly #columns = new Columns(this);
  #commands: BuiltInCommand[] = [];

  /** @internal */
  override beforeRender(): void {
    this.#columns.read();
    const given = [parseCommands(this.commands), this.#columns.all.map(({ commands }) => commands)].flat(2);
    this.#commands = [...new Set(given)];
    super.beforeRender();
  }

  protected override generates(type: ItemType): boolean {
    return type === 'item' || type === 'empty' || super.generates(type);
  }

  protected override generate(type: ItemType): Template {
    const { list, keyField } = this.binder;
    return generateDetails(type, {
      columns: this.#columns.all,
      commands: this.#commandsOf(type),
      list,
      keyField,
    });
  }

  protected override generatorInputs(type: ItemType): unknown[] {
    return [this.#commandsOf(type).join(), ...this.#columns.inputsFor(type)];
  }

  /** With no record there is only New, and that needs a list to add to and a field to fill. */
  #commandsOf(type: ItemType): BuiltInCommand[] {
    if (type !== 'empty') return this.#commands;
    const canInsert = this.binder.data.result.records && !this.#columns.all.every(isCommandsOnly);
    return canInsert && this.#commands.includes('new') ? ['new'] : [];
  }
}
