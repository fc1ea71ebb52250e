import { warn } from '../core/diagnostics.js';

const ALLOWED_CHILDREN: Record<string, string | undefined> = {
  'x-field': 'script',
  'x-parameter': 'script',
  'x-column': 'script, template',
  'x-data-source': 'script, template, style, x-field, x-parameter, x-column',
};

/**
 * HTML ignores the slash in `<x-field />`, so what follows such a tag ends up inside it.
 * @param list The list around it, if it is in a template or was copied from one.
 */
export function checkChildren(holder: Element, list?: Element): void {
  const tag = holder.localName;
  const allowed = ALLOWED_CHILDREN[tag];
  const stray = allowed && holder.querySelector(`:scope > :not(${allowed})`);
  if (!stray) return;
  // In a run of such tags each holds the next, and the list around them says so once.
  const host = holder.closest(':not(x-field, x-parameter, x-column)') ?? holder;
  const mend = `Close it with </${tag}>, not "/>"${tag === 'x-column' ? ', and put markup in a <template>' : ''}.`;
  warn(host, 'bad-template', `<${tag}> cannot hold <${stray.localName}>. ${mend}`, list);
}
