import { SelectControl } from './select-control.js';

/**
 * A native drop-down with an option for each record.
 * @tag x-dropdown-list
 */
export class DropdownList extends SelectControl {
  /** @internal */
  readonly multiple = false;
}
