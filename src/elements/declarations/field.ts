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

  /** The field as a descriptor lists it. Settings that are left out do not override inferred ones. */
  describe(): PropertyDescription {
    const type = this.type?.toLowerCase().replace(/^text$/, 'string') || undefined;
    if (type && !TYPES.includes(type)) {
      throw new DataboundError(
        'unknown-type',
        `<x-field name="${this.name}"> has no type "${type}". Use: ${TYPES.join(', ')}.`,
      );
    }
    const given = {
      label: this.label,
      format: this.format,
      culture: this.culture,
      required: this.required,
      hidden: Boolean(this.hidden),
    };
    const attributes = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
    return { name: this.name, type: type as FieldType, readOnly: this.readOnly || undefined, attributes };
  }
}
