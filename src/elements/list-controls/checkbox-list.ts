import { whenTranslated } from '../../core/languages.js';
import { defineMessages } from '../../core/messages.js';
import { InputGroup } from './input-group.js';

const checkboxText = defineMessages({ chooseAtLeastOne: 'Choose at least one.' });

/**
 * A native checkbox for each record. `required` asks for at least one.
 * @tag x-checkbox-list
 */
export class CheckboxList extends InputGroup {
  /** @internal */
  readonly multiple = true;

  protected override showValidity(): void {
    const inputs = this.natives();
    const enabled = inputs.filter(({ disabled }) => !disabled);
    // The native `required` would ask for one box in particular.
    const isMissing = this.required && !inputs.some(({ checked }) => checked);
    // The form must be invalid at once, and the words can follow.
    if (isMissing) void whenTranslated(this)?.then(() => this.showValidity());
    for (const input of inputs)
      input.setCustomValidity(
        isMissing && input === enabled[0] ? checkboxText(this, 'chooseAtLeastOne') : '',
      );
    super.showValidity();
  }
}
