import { h, setAttributes, setText } from '../../../core/dom.js';
import { toLocalIso } from '../../../core/iso-dates.js';
import { inheritedAttribute } from '../../../core/lookup.js';
import { defineMessages } from '../../../core/messages.js';
import {
  forgetMarks,
  guardTyping,
  holdsDoubtfulNumber,
  numberText,
} from '../../../features/editing/number-inputs.js';
import { decimalMarkOf } from '../../../format/typed-numbers.js';
import { readBound } from '../../../search/range.js';
import type { FacetModel } from './model.js';

const text = defineMessages({ rangeFrom: 'From', rangeTo: 'To' });

/** A date input reports a year after each of its digits, as `0002`, `0020` and `0202`. */
const HALF_TYPED_YEAR = /^0\d{3}-/;

/** A press that makes no click within this time is a drag, or has opened a menu. */
const LONGEST_CLICK_MS = 600;

/** Runs just before the page hears of the click that has begun. */
function beforeClick(run: () => void): void {
  const finish = (): void => {
    clearTimeout(timer);
    removeEventListener('click', finish, true);
    run();
  };
  const timer = setTimeout(finish, LONGEST_CLICK_MS);
  addEventListener('click', finish, true);
}

/** One end of a range. */
class End {
  readonly input = h('input', { step: 'any' });
  readonly name = h('span');
  readonly label = h('label', {}, this.name, this.input);
  /** The end as it was last shown. Only a change of it replaces what the visitor is typing. */
  #shown?: string;
  #isPressedElsewhere = false;
  readonly #notePress = (event: Event): void => {
    this.#isPressedElsewhere = !event.composedPath().includes(this.input);
  };

  constructor(choose: (input: HTMLInputElement) => boolean) {
    const { input } = this;
    const apply = (): void => {
      if (holdsDoubtfulNumber(input)) return this.#refuse();
      // The same click may clear the filter again, before it was ever shown.
      if (choose(input)) this.#shown = undefined;
    };
    for (const type of ['beforeinput', 'input'])
      input.addEventListener(type, (event) => input.type === 'number' && guardTyping(event));
    input.addEventListener('focus', () => {
      this.#isPressedElsewhere = false;
      addEventListener('mousedown', this.#notePress, true);
    });
    input.addEventListener('blur', () => removeEventListener('mousedown', this.#notePress, true));
    // New results move things on the page, and the click would miss what it was aimed at.
    input.addEventListener('change', () => (this.#isPressedElsewhere ? beforeClick(apply) : apply()));
    input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter') return;
      // It would submit a form around the facet.
      event.preventDefault();
      apply();
    });
  }

  show(name: string, bound: string, isDate: boolean, hint: string | undefined): void {
    const type = isDate ? 'date' : 'number';
    if (this.input.type !== type) this.#shown = undefined;
    setText(this.name, name);
    setAttributes(this.input, { type, placeholder: hint });
    if (bound === this.#shown) return;
    this.#shown = bound;
    const value = readBound(bound);
    const wanted = value instanceof Date ? toLocalIso(value).slice(0, 10) : String(value ?? '');
    if (this.input.value === wanted) return;
    this.input.value = wanted;
    forgetMarks(this.input);
  }

  #refuse(): void {
    const { input } = this;
    input.setCustomValidity(numberText(input, 'doubtfulNumber'));
    // It takes the focus, which would trap a visitor who is leaving.
    if (input.matches(':focus')) input.reportValidity();
    // A filter must not hold up a form around it.
    for (const type of ['input', 'blur'])
      input.addEventListener(type, () => input.setCustomValidity(''), { once: true });
  }
}

/** A facet's from and to. */
export class RangeInputs {
  readonly #ends = {
    min: new End((input) => this.#choose('min', input)),
    max: new End((input) => this.#choose('max', input)),
  };
  readonly element = h('div', { class: 'x-range' }, this.#ends.min.label, this.#ends.max.label);
  #model?: FacetModel;

  /** Whether a drop-down that opens puts the focus in the first input. */
  set takesFocus(takesFocus: boolean) {
    this.#ends.min.input.autofocus = takesFocus;
  }

  show(model: FacetModel, facet: Element): HTMLElement {
    this.#model = model;
    const { type, range } = model;
    const { min = '', max = '' } = range;
    const isDate = type ? type.startsWith('date') : readBound(min || max) instanceof Date;
    const mark = decimalMarkOf(inheritedAttribute(facet, 'lang') ?? '');
    const [least, greatest] = ((!isDate && model.extent()) || []).map((end) =>
      String(end).replace('.', mark),
    );
    this.#ends.min.show(text(facet, 'rangeFrom'), min, isDate, least);
    this.#ends.max.show(text(facet, 'rangeTo'), max, isDate, greatest);
    return this.element;
  }

  /** Returns whether the range changed. */
  #choose(end: 'min' | 'max', { value, type }: HTMLInputElement): boolean {
    const model = this.#model!;
    const isUnfinished = type === 'date' && (HALF_TYPED_YEAR.test(value) || (value && !readBound(value)));
    if (isUnfinished || value === (model.range[end] ?? '')) return false;
    model.range = { ...model.range, [end]: value };
    return true;
  }
}
