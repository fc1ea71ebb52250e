import { property } from 'lit/decorators/property.js';
import type { ItemContainer } from '../base/item-container.js';
import { oneOf } from '../core/one-of.js';
import { named } from '../descriptors/merge.js';
import type { DescriptorInit } from '../descriptors/types.js';
import {
  SelectionInput,
  type SelectionMode,
  type SelectionSurface,
} from '../features/selection/selection-input.js';
import { SelectedKeys } from '../features/selection/selection.js';
import { EditableList } from './editable-list.js';
// For its event map, which the type declarations would otherwise leave out.
import '../features/selection/events.js';

/**
 * An editable list whose records can also be selected.
 * @slot selected-item - In place of a selected record.
 * @fires {SelectedIndexChangedEvent} selected-index-changed - After the selection changes.
 */
export abstract class SelectableList extends EditableList {
  static override descriptor: DescriptorInit = {
    properties: [{ name: 'selectedItem', readOnly: true }],
    events: named('selected-index-changed'),
  };

  /** @internal */
  static override slots = [...EditableList.slots, 'selected-item'];

  /**
   * `single` or `multiple` lets a click anywhere on an item select it. Left out, selection is single,
   * and by a `select` command or a property. `none` turns off the keys and the roles.
   */
  @property() selection: SelectionMode | '' = '';

  protected readonly surface: SelectionSurface = {
    mode: 'none',
    selectsOnClick: false,
    neighbour: (index, key) => this.neighbour(index, key),
  };

  readonly #selection = new SelectedKeys(this.boundList);
  readonly #input = new SelectionInput(this.boundList, this.#selection, this.surface);
  /** Whether the list is used for selecting, although `selection` does not say so. */
  #isImplied = false;

  /** The position in the page of the selected record, or -1. */
  @property({ type: Number, attribute: 'selected-index', hasChanged: () => false })
  set selectedIndex(index: number) {
    this.#selection.index = index ?? -1;
    this.#enableSelection();
  }

  get selectedIndex(): number {
    return this.#selection.index;
  }

  /** The key of the record that was selected last, or `null`. Setting it turns to that record's page. */
  @property({ attribute: 'selected-key', hasChanged: () => false })
  set selectedKey(key: unknown) {
    this.selectedKeys = key === null || key === undefined ? [] : [key];
  }

  get selectedKey(): unknown {
    return this.selectedKeys.at(-1) ?? null;
  }

  /** The keys of all selected records, on any page. */
  @property({ attribute: false, hasChanged: () => false })
  set selectedKeys(keys: readonly unknown[]) {
    this.#selection.keys = keys ?? [];
    this.#enableSelection();
  }

  get selectedKeys(): unknown[] {
    return this.#selection.keys;
  }

  /** The container of the selected record, if it is on show. */
  get selectedItem(): ItemContainer | null {
    return this.boundList.containerFor(this.selectedKey) ?? null;
  }

  /** @internal Whether one record at a time is selected. */
  get selectsOne(): boolean {
    return (this.selection || this.surface.mode) === 'single';
  }

  /** @internal Selects like `selectedKeys`, but stays on the page. */
  chooseKeys(keys: readonly unknown[]): void {
    this.#selection.choose(keys);
  }

  /** @internal */
  override beforeRender(): void {
    const mode = oneOf('selection', this.selection, ['single', 'multiple', 'none']);
    this.surface.selectsOnClick = Boolean(this.selection);
    this.surface.mode =
      this.selection || this.#isImplied || this.boundList.slots.has('selected-item') ? mode : 'none';
    super.beforeRender();
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    if (this.surface.mode !== 'none' || this.selection || !this.items[0]?.find('[data-command=select i]'))
      return;
    // Only stamped rows show that they have a Select button.
    this.#isImplied = true;
    this.surface.mode = 'single';
    for (const item of this.items) this.#input.decorateItem(item);
  }

  /** The index of the record that an arrow key leads to. */
  protected neighbour(index: number, key: string): number | undefined {
    if (key === 'ArrowDown') return index + 1;
    return key === 'ArrowUp' ? index - 1 : index;
  }

  #enableSelection(): void {
    if (this.#isImplied || this.selection || (this.selectedIndex < 0 && !this.selectedKeys.length)) return;
    this.#isImplied = true;
    if (this.surface.mode === 'none') this.boundList.requestBind();
  }
}
