import { property } from 'lit/decorators/property.js';
import { toText } from '../../core/text.js';
import { isEmpty, isIterable } from '../../core/values.js';
import { Choice, type Native } from './choice.js';
import { valueOf } from './item-fields.js';
import { isLabelClick, namingAttributes } from './labels.js';
import { ListControl } from './list-control.js';
import { keepAcrossVisits } from './visits.js';

/**
 * A list control that takes input. Its native controls are what a form submits and validates. The
 * element itself is not form-associated, or `form.elements.name` would give it as well as them.
 * @fires {Event} input - The user changed the choice. It comes from the native control.
 * @fires {Event} change - The user changed the choice. It comes from the native control.
 */
export abstract class ChoiceControl extends ListControl {
  /** The name under which a form submits the chosen values. */
  @property() name = '';

  /** Makes the control invalid until something is chosen. */
  @property({ type: Boolean }) required = false;

  /** Turns the control off, and leaves it out of its form. */
  @property({ type: Boolean }) disabled = false;

  /** Whether several items can be chosen. */
  abstract readonly multiple: boolean;

  protected readonly choice = new Choice({
    natives: () => this.natives(),
    defaults: () => this.#defaults(),
    isMultiple: () => this.multiple,
    needsOne: () => this.box.matches('select:not([size])'),
    onChange: () => this.showValidity(),
  });

  #listening?: AbortController;

  /** The chosen value as text, or the first of several. The attribute is what a form resets to. */
  @property()
  set value(value: unknown) {
    this.values = this.multiple && isEmpty(value) ? [] : [value];
  }

  get value(): string {
    return this.values[0] ?? '';
  }

  /** Every chosen value, as text. The attribute has commas between them. */
  @property()
  set values(values: unknown) {
    this.choice.set((isIterable(values) ? [...values] : [values ?? []].flat()).map((value) => toText(value)));
    this.boundList.requestBind();
  }

  get values(): string[] {
    const shown = this.choice.read();
    const { origin, wanted } = this.choice;
    return origin !== 'user' && wanted.length && this.#isWaiting ? [...wanted] : shown;
  }

  /** @internal What `bind` saves. A value that has no item stays until the user chooses. */
  get boundValues(): string[] {
    const { values, choice, boundList } = this;
    return choice.origin === 'code' || boundList.loadError ? [...choice.wanted] : values;
  }

  /** @internal A value in the records' own type, for a field that has no type to go by. */
  get exampleValue(): unknown {
    return this.items[0] && valueOf(this.items[0]);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    keepAcrossVisits(this, this.choice);
    const options = (this.#listening = new AbortController());
    for (const type of ['click', 'reset', 'formdata'])
      this.getRootNode().addEventListener(type, (event) => this.onPageEvent(event), options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  override attributeChangedCallback(name: string, former: string | null, value: string | null): void {
    super.attributeChangedCallback(name, former, value);
    if (name === 'value' || name === 'values') this.choice.set();
  }

  /** Moves the focus to the native control. */
  override focus(options?: FocusOptions): void {
    this.mount();
    this.focusTarget().focus(options);
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    this.choice.show();
  }

  protected override startRender(): void {
    this.choice.hold();
    super.startRender();
  }

  protected override boxAttributes(): ReturnType<ListControl['boxAttributes']> {
    return namingAttributes(this, this.label);
  }

  protected onPageEvent(event: Event): void {
    if (event.type === 'click' && isLabelClick(event, this)) this.focus();
    if (event.type === 'reset' && !event.defaultPrevented && event.target === this.closest('form')) {
      this.choice.set();
      this.boundList.requestBind();
    }
  }

  /** Brings up to date whatever validity the native controls do not work out by themselves. */
  protected showValidity(): void {}

  protected focusTarget(): HTMLElement {
    return this.box;
  }

  /** The option or input of every item. */
  protected abstract natives(): Native[];

  /** Whether the items on show may not be the ones that a value was meant for. */
  get #isWaiting(): boolean {
    return this.isUpdatePending || this.boundList.isLoading || !this.boundList.hasData;
  }

  #defaults(): string[] {
    const [one, several] = [this.getAttribute('value'), this.getAttribute('values')];
    if (several !== null) return several.split(',').flatMap((value) => value.trim() || []);
    if (one !== null) return one || !this.multiple ? [one] : [];
    return Array.from(this.querySelectorAll<Native>(':scope > option[selected]'), ({ value }) => value);
  }
}
