import type { PropertyValues } from '@lit/reactive-element';
import type { ItemContainer } from '../../base/item-container.js';
import { h, setAttribute } from '../../core/dom.js';
import { focusedNear } from '../../core/lookup.js';
import { Layout } from '../../features/layout/layout.js';
import { layoutStyles } from '../../features/layout/layout.styles.js';
import { withRepeatLayout } from '../../list/repeat-layout.js';
import { claimRange } from '../../template/ownership.js';
import { ChoiceControl } from './choice-control.js';

/** A list control with a labelled checkbox or radio button for each record. */
export abstract class InputGroup extends withRepeatLayout(ChoiceControl) {
  static override styles = [ChoiceControl.styles, layoutStyles];

  readonly #layout = new Layout(this.boundList, this);

  constructor() {
    super();
    this.addEventListener('input', () => this.showValidity(), true);
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    this.#layout.applyInOrder(this.box, this.allItems);
    // A label around the group would otherwise belong to the first input, and tick it.
    this.closest('label:not([for])')?.setAttribute('for', '');
  }

  protected override update(changed: PropertyValues): void {
    const focused = focusedNear(this) as HTMLInputElement | null;
    const hadFocus = this.box.contains(focused);
    super.update(changed);
    // The group held the focus for inputs that were to come, or new records replaced the focused one.
    if (hadFocus && [this.box, document.body, null].includes(focusedNear(this)))
      (this.natives().find(({ value }) => value === focused!.value) ?? this).focus({ preventScroll: true });
    if (focusedNear(this) !== this.box) this.box.removeAttribute('tabindex');
  }

  protected override createBox(): HTMLElement {
    return h('div');
  }

  protected override createItem({ outer }: ItemContainer): HTMLElement {
    const input = h('input', { type: this.multiple ? 'checkbox' : 'radio' });
    // A list around this one must take the input for one of its own, to keep drafts and hear keys.
    if (outer) claimRange({ first: input, last: input }, outer);
    return h('label', {}, input);
  }

  protected override fillItem(label: HTMLElement, value: string, isDisabled: boolean): void {
    const input = label.firstElementChild!;
    setAttribute(input, 'value', value);
    setAttribute(input, 'name', this.inputName() || null);
    setAttribute(input, 'disabled', isDisabled || this.disabled);
    setAttribute(input, 'required', this.required && !this.multiple);
  }

  protected override boxAttributes(): ReturnType<ChoiceControl['boxAttributes']> {
    return { ...super.boxAttributes(), role: this.multiple ? 'group' : 'radiogroup' };
  }

  protected override controls(): Iterable<Element> {
    return this.natives();
  }

  protected override natives(): HTMLInputElement[] {
    return [...this.box.querySelectorAll<HTMLInputElement>(':scope > label > input:first-child')];
  }

  protected override focusTarget(): HTMLElement {
    const inputs = this.natives();
    const enabled = inputs.filter(({ disabled }) => !disabled);
    if (!inputs.length) this.box.tabIndex = -1;
    return enabled.find(({ checked }) => checked) ?? enabled[0] ?? this.box;
  }

  protected inputName(): string {
    return this.name;
  }

  /** An editor marks every invalid input, but looks again only at the one that changed. */
  protected override showValidity(): void {
    for (const input of this.natives())
      if (input.ariaInvalid && input.validity.valid) input.ariaInvalid = null;
  }
}
