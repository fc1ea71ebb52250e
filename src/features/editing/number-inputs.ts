// A number input goes by the browser's language and not the page's, and silently drops a mark that it
// does not know, which turns 1,5 into 15. These guards have it follow `lang`, and notice what is in doubt.
import { containerOf } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { inheritedAttribute } from '../../core/lookup.js';
import { defineMessages } from '../../core/messages.js';
import { toText } from '../../core/text.js';
import { decimalMarkOf, readTypedNumber } from '../../format/typed-numbers.js';
import type { Control } from '../../template/controls.js';

export const numberText = defineMessages({ doubtfulNumber: 'This could be read in two ways.' });

interface TypedMarks {
  /** The lengths that the value had when a comma was typed as a group mark, and dropped. */
  commas: number[];
  /** A point was typed where the language has a comma, so it may have been meant as a group mark. */
  hasForeignPoint?: boolean;
  isDoubtful?: boolean;
}

const marks = new WeakMap<Element, TypedMarks>();

/** Unlike setting `value`, this keeps the caret, the selection and undo, which a number input has no API for. */
function typeInstead(event: InputEvent, text: string): void {
  event.preventDefault();
  document.execCommand('insertText', false, text);
}

function onBeforeInput(event: InputEvent, input: HTMLInputElement, mark: string): void {
  const typed = event.data ?? '';
  const known = marks.get(input) ?? { commas: [] };
  marks.set(input, known);
  if (typed.length > 1) {
    const number = readTypedNumber(typed.trim(), mark, false);
    if (number === undefined) known.isDoubtful = /[.,]/.test(typed);
    else if (number !== typed) typeInstead(event, number);
  } else if (typed === '.' && mark === ',') known.hasForeignPoint = true;
  else if (typed === ',' && mark === '.') {
    // Dropped here, since one browser would drop it, one keep it, and one make a point of it.
    event.preventDefault();
    known.commas.push(input.value.length);
  } else if (typed === ',') {
    known.isDoubtful = input.value.includes('.');
    typeInstead(event, '.');
  }
}

/** The marks count until the number is typed afresh, or taken back to before the first of them. */
function onInput({ data }: InputEvent, input: HTMLInputElement): void {
  const [start = 1] = marks.get(input)?.commas ?? [];
  if (!/[.,]/.test(data ?? '') && input.value.length <= start) marks.delete(input);
}

/** Handles a `beforeinput` or an `input` of a number input. */
export function guardTyping(event: Event): void {
  const input = event.target as HTMLInputElement;
  if (event.type === 'input') onInput(event as InputEvent, input);
  else onBeforeInput(event as InputEvent, input, decimalMarkOf(inheritedAttribute(input, 'lang') ?? ''));
}

export function guardNumberInputs({ element }: BoundList): void {
  const guard = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.matches('input[type=number][bind]') && containerOf(input, element)) guardTyping(event);
  };
  for (const type of ['beforeinput', 'input']) element.addEventListener(type, guard, true);
}

export function forgetMarks(control: Control): void {
  marks.delete(control);
}

/** Whether a number input holds something else than the visitor may have meant by what they typed. */
export function holdsDoubtfulNumber(control: Control): boolean {
  const { commas = [], hasForeignPoint, isDoubtful } = marks.get(control) ?? {};
  const value = toText(control.value);
  if (!value) return false;
  if (isDoubtful || (hasForeignPoint && readTypedNumber(value, ',', false) === undefined)) return true;
  const typed = commas.reduceRight((text, at) => `${text.slice(0, at)},${text.slice(at)}`, value);
  return typed !== value && readTypedNumber(typed, '.', false) === undefined;
}
