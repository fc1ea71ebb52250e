import { property } from 'lit/decorators/property.js';
import { SelectControl } from './select-control.js';

/**
 * A native list box with an option for each record.
 * @tag x-list-box
 */
export class ListBox extends SelectControl {
  /** Lets the user choose several items. */
  @property({ type: Boolean }) multiple = false;

  /** How many rows show at once. */
  @property({ type: Number }) size = 4;

  protected override boxAttributes(): ReturnType<SelectControl['boxAttributes']> {
    // With one row, a browser would show a drop-down.
    return { ...super.boxAttributes(), size: Math.max(this.size || 4, 2) };
  }
}
