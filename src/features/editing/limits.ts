// A field's limits, for the controls that do not check them by themselves: a number in a text box, a custom element.
import { h, setAttribute } from '../../core/dom.js';
import { inheritedAttribute } from '../../core/lookup.js';
import { defineMessages } from '../../core/messages.js';
import { isEmpty } from '../../core/values.js';
import { holdsNumbers } from '../../descriptors/fields.js';
import { typeOfValue } from '../../descriptors/infer.js';
import type { PropertyAttributes, PropertyDescription } from '../../descriptors/types.js';
import { decimalMarkOf } from '../../format/typed-numbers.js';
import { controlText, type Control } from '../../template/controls.js';
import { dateSliceOf } from '../../template/date-parts.js';

const text = defineMessages({
  tooShort: 'Use at least {count} characters.',
  tooLong: 'Use no more than {count} characters.',
});

/** A field with no rule has its `message` for its limits, since the browser cannot say what a pattern is for. */
export function limitMessageOf(field: PropertyDescription | undefined): string | undefined {
  const { rule, validate, message } = field?.attributes ?? {};
  return rule || validate ? undefined : message;
}

/** Asks the browser, so that the limits mean what they do in HTML, and the message is in the visitor's language. */
function askBrowser(type: string, value: unknown, limits: Record<string, unknown>): string {
  const probe = h('input', { type });
  for (const [name, limit] of Object.entries(limits))
    setAttribute(probe, name, isEmpty(limit) ? null : controlText(probe, limit));
  probe.value = controlText(probe, value);
  return probe.validationMessage;
}

/** The browser writes a limit in its own language, and the visitor must type it in the page's. */
function inMarkOf(control: Control, message: string): string {
  if (!message) return message;
  const browserMark = askBrowser('number', 0, { min: 0.5, step: 'any' }).includes('0,5') ? ',' : '.';
  if (browserMark === decimalMarkOf(inheritedAttribute(control, 'lang') ?? '')) return message;
  return message.replace(/(?<=\d)[.,](?=\d)/g, (mark) => (mark === '.' ? ',' : '.'));
}

function rangeFault(field: PropertyDescription | undefined, value: unknown, control: Control): string {
  // The control's own attributes win, and are the field's where it has none.
  const [min, max, step] = ['min', 'max', 'step'].map(
    (name) => control.getAttribute(name) ?? field?.attributes?.[name],
  );
  // These have been checked already, and by the part of the value that they show.
  if (dateSliceOf(control) || /^(number|range|week)$/.test(control.type ?? '')) return '';
  if (holdsNumbers(field, value))
    return inMarkOf(control, askBrowser('number', value, { min, max, step: step ?? 'any' }));
  const type = typeOfValue(value);
  return type?.startsWith('date')
    ? askBrowser(type === 'date' ? type : 'datetime-local', value, { min, max, step })
    : '';
}

function lengthFault(
  control: Control,
  { minLength = 0, maxLength = Infinity }: PropertyAttributes,
  { length }: string,
): string {
  if (length < minLength) return text(control, 'tooShort', { count: minLength });
  return length > maxLength ? text(control, 'tooLong', { count: maxLength }) : '';
}

/** What is wrong with a value by its field's limits, if anything. As in HTML, only a changed text is held to its length. */
export function limitFault(
  field: PropertyDescription | undefined,
  value: unknown,
  { controls, isChanged }: { controls: readonly Control[]; isChanged: boolean },
): string | undefined {
  const attributes = field?.attributes ?? {};
  const control = controls[0]!;
  if (control.type === 'hidden' || control.matches(':disabled, [readonly]')) return undefined;
  const hasNothing = isEmpty(value) || (Array.isArray(value) && !value.length);
  if (hasNothing) return attributes.required ? askBrowser('text', '', { required: 'required' }) : undefined;

  const { pattern } = attributes;
  const fault =
    rangeFault(field, value, control) ||
    (typeof value === 'string' &&
      ((isChanged && lengthFault(control, attributes, value)) || askBrowser('text', value, { pattern })));
  return fault ? limitMessageOf(field) || fault : undefined;
}
