// Gives a control the values that the address has for it, whatever kind of control it is.
import { setProperty } from '../../descriptors/write.js';

/** The ways in which addresses say that a check box is not ticked. */
const UNTICKED = /^(|false|0|off|no)$/i;

/** Several values come as one parameter each, or with commas between them as `{name}` writes them. */
const oneByOne = (values: string[]): string[] => values.flatMap((value) => [value, ...value.split(/, ?/)]);

/** Resolves once a select or a group has choices, which a list may still be loading. */
function whenHasChoices(control: Element, selector: string): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      const choices = [...control.querySelectorAll<HTMLInputElement>(selector)];
      if (!choices.some(({ value }) => value)) return;
      observer.disconnect();
      resolve();
    };
    const observer = new MutationObserver(check);
    observer.observe(control, { childList: true, subtree: true });
    check();
  });
}

async function chooseOptions(select: HTMLSelectElement, values: string[]): Promise<void> {
  await whenHasChoices(select, 'option');
  const wanted = select.multiple ? oneByOne(values) : values.slice(0, 1);
  const options = [...select.options];
  // An address with a value that is not on offer leaves the select as the page made it.
  if (!options.some(({ value }) => wanted.includes(value))) return;
  for (const option of options) option.selected = wanted.includes(option.value);
}

async function tickInputs(group: Element, values: string[]): Promise<void> {
  await whenHasChoices(group, 'input');
  const wanted = oneByOne(values);
  const inputs = [...group.querySelectorAll('input')];
  if (!inputs.some(({ value }) => wanted.includes(value))) return;
  for (const input of inputs) input.checked = wanted.includes(input.value);
}

/**
 * Resolves when the control has the values, or has shown that it cannot take them.
 * @param propertyName Gives the property to set, which a custom element has only once it is defined.
 */
export async function fillControl(
  control: Element,
  propertyName: () => string | undefined,
  values: string[],
): Promise<void> {
  if (!control.matches(':defined')) await customElements.whenDefined(control.localName);
  const name = propertyName();
  const [first = ''] = values;
  if (control instanceof HTMLSelectElement && name === 'value') return chooseOptions(control, values);
  if (!name) return tickInputs(control, values);
  if (name === 'checked' || control.matches('[type=checkbox]'))
    Object.assign(control, { checked: !UNTICKED.test(first) });
  else if (name === 'values')
    Object.assign(control, { values: values.length > 1 ? values : first.split(/, ?/) });
  else setProperty(control, name, first);
}
