import { DataboundError } from '../../core/errors.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import { localesOf } from '../../format/intl.js';
import { writesDayFirst } from './dates.js';
import { writesDecimalComma } from './numbers.js';
import { excerpt } from './position.js';
import { survey, type Kind, type Survey } from './survey.js';
import type { Column, ReaderContext } from './types.js';

export interface TypedColumn {
  property: PropertyDescription;
  values: unknown[];
}

/** For numbers and for dates, the index of the reading that the file's clear columns agree on. */
type Habits = Record<Kind, number | undefined>;

function habitOf(surveys: readonly Survey[], kind: Kind): number | undefined {
  const shown = surveys
    .filter((other) => other.kind === kind && !other.doubt && !other.readings.every(Boolean))
    .map(({ readings }) => readings.findIndex(Boolean));
  return new Set(shown).size === 1 ? shown[0] : undefined;
}

/** Which of two readings that differ is right, by the declared culture or by the file's other columns. */
function chooseReading({ kind, culture }: Survey, habits: Habits): number | undefined {
  return culture
    ? Number((kind === 'date' ? writesDayFirst : writesDecimalComma)(localesOf(culture)))
    : habits[kind!];
}

function describeClash({ column: { name, cells }, kind, readings }: Survey, at: number): string {
  const [first, second] = readings.map((values) => values![at]);
  return `${excerpt(cells[at]!)} may be ${first} or ${second}. Name the file's culture: <x-field name="${name}" type="${kind}" culture="en-US"> for the first, or culture="${kind === 'date' ? 'en-GB' : 'de'}" for the second.`;
}

const isDateTime = (value: unknown): boolean => typeof value === 'string' && value.includes('T');

function settle(found: Survey, habits: Habits, origin: string, assumesPoint: boolean): TypedColumn {
  const { column, declared, kind, readings } = found;
  const { name, cells } = column;
  const [first, second] = readings;
  let { doubt } = found;
  let values = first ?? second;

  const clash =
    kind && first && second && first !== second ? first.findIndex((value, at) => value !== second[at]) : -1;
  if (clash >= 0) {
    const isPlainDecimal = assumesPoint && kind === 'number' && !cells[clash]!.includes(',');
    const chosen = chooseReading(found, habits) ?? (isPlainDecimal ? 0 : undefined);
    if (chosen === undefined) doubt = describeClash(found, clash);
    else values = readings[chosen];
    if (declared && doubt)
      throw new DataboundError(
        'ambiguous-value',
        `in "${name}" of ${origin} (${column.placeOf(clash)}), ${doubt}`,
      );
  }

  if (doubt)
    return {
      values: cells,
      property: { name, attributes: { ambiguity: `"${name}" stays text, because ${doubt}` } },
    };
  if (!values) return { values: cells, property: { name, type: 'string' } };
  const hasTime = kind === 'date' && values.some(isDateTime);
  return { values, property: { name, type: declared ?? (hasTime ? 'datetime' : (kind ?? 'boolean')) } };
}

/**
 * Gives each column of text its type: the declared one, else one that fits every cell and loses nothing.
 * @param assumesPoint Whether `1.234` is a fraction when nothing else in the file says.
 */
export function typeColumns(
  columns: readonly Column[],
  context: ReaderContext,
  assumesPoint = true,
): TypedColumn[] {
  const surveys = columns.map((column) => survey(column, context));
  const habits = { number: habitOf(surveys, 'number'), date: habitOf(surveys, 'date') };
  return surveys.map((found) => settle(found, habits, context.origin, assumesPoint));
}
