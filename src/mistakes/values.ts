import type { ReactiveElement } from 'lit';
import { warn } from '../core/diagnostics.js';
import { nearestName } from './nearest.js';

/** A browser takes any other input type for `text`. Other attributes of a few words raise an error that lists them. */
const EDITORS =
  'textarea text email url tel password search number range color date time datetime-local month week checkbox radio file hidden'.split(
    ' ',
  );

/** In a template a value may be an expression, between marks of the page's choosing. */
const MAY_BE_EXPRESSION = /[^\w\s.,+-]/;

/** No letter of a date pattern is a vowel, so this is a word, which would be shown in place of each value. */
const WORD = /^(?=.*[aeiou])[a-z]{3,}$/i;

function typeOf(name: string, { elementProperties }: typeof ReactiveElement): unknown {
  for (const [key, { attribute = String(key).toLowerCase(), type }] of elementProperties)
    if (attribute === name) return type;
  return undefined;
}

function faultOf({ name, value }: Attr, type: unknown): string | undefined {
  if (type === Number && Number.isNaN(Number(value))) return 'must be a number, in digits.';
  if (type === Boolean && /^(false|no|off|0)$/i.test(value))
    return `turns ${name} on. Leave the attribute out.`;
  if (name === 'format' && WORD.test(value))
    return 'is no pattern. Use one such as c (currency), n2 (number), p (percent) or d (date).';
  if (name !== 'editor' || !value || EDITORS.includes(value.toLowerCase())) return undefined;
  const meant = nearestName(value, EDITORS);
  return `is not known. ${meant ? `Did you mean "${meant}"?` : `Use one of: ${EDITORS.join(', ')}.`}`;
}

export function checkValue(
  element: Element,
  attribute: Attr,
  type: typeof ReactiveElement,
  owner: object,
): void {
  const { name, value } = attribute;
  if (!element.isConnected && MAY_BE_EXPRESSION.test(value)) return;
  const fault = faultOf(attribute, typeOf(name, type));
  if (fault) warn(element, 'bad-attribute', `${name}="${value}" ${fault}`, owner);
}
