import { uniqueId } from '../../core/dom.js';
import { InputGroup } from './input-group.js';

/**
 * A native radio button for each record.
 * @tag x-radio-list
 */
export class RadioList extends InputGroup {
  /** @internal */
  readonly multiple = false;

  /** Only a name makes radio buttons one group, and the bound lists of two rows must be two groups. */
  readonly #privateName = uniqueId();

  protected override inputName(): string {
    return (!this.hasAttribute('bind') && this.name) || this.#privateName;
  }

  protected override onPageEvent(event: Event): void {
    super.onPageEvent(event);
    const { formData } = event as Partial<FormDataEvent>;
    if (!formData?.has(this.#privateName)) return;
    formData.delete(this.#privateName);
    if (this.name) formData.append(this.name, this.value);
  }
}
