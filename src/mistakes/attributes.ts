import type { ReactiveElement } from 'lit';
import { warn } from '../core/diagnostics.js';
import { searchProviders } from '../search/registry.js';
import { nearestName } from './nearest.js';
import { checkValue } from './values.js';

type ElementClass = typeof ReactiveElement;

/** What the built-in search providers read from their element, which has no properties for it. */
export const PROVIDER_ATTRIBUTES = [
  'base-url',
  'no-worker',
  'keyword-suffix',
  'suggest-field',
  'select',
  'max-results',
  'protocol',
  'total-field',
  'estimated-total',
  'suggestions-field',
  'facets-field',
  'partial-field',
  'highlight-tag',
  'operators',
];

const TEMPLATE_ATTRIBUTES = ['slot', 'src', 'use', 'if', 'else', 'each', 'items', 'key-field'];

/** Attributes for any element, from HTML, from frameworks and from our templates, that have no property of their name. */
const COMMON =
  /^(class|tabindex|is|form|item(id|prop|ref|scope|type)|exportparts|key|ref|bind|currency|delimiters)$/;

/** Other libraries keep to a prefix, or to marks that our names never have. */
const FOREIGN = /^(data|aria|hx|x|v|ng|up|ws|sse|phx)-|^on|^_|[^\w-]/;

/** Names that people expect and that are no slip for one of ours, with what to write instead. */
const EXPECTED = new Map([
  ['x-column name', 'Did you mean "field"?'],
  ['x-field field', 'Did you mean "name"?'],
  ['x-datagrid editable', 'Add <x-column commands="edit">.'],
]);

function isSomebodyElses(name: string, known: readonly string[]): boolean {
  const [, afterPrefix] = /^[a-z]{1,3}-(.+)/.exec(name) ?? [];
  return (
    FOREIGN.test(name) || COMMON.test(name) || name in HTMLElement.prototype || known.includes(afterPrefix!)
  );
}

function warnOfName(
  element: Element,
  prefix: string,
  name: string,
  known: readonly string[],
  owner: object,
): void {
  const meant = nearestName(name, known);
  const mend = EXPECTED.get(`${element.localName} ${name}`) ?? (meant && `Did you mean "${prefix}${meant}"?`);
  if (!mend) return;
  const message = `<${element.localName}> has no "${prefix}${name}". ${mend}`;
  warn(element, 'unknown-name', message, owner);
}

/** `.name` in a template. HTML has lowered its capitals, so it must be written with dashes. */
function checkProperty(element: Element, name: string, type: ElementClass, owner: object): void {
  const camelCase = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  if (camelCase in type.prototype) return;
  const known = Array.from(type.elementProperties.keys(), (key) =>
    String(key).replace(/[A-Z]/g, '-$&').toLowerCase(),
  );
  warnOfName(element, '.', name, known, owner);
}

/** Warns of each attribute that is nearly one of the element's own, and of values that it would ignore. */
export function checkAttributes(element: Element, type: ElementClass, owner: object): void {
  const isProvider = element.localName === 'x-search-provider';
  // A page's own provider may read any attribute.
  const takesAny = isProvider && searchProviders().has(element.getAttribute('type')?.toLowerCase() ?? '');
  const known = [...type.observedAttributes, ...(isProvider ? PROVIDER_ATTRIBUTES : []), 'hidden'];
  for (const attribute of element.attributes) {
    const [, prefix = '', name = ''] = /^([.?]?)(.*)/.exec(attribute.name)!;
    if (prefix === '.') checkProperty(element, name, type, owner);
    else if (!known.includes(name)) {
      if (!takesAny && !isSomebodyElses(name, known)) warnOfName(element, prefix, name, known, owner);
    } else if (!prefix) checkValue(element, attribute, type, owner);
  }
}

export function checkTemplateAttributes(template: Element, owner: object): void {
  for (const name of template.getAttributeNames()) {
    if (!TEMPLATE_ATTRIBUTES.includes(name) && !isSomebodyElses(name, TEMPLATE_ATTRIBUTES))
      warnOfName(template, '', name, TEMPLATE_ATTRIBUTES, owner);
  }
}
