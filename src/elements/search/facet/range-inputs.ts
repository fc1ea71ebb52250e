import { h, setAttributes, setText } from '../../../core/dom.js';
import { toLocalIso } from '../../../core/iso-dates.js';
import { defineMessages } from '../../../core/messages.js';
import { readBound } from '../../../search/range.js';
import type { FacetModel } from './model.js';

const text = defineMessages({ rangeFrom: 'From', rangeTo: 'To' });

/** A date input reports a year after each of its digits, as `0002`, `0020` and `0202`. */
const HALF_TYPED_YEAR = /^0\d{3}-/;

/** One end of a range. */
class End {
  readonly input = h('input', { step: 'any' });
  readonly name = h('span');
  readonly label = h('label', {}, this.name, this.input);
  /** The end as it was last shown. Only a change of it replaces what the visitor is typing. */
  #shown?: string;

  show(name: string, bound: string, isDate: boolean, hint: number | undefined): void {
    const type = isDate ? 'date' : 'number';
    if (this.input.type !== type) this.#shown = undefined;
    setText(this.name, name);
    setAttributes(this.input, { type, placeholder: hint });
    if (bound === this.#shown) return;
    this.#shown = bound;
    const value = readBound(bound);
    const wanted = value instanceof Date ? toLocalIso(value).slice(0, 10) : String(value ?? '');
    if (this.input.value !== wanted) this.input.value = wanted;
  }
}

/** A facet's from and to. */
export class RangeInputs {
  readonly #ends = { min: new End(), max: new End() };
  readonly element = h('div', { class: 'x-range' }, this.#ends.min.label, this.#ends.max.label);
  #model?: FacetModel;

  constructor() {
    for (const [end, { input }] of Object.entries(this.#ends)) {
      const choose = (): void => this.#choose(end, input);
      input.addEventListener('change', choose);
      input.addEventListener('keydown', (event) => {
        if (event.key !== 'Enter') return;
        // It would submit a form around the facet.
        event.preventDefault();
        choose();
      });
    }
  }

  show(model: FacetModel): HTMLElement {
    this.#model = model;
    const { type, range } = model;
    const { min = '', max = '' } = range;
    const isDate = type ? type.startsWith('date') : readBound(min || max) instanceof Date;
    const [least, greatest] = (!isDate && model.extent()) || [];
    this.#ends.min.show(text('rangeFrom'), min, isDate, least);
    this.#ends.max.show(text('rangeTo'), max, isDate, greatest);
    return this.element;
  }

  #choose(end: string, { value, type }: HTMLInputElement): void {
    const model = this.#model!;
    const isUnfinished = type === 'date' && (HALF_TYPED_YEAR.test(value) || (value && !readBound(value)));
    if (!isUnfinished && value !== (model.range[end as 'min' | 'max'] ?? ''))
      model.range = { ...model.range, [end]: value };
  }
}
