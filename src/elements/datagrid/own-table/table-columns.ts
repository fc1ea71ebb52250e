// Reads the columns of a table that the page has rendered, and gives them their types as a CSV file's get theirs.
import { isEmpty } from '../../../core/values.js';
import { NO_VALUE } from '../../../data/readers/cells.js';
import { typeColumns, type TypedColumn } from '../../../data/readers/columns.js';
import type { Column } from '../../../data/readers/types.js';
import { mergeDescriptors } from '../../../descriptors/merge.js';
import { fieldReader, findProperty, looseName, orUndefined } from '../../../descriptors/read.js';
import type { FieldType, TypeDescriptor } from '../../../descriptors/types.js';
import { USES_DATA, type Scope } from '../../../expression/scope.js';
import type { ColumnPlan } from '../../../features/columns/column-plan.js';
import { ValueStyle } from '../../../features/columns/value-style.js';
import { toDecimal } from '../../../format/format.js';
import type { TableParts } from './table-parts.js';

/** Money and shares, which a CSV file would need a declaration for. A page writes them by its own language. */
const HAS_UNIT = /^[-−+(]?(\p{Sc}\s?[-−]?[\d.,\s'’]+|[\d.,\s'’]+\s?[\p{Sc}%])\)?$/u;

/** A sort button is the grid's own, and holds the header's text. */
const NOT_TEXT =
  'script, style, template, select, textarea, button:not(.x-sort), x-search-facet, [hidden], .hidden, .d-none';

function rawTextOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.matches(NOT_TEXT) || (node as HTMLElement).style?.display === 'none') return '';
  if (node instanceof HTMLImageElement) return ` ${node.alt} `;
  const text = Array.from(node.childNodes, rawTextOf).join('');
  return node.matches('br, p, div, li') ? ` ${text} ` : text;
}

/** What a reader sees of a cell, without the controls in it. */
const textIn = (cell: Element): string =>
  Array.from(cell.childNodes, rawTextOf).join('').replace(/\s+/g, ' ').trim();

/** Buttons and inputs are nothing to sort, search or export. Nor are links that read alike and lead to a place each. */
function holdsOnlyControls(cells: readonly Element[], values: readonly string[]): boolean {
  if (new Set(values).size !== 1) return false;
  if (!values[0]) return cells[0]!.querySelector('a, button, input, select, textarea') !== null;
  return new Set(cells.map((cell) => cell.querySelector('a')?.href)).size > 1;
}

function valueIn(cell: HTMLTableCellElement, text: string): string {
  const given = cell.dataset.value ?? cell.querySelector('time[datetime]')?.getAttribute('datetime');
  // A lone dash is how a page says that there is no value.
  return given ?? (/^[-–—]$/.test(text) ? '' : text);
}

/** Shows each value as its cell did, so that search and filters have the words that the visitor sees. */
class CellStyle extends ValueStyle {
  readonly #texts: ReadonlyMap<unknown, string>;

  constructor(values: readonly unknown[], texts: readonly string[]) {
    super();
    this.#texts = new Map(values.map((value, at) => [value, texts[at]!]));
    // A `data-value` may be only a rank for words, such as 1 for "Open".
    this.isAmount = values.every(
      (value, at) =>
        isEmpty(value) || (toDecimal(value) && typeof value === 'number' && /\d/.test(texts[at]!)),
    );
  }

  override show(value: unknown): unknown {
    return this.#texts.get(value) ?? (toDecimal(value) && this.#texts.get(Number(value))) ?? value;
  }
}

function namesOf(labels: readonly string[]): string[] {
  const taken = new Set<string>();
  return labels.map((label, at) => {
    // A comma would end the name in `sort`.
    const name = label.replaceAll(',', '');
    const isUsable = name && !taken.has(looseName(name));
    taken.add(looseName(name));
    return isUsable ? name : `column${at + 1}`;
  });
}

function typeColumn(column: Column, culture: string, declared: TypeDescriptor | undefined): TypedColumn {
  const { name, cells } = column;
  const own = findProperty(declared, name);
  const read = (type: FieldType | undefined): TypedColumn => {
    const properties = [{ name, type, attributes: { culture, ...own?.attributes } }];
    return typeColumns([column], { origin: 'the table', declared: mergeDescriptors({ properties }) })[0]!;
  };
  const filled = cells.filter((cell) => cell && !NO_VALUE.test(cell));
  if (own?.type || !filled.length || !filled.every((cell) => HAS_UNIT.test(cell))) return read(own?.type);
  // As numbers, amounts in several currencies could not be told apart.
  if (new Set(filled.map((cell) => /[\p{Sc}%]/u.exec(cell)![0])).size > 1) return read('string');
  try {
    return read('number');
  } catch {
    // They only looked like amounts.
    return read(undefined);
  }
}

export interface TableColumn extends TypedColumn {
  plan: ColumnPlan;
  /** What each cell says. */
  texts: string[];
}

export function readColumns(
  { headers, rows }: TableParts,
  culture: string,
  declared: TypeDescriptor | undefined,
): TableColumn[] {
  const labels = headers.map(textIn);
  return namesOf(labels).map((name, at) => {
    const texts = rows.map(({ cells }) => textIn(cells[at]!));
    const cells = rows.map((row, index) => valueIn(row.cells[at]!, texts[index]!));
    const typed = typeColumn({ name, cells, placeOf: (index) => `row ${index + 1}` }, culture, declared);
    const { values, property } = typed;
    const holdsData =
      Boolean(labels[at]) &&
      !holdsOnlyControls(
        rows.map((row) => row.cells[at]!),
        cells,
      );
    const read = fieldReader(name);
    const plan: ColumnPlan = {
      settings: {},
      header: labels[at]!,
      style: new CellStyle(values, texts),
      uses: USES_DATA,
      commands: [],
      templates: {},
      ...(holdsData && {
        field: property,
        sortField: name,
        read: ({ dataItem }: Scope) => orUndefined(read(dataItem)),
      }),
    };
    return { ...typed, plan, texts };
  });
}
