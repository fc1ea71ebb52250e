import { h, setAttribute, setAttributes, setText, uniqueId } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';

const text = defineMessages({ search: 'Search' });

const TEXT_INPUT = 'input:is(:not([type]), [type=search], [type=text])';
const SUBMIT_BUTTON = 'button:not([type]), [type=submit]';

/** Marks what the box added, which restored markup would otherwise pass off as the author's. */
export const GENERATED = { 'data-generated': true };

export interface SearchForm {
  form: HTMLFormElement;
  input: HTMLInputElement;
  /** The input, if it is the author's. */
  ownInput: HTMLInputElement | null;
  /** The button, if the box added it. */
  button?: HTMLButtonElement;
}

export function findOwnInput(box: Element): HTMLInputElement | null {
  return box.querySelector(`${TEXT_INPUT}:not([data-generated])`);
}

/** Adds what the author's markup lacks of a search form. Their nodes stay in place, and keep the focus. */
export function completeForm(box: Element): SearchForm {
  for (const stale of box.querySelectorAll('[data-generated]')) stale.remove();
  const ownInput = findOwnInput(box);
  const input = ownInput ?? h('input', { ...GENERATED, type: 'search', name: 'q', autocomplete: 'off' });
  const around = ownInput?.closest('form');
  // Any other form around the box is the page's, as in ASP.NET, and Enter must not post it.
  if (around && (box.contains(around) || around.matches('[role=search], search *')))
    return { form: around, input, ownInput };

  const form = h('form', { ...GENERATED, id: uniqueId() }, ownInput ? '' : input);
  const ownButton = box.querySelector(SUBMIT_BUTTON);
  const button = ownButton ? undefined : form.appendChild(h('button', { ...GENERATED, type: 'submit' }));
  for (const control of [ownInput, ownButton]) if (control) setAttribute(control, 'form', form.id);
  if (ownButton) ownButton.before(form);
  else box.append(form);
  return { form, input, ownInput, button };
}

/** Gives the form and its controls the names that the author has not. */
export function nameForm(
  box: Element & { label: string; placeholder: string },
  { form, input, button, ownInput }: SearchForm,
  isForList: boolean,
): void {
  const name = box.label || text(box, 'search');
  const landmark = ownInput && !form.contains(input) ? box : form;
  if (!landmark.parentElement?.closest('search, [role=search]')) {
    setAttribute(landmark, 'role', 'search');
    if (box.label || !ownInput) setAttribute(landmark, 'aria-label', box.label || undefined);
  }
  if (!ownInput || !(input.labels?.length || input.matches('[aria-label], [aria-labelledby]')))
    setAttribute(input, 'aria-label', name);
  // A list is searched as the visitor types, so its box has no button to say what it is.
  if (!ownInput) setAttributes(input, { placeholder: box.placeholder || (isForList && name) });
  if (!button) return;
  button.hidden = isForList;
  setText(button, text(box, 'search'));
}
