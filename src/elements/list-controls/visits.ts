import type { ListHost } from '../../binding/bound-list.js';
import type { Choice } from './choice.js';

/** The name in `sessionStorage` of the choices that the visitor left at this address. */
export const storageName = (): string => `databound-choices:${location.href}`;

/**
 * On Back, a browser restores only the controls that were in the page's markup. This does the same
 * for a list control, with code that loads once there is a choice to keep or to give back.
 */
export function keepAcrossVisits(control: ListHost, choice: Choice): void {
  // Without that code the control only starts afresh.
  const keep = (): unknown =>
    import('./kept-choices.js').then(
      (code) => code.keep(control, choice),
      () => {},
    );
  try {
    if (sessionStorage.getItem(storageName())) keep();
    // The focus comes early enough for a control whose change leaves the page. Safari gives none to a tick.
    else for (const type of ['focusin', 'input']) control.addEventListener(type, keep, { once: true });
  } catch {
    // Storage is blocked.
  }
}
