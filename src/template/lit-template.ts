import { render } from 'lit/html.js';
import type { Scope } from '../expression/scope.js';
import { templateFromCode } from './code-template.js';
import type { Template } from './template.js';

/**
 * Makes a template from a lit-html function, for `element.templates`.
 * The function gets the record, and then its container, which has `index`, `key` and `selected`.
 */
export function litTemplate<Item, Container = Scope>(
  view: (item: Item, container: Container) => unknown,
): Template {
  return templateFromCode(() => (scope, end) => {
    render(view(scope.dataItem as Item, scope as Container), end.parentNode as HTMLElement, {
      renderBefore: end,
    });
  });
}
