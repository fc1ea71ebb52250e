import { containerOf } from '../../base/item-container.js';
import { targetOf } from '../../binding/commands.js';

/** The controls that command a list: those in its templates, and those that name it in `data-for`. */
export function controlsOf<Control extends HTMLElement>(list: Element, selector: string): Control[] {
  const controls = (list.getRootNode() as ParentNode).querySelectorAll<Control>(selector);
  return [...controls].filter((control) => {
    const target = targetOf(control);
    return target ? target === list : containerOf(control, list);
  });
}
