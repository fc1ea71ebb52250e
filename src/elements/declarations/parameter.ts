import { property } from 'lit/decorators/property.js';
import { DeclarationElement } from '../../base/declaration-element.js';
import { warn } from '../../core/diagnostics.js';
import { requireById } from '../../core/lookup.js';
import { isEmpty, isObject } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import type { SelectableList } from '../../list/selectable-list.js';

/** The value that an author means when they name a control and no property. */
function mainValueOf(control: Element): unknown {
  if (control instanceof HTMLSelectElement && control.multiple)
    return Array.from(control.selectedOptions, ({ value }) => value);
  if (control.matches('[type=checkbox]')) return (control as HTMLInputElement).checked;
  const name = [getProperty(control, 'multiple') ? 'values' : '', 'value', 'selectedKey', 'query'].find(
    (candidate) => candidate in control,
  );
  const value = name && getProperty(control, name);
  // Its options are on their way, and an empty value would fetch records that nobody chose.
  if (value === '' && control.matches(':is(select, x-dropdown-list):not(:has(option))')) return undefined;
  if (name) return value;
  // An element around a group of check boxes or radio buttons.
  const checked = Array.from(
    control.querySelectorAll<HTMLInputElement>('input:checked'),
    ({ value }) => value,
  );
  return control.querySelector('[type=checkbox]') ? checked : checked[0];
}

/**
 * Feeds `$params.name`, and `{name}` in `src`, from a control, the address or a fixed value.
 * The element around it binds again when the value changes.
 * @tag x-parameter
 */
export class Parameter extends DeclarationElement {
  /** The name to use in `$params` and in `src`. */
  @property() name = '';

  /** The id of the element to read. */
  @property() control = '';

  /** The control's property to read, which may be a dotted path. By default `value`, `checked` or `selectedKey`. */
  @property() property = '';

  /** The name of a value in the address's query string. */
  @property() query = '';

  /** A fixed value, or the one to use while the control or the query is empty. */
  @property() value: unknown;

  /** @internal */
  get controlElement(): Element | undefined {
    return this.control ? requireById(this, 'control', this.control) : undefined;
  }

  /** The value right now. */
  read(): unknown {
    const control = this.controlElement;
    const fromControl =
      control && (this.property ? getProperty(control, this.property) : mainValueOf(control));
    const list = control as Partial<SelectableList> | undefined;
    if (isObject(fromControl) && fromControl === list?.selectedKey && !list.boundList?.keyField)
      warn(
        this,
        'bad-attribute',
        `control="${this.control}" gives a whole record. Give that list a key-field.`,
      );
    const live =
      this.query && isEmpty(fromControl) ? new URLSearchParams(location.search).get(this.query) : fromControl;
    return isEmpty(live) ? (this.value ?? live) : live;
  }
}
