import { h, setAttribute, uniqueId } from '../../../core/dom.js';

const TEXT_INPUT = 'input:is(:not([type]), [type=search], [type=text])';
const SUBMIT_BUTTON = 'button:not([type]), [type=submit]';

/** Marks what the box added, which restored markup would otherwise pass off as the author's. */
export const GENERATED = { 'data-generated': true };

export interface SearchForm {
  form: HTMLFormElement;
  input: HTMLInputElement;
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
    return { form: around, input };

  const form = h('form', { ...GENERATED, id: uniqueId() }, ownInput ? '' : input);
  const ownButton = box.querySelector(SUBMIT_BUTTON);
  const button = ownButton ? undefined : form.appendChild(h('button', { ...GENERATED, type: 'submit' }));
  for (const control of [ownInput, ownButton]) if (control) setAttribute(control, 'form', form.id);
  if (ownButton) ownButton.before(form);
  else box.append(form);
  return { form, input, button };
}
