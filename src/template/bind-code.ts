// The code that fills `bind` controls and reads them back is a tenth of a repeater, and most
// templates have no such control. So it loads on first use.
import { DataboundError } from '../core/errors.js';

type BindCode = typeof import('./two-way.js');

let code: BindCode | undefined;
let loading: Promise<unknown> | undefined;

export const hasBindCode = (): boolean => Boolean(code);

export function loadBindCode(): Promise<unknown> {
  return (loading ??= import('./two-way.js').then((module) => (code = module)));
}

export function bindCode(): BindCode {
  if (code) return code;
  throw new DataboundError('bad-template', 'bind works only on a control in the template.');
}

/** Whether a template has a `bind` control, or uses another that may have one. */
export function mayBind(template: HTMLTemplateElement): boolean {
  // Frameworks put a template's nodes in the element, and the parser puts them in its content.
  return [template, template.content ?? template].some(
    (root) =>
      root.querySelector('[bind], template[use]') || [...root.querySelectorAll('template')].some(mayBind),
  );
}
