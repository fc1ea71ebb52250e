import type { CSSResultGroup } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import { isEditor, type ItemType } from '../../base/item-container.js';
import { isCommandsOnly, parseCommands } from '../../features/columns/column-plan.js';
import { Columns } from '../../features/columns/columns.js';
import type { BuiltInCommand } from '../../features/templates/commands.js';
import type { Recipe } from '../../features/templates/generated-templates.js';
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

  readonly #columns = new Columns(this.boundList, this.fields);
  #commands: BuiltInCommand[] = [];

  /** @internal */
  override beforeRender(): void {
    const given = [parseCommands(this.commands), this.#columns.all.map(({ commands }) => commands)].flat(2);
    this.#commands = [...new Set(given)];
    super.beforeRender();
  }

  protected override hasItemTemplate(): boolean {
    return true;
  }

  protected override recipeFor(type: ItemType, own: Template | undefined): Recipe | undefined {
    const isGenerated = type === 'item' || type === 'empty' || isEditor(type);
    if (own || !isGenerated) return undefined;
    const commands = this.#commandsOf(type);
    return {
      inputs: [commands.join(), ...this.#columns.inputsFor(type)],
      make: () =>
        generateDetails(type, {
          list: this.boundList,
          columns: this.#columns.all,
          commands,
          createControl: this.editing.tools?.createControl,
        }),
    };
  }

  /** With no record there is only New, and that needs a list to add to and a field to fill. */
  #commandsOf(type: ItemType): BuiltInCommand[] {
    if (type !== 'empty') return this.#commands;
    const canInsert = this.boundList.hasData && !this.#columns.all.every(isCommandsOnly);
    return canInsert && this.#commands.includes('new') ? ['new'] : [];
  }
}
