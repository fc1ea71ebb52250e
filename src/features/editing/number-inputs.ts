// A number input goes by the browser's language and not the page's, and silently drops a mark that it
// does not know, which turns 1,5 into 15. These guards have it follow `lang`, and notice what is in doubt.
import { containerOf } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { inheritedAttribute } from '../../core/lookup.js';
import { toText } from '../../core/text.js';
import { decimalMarkOf, readTypedNumber } from '../../format/typed-numbers.js';
import type { Control } from '../../template/controls.js';

interface TypedMarks {
  /** What the input held when a comma was typed as a group mark. Three digits must follow. */
  beforeGroupMark?: string;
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
  const known = (input.value && event.inputType.startsWith('insert') && marks.get(input)) || {};
  marks.set(input, known);
  if (typed.length > 1) {
    const number = readTypedNumber(typed.trim(), mark, false);
    if (number === undefined) known.isDoubtful = /[.,]/.test(typed);
    else if (number !== typed) typeInstead(event, number);
  } else if (typed === '.' && mark === ',') known.hasForeignPoint = true;
  else if (typed === ',' && mark === '.') known.beforeGroupMark = input.value;
  else if (typed === ',') {
    known.isDoubtful = input.value.includes('.');
    typeInstead(event, '.');
  }
}

export function guardNumberInputs(list: BoundList): void {
  list.element.addEventListener('beforeinput', (event) => {
    const input = event.target as HTMLInputElement;
    if (!input.matches('input[type=number][bind]') || !containerOf(input, list.element)) return;
    onBeforeInput(event, input, decimalMarkOf(inheritedAttribute(input, 'lang') ?? ''));
  });
}

/** Whether a number input holds something else than the visitor may have meant by what they typed. */
export function holdsDoubtfulNumber(control: Control): boolean {
  const { beforeGroupMark, hasForeignPoint, isDoubtful } = marks.get(control) ?? {};
  const value = toText(control.value);
  if (isDoubtful || (hasForeignPoint && readTypedNumber(value, ',', false) === undefined))
    return Boolean(value);
  // A browser whose own language has a decimal comma makes a point of it, which is plain to see.
  const lostItsMark = beforeGroupMark !== undefined && value.startsWith(beforeGroupMark);
  return (
    lostItsMark &&
    /^\d/.test(value.slice(beforeGroupMark.length)) &&
    !/^(\d{3})+(\.|$)/.test(value.slice(beforeGroupMark.length))
  );
}

/** The visitor has been asked about the number, and may now save it as the input shows it. */
export function acceptAsShown(control: Control): void {
  marks.delete(control);
}
