import { h } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import { toText } from '../../core/text.js';
import { isEmpty, sameEntries } from '../../core/values.js';
import type { FieldFilter } from '../../data/data-source.js';
import { textReaderOf } from '../../data/view/shown-values.js';
import { labelOf } from '../../descriptors/fields.js';
import { findProperty } from '../../descriptors/read.js';
import { rangeText } from '../query/filters.js';
import type { QueryHost } from '../query/query-host.js';
import { columnOf, showerOf } from '../query/searched-fields.js';
import { icon } from './icons.js';

const text = defineMessages({ removeFilter: 'Remove the filter {filter}', filterText: '“{value}”' });

/** More values than this are counted, not named. */
const MOST_NAMED = 3;

/** The active filters, each as a button that removes it. */
export class FilterChips {
  readonly element = h('div', { class: 'x-chips' });
  readonly #host: QueryHost;
  readonly #onLastRemoved: () => void;
  #shown: string[] = [];

  constructor(host: QueryHost, onLastRemoved: () => void) {
    this.#host = host;
    this.#onLastRemoved = onLastRemoved;
  }

  show(): void {
    const chips = this.#describeAll();
    // The buttons' names change with the language.
    const signature = [...chips.flat(), text(this.#host, 'removeFilter', { filter: '' })];
    if (sameEntries(signature, this.#shown)) return;
    const hadFocus = this.element.matches(':focus-within');
    this.#shown = signature;
    this.element.replaceChildren(
      ...chips.map(([field, label, choice]) => this.#createChip(field, label, choice)),
    );
    if (!hadFocus) return;
    if (chips.length) this.element.querySelector('button')!.focus();
    else this.#onLastRemoved();
  }

  #describeAll(): [field: string, label: string, choice: string][] {
    const host = this.#host;
    const list = host.boundList;
    const columns = list.hasData && !list.environment.error ? host.planColumns?.() : undefined;
    return Object.entries(host.filters).flatMap(([field, filter]) => {
      const column = columnOf(columns, field);
      const show =
        textReaderOf(list, field) ?? showerOf(list, field, column) ?? ((value: unknown): unknown => value);
      const isFlag = column?.field?.type === 'boolean';
      const choice = describe(host, filter ?? {}, (value) =>
        toText(show(isFlag ? toText(value) === 'true' : value)),
      );
      const label = column?.header || labelOf(findProperty(list.descriptor, field) ?? { name: field });
      return choice ? [[field, label, choice]] : [];
    });
  }

  #createChip(field: string, label: string, choice: string): HTMLElement {
    const attributes = {
      type: 'button',
      class: 'x-chip',
      'aria-label': text(this.#host, 'removeFilter', { filter: `${label}: ${choice}` }),
    };
    const chip = h('button', attributes, h('span', {}, `${label}: `, h('bdi', {}, choice)), icon('close'));
    chip.addEventListener('click', () => {
      const { [field]: _, ...others } = this.#host.filters;
      this.#host.filters = others;
    });
    return chip;
  }
}

function describe(
  host: Element,
  { values, min, max, contains }: FieldFilter,
  show: (value: unknown) => string,
): string {
  const chosen = Array.isArray(values) ? values : [];
  const names = chosen.slice(0, MOST_NAMED).map((value) => (isEmpty(value) ? '–' : show(value)));
  if (chosen.length > MOST_NAMED) names.push(`+${chosen.length - MOST_NAMED}`);
  const [from = '', to = ''] = [min, max].map((end) => (isEmpty(end) ? '' : show(end)));
  return [names.join(', '), rangeText(from, to), contains && text(host, 'filterText', { value: contains })]
    .filter(Boolean)
    .join(', ');
}
