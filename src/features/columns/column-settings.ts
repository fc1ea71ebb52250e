import { property } from 'lit/decorators/property.js';
import { DeclarationElement } from '../../base/declaration-element.js';

/** Every setting of a column. One that is declared here is watched, and is in each plan's `settings`. */
export abstract class ColumnSettings extends DeclarationElement {
  /** The field to show and edit, which may be a dotted path. */
  @property() field = '';

  /** An expression to show in place of the field, as in `price * quantity`. */
  @property() value = '';

  /** The text of the header. By default, the field's label. */
  @property() header = '';

  /** A pattern for `format()`. By default, the field's own, else one that suits the values. */
  @property() format = '';

  /** The buttons to show: any of `select`, `edit`, `delete` and `new`. */
  @property() commands = '';

  /** What the footer shows, over all filtered records. The attribute alone, or `true`, means `sum`. */
  @property() total: 'sum' | 'avg' | 'min' | 'max' | 'count' | '' | boolean | null = null;

  /** The field that the header sorts by, if not `field`. `none` turns sorting off for this column. */
  @property({ attribute: 'sort-field' }) sortField = '';

  /** With `filterable`: the kind of filter in the header. By default it suits the field. */
  @property({ attribute: 'filter-type' }) filterType: 'none' | 'values' | 'range' | 'text' | '' = '';

  /** By default, amounts are at the end and everything else at the start. */
  @property() align: 'start' | 'center' | 'end' | '' = '';

  /** In a grid: a CSS length, or a number of pixels. */
  @property() width = '';

  /** In a grid: the column comes first, and stays in view while the table scrolls sideways. */
  @property({ type: Boolean }) pinned = false;

  /** Classes for every cell of the column. */
  @property({ attribute: 'cell-class' }) cellClass = '';

  /** No editor is generated for this column. */
  @property({ type: Boolean, attribute: 'readonly' }) readOnly = false;
}

/** The values of all settings, to tell when one has changed. */
export function settingsOf(column: ColumnSettings): unknown[] {
  const names = [...(column.constructor as typeof ColumnSettings).elementProperties.keys(), 'hidden'];
  return names.map((name) => column[name as keyof ColumnSettings]);
}
