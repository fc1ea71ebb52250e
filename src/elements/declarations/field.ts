import { property } from 'lit/decorators/property.js';
import { DeclarationElement } from '../../base/declaration-element.js';
import { DataboundError } from '../../core/errors.js';
import type { FieldType, PropertyDescription } from '../../descriptors/types.js';

const TYPES = ['string', 'number', 'integer', 'boolean', 'date', 'datetime', 'array', 'object'];

/**
 * Describes one field of the records of the element around it.
 * @tag x-field
 * @attr {boolean} hidden - Leaves the field out of generated columns and editors.
 */
export class Field extends DeclarationElement {
  /** The field's name in the records. */
  @property() name = '';

  /** `string` (or `text`), `number`, `integer`, `boolean`, `date`, `datetime`, `array` or `object`. */
  @property() type = '';

  /** The text of generated headers and labels. */
  @property() label = '';

  /** The pattern by which generated columns show the value. */
  @property() format = '';

  /** The culture that a file's numbers or dates are written in, as `de` or `en-GB`, where they could be read in two ways. */
  @property() culture = '';

  /** An editor must not be left empty. */
  @property({ type: Boolean }) required = false;

  /** The field is never written. */
  @property({ type: Boolean, attribute: 'readonly' }) readOnly = false;

  /** The least number or ISO date that an editor takes. */
  @property() min = '';

  /** The greatest number or ISO date that an editor takes. */
  @property() max = '';

  /** The step between the values that an editor takes, counted from `min`. */
  @property() step = '';

  /** The fewest characters that an editor takes, unless it is left empty. */
  @property({ type: Number, attribute: 'min-length' }) minLength = 0;

  /** The most characters that an editor takes. */
  @property({ type: Number, attribute: 'max-length' }) maxLength = 0;

  /** A regular expression that the whole of an editor's text must match. */
  @property() pattern = '';

  /** An expression over the record as edited, which must be true. An empty field skips it. */
  @property() rule = '';

  /** What to say when the rule is false. With no rule, it is said when a limit is not kept. */
  @property() message = '';

  /** The id of the source whose keys are this field's values. The field is shown by that record's text, and edited with a drop-down. */
  @property() lookup = '';

  /** With `lookup`: the field of the other record to show. By default its `name`, `title`, `label` or `text`, else its first text. */
  @property({ attribute: 'text-field' }) textField = '';

  /** The values that the field may have, with commas between them. It is edited with a drop-down. */
  @property() options = '';

  /** The kind of generated editor: `textarea`, or an input type such as `email`. */
  @property() editor = '';

  /** A new record's value. */
  @property() default = '';

  /** The field as a descriptor lists it. Settings that are left out do not override inferred ones. */
  describe(): PropertyDescription {
    const type = this.type?.toLowerCase().replace(/^text$/, 'string') || undefined;
    if (type && !TYPES.includes(type)) {
      throw new DataboundError(
        'unknown-type',
        `<x-field name="${this.name}"> has no type "${type}". Use: ${TYPES.join(', ')}.`,
      );
    }
    const settings = [...Field.elementProperties.keys(), 'hidden'] as (keyof Field)[];
    // A script may give `min` the number 0, where 0 is no length at all.
    const isGiven = (name: keyof Field): unknown =>
      this[name] || (this[name] === 0 && !name.endsWith('Length'));
    const given = settings.filter(isGiven).map((name) => [name, this[name]]);
    const { name = '', type: _, readOnly, ...attributes } = Object.fromEntries(given);
    return { name, type: type as FieldType, readOnly, attributes };
  }
}
