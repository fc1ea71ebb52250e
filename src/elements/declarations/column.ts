import { ColumnSettings } from '../../features/columns/column-settings.js';

/**
 * One column of an `<x-datagrid>`, or one row of an `<x-details-view>`.
 * @tag x-column
 * @slot item - The content of a cell. A template with no slot is the item.
 * @slot edit-item - The content of a cell while its record is edited. Without it, an editor is generated.
 * @slot insert-item - The same for a new record. Without it, `edit-item` serves.
 * @slot header - The content of the header cell.
 * @slot footer - The content of the footer cell.
 */
export class Column extends ColumnSettings {}
