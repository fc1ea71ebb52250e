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
import { HOLDS_VALUE, type CellReading } from './cell-text.js';

/** Money and shares, which a CSV file would need a declaration for. A page writes them by its own language. */
const HAS_UNIT = /^[-−+(]?(\p{Sc}\s?[-−]?[\d.,\s'’]+|[\d.,\s'’]+\s?[\p{Sc}%])\)?$/u;

/** Buttons are nothing to sort, search or export. Nor are links that read alike and lead to a place each. */
function holdsOnlyControls(cells: readonly Element[], values: readonly string[]): boolean {
  if (new Set(values).size !== 1) return false;
  if (!values[0])
    return !cells[0]!.querySelector(HOLDS_VALUE) && Boolean(cells[0]!.querySelector('a, button, input'));
  return new Set(cells.map((cell) => cell.querySelector('a')?.href)).size > 1;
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
  labels: readonly string[],
  rows: readonly (readonly CellReading[])[],
  culture: string,
  declared: TypeDescriptor | undefined,
): TableColumn[] {
  return namesOf(labels).map((name, at) => {
    const readings = rows.map((row) => row[at]!);
    const texts = readings.map(({ text }) => text);
    const cells = readings.map(({ value }) => value);
    const typed = typeColumn({ name, cells, placeOf: (index) => `row ${index + 1}` }, culture, declared);
    const { values, property } = typed;
    const holdsData =
      Boolean(labels[at]) &&
      !holdsOnlyControls(
        readings.map(({ cell }) => cell),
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
