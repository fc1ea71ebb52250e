import { property } from 'lit/decorators/property.js';
import { DeclarationElement } from '../../base/declaration-element.js';
import { CONTROL_FILLED } from '../../base/parameters.js';
import { warn } from '../../core/diagnostics.js';
import { requireById } from '../../core/lookup.js';
import { isEmpty, isObject } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import type { SelectableList } from '../../list/selectable-list.js';

/** A list's `query` is not its value: a repeater may stand for the check boxes in it. */
function mainPropertyOf(control: Element): string | undefined {
  const names = ['value', 'selectedKey', 'boundList' in control ? '' : 'query'];
  return [getProperty(control, 'multiple') ? 'values' : '', ...names].find((name) => name in control);
}

/** The value that an author means when they name a control and no property. */
function mainValueOf(control: Element): unknown {
  if (control instanceof HTMLSelectElement && control.multiple)
    return Array.from(control.selectedOptions, ({ value }) => value);
  if (control.matches('[type=checkbox]')) return (control as HTMLInputElement).checked;
  const name = mainPropertyOf(control);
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

  /** The name of a value in the address's query string. With `control`, it fills that control once. */
  @property() query = '';

  /** A fixed value, or the one to use while the control or the query is empty. */
  @property() value: unknown;

  /** Leaves the `name=value` pair out of the URL while the value is empty. */
  @property({ type: Boolean }) optional = false;

  /** The address's value, until the control has taken it. It is `undefined` before the first read. */
  #forControl?: string | null;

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
    const live = this.query ? (this.#fromAddress(control) ?? (control ? fromControl : null)) : fromControl;
    return isEmpty(live) ? (this.value ?? live) : live;
  }

  #fromAddress(control: Element | undefined): string | null {
    const values = new URLSearchParams(location.search).getAll(this.query);
    const first = values[0] ?? null;
    if (!control) return first;
    if (this.#forControl === undefined && first !== null) void this.#fill(control, values);
    if (this.#forControl === undefined) this.#forControl = first;
    return this.#forControl;
  }

  async #fill(control: Element, values: string[]): Promise<void> {
    const { fillControl } = await import('./fill-control.js');
    await fillControl(control, () => this.property || mainPropertyOf(control), values);
    this.#forControl = null;
    control.dispatchEvent(new Event(CONTROL_FILLED));
  }
}
