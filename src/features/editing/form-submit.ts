import { containerOf } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { NEW_RECORD } from './sessions.js';

/** A form that says where or how it is sent is the page's own. */
const saysWhereTo = (form: Element, submitter: Element | null): boolean =>
  form.matches('[action]:not([action=""], [action="#"]), [method]') ||
  Boolean(submitter?.matches('[formaction], [formmethod]'));

/** Has a plain `<form>` inside an editor save it, where the browser would load the page again. */
export function saveOnSubmit(list: BoundList): void {
  list.element.addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement;
    const item = containerOf(form, list.element);
    if (!item?.editing || !form.querySelector('[bind]') || saysWhereTo(form, event.submitter)) return;
    const save = (arrived: Event): void => {
      if (arrived !== event || event.defaultPrevented) return;
      event.preventDefault();
      list.raiseCommand(item.key === NEW_RECORD ? 'insert' : 'update', item, event.submitter ?? form);
    };
    // Last of all, since the page may handle the form by itself.
    list.element.getRootNode().addEventListener('submit', save, { once: true });
  });
}
