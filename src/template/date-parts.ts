// Date and time inputs each show a part of a value, and must leave the rest of it as it is.
import { toDate, toLocalIso } from '../core/iso-dates.js';
import { toText } from '../core/text.js';

/** Which characters of `2024-02-29T13:05:09.042` each kind of input shows. */
const DATE_SLICES: Record<string, [number, number] | undefined> = {
  date: [0, 10],
  month: [0, 7],
  time: [11, 16],
  'datetime-local': [0, 16],
};

const DATE_LENGTH = 10;
const LENGTH_WITH_SECONDS = 19;

interface Input {
  type?: string;
  value?: unknown;
}

export const dateSliceOf = ({ type = '' }: Input): [number, number] | undefined => DATE_SLICES[type];

/** Whether several inputs share one value, as a date and a time do. */
export const isSplitDate = (inputs: readonly Input[]): boolean =>
  inputs.length > 1 && inputs.every(dateSliceOf);

/** The local time that results when the inputs replace their parts of `base`. Empty if there is no date. */
export function joinDateParts(inputs: readonly Input[], base: Date | undefined): string {
  let text = base ? toLocalIso(base) : '____-__-01T00:00:00';
  for (const input of inputs) {
    const [start] = dateSliceOf(input)!;
    const part = toText(input.value) || (start ? '00:00' : '____');
    text = text.slice(0, start) + part + text.slice(start + part.length);
  }
  if (text.includes('_')) return '';
  // Another month may be too short for the day.
  const [year, month, day] = text.split(/\D/).map(Number) as [number, number, number];
  const lastDay = new Date(year, month, 0).getDate();
  return day > lastDay ? text.replace(/\d\dT/, `${lastDay}T`) : text;
}

/** A time in the form of `stored`, which is ISO text: with its zone, its separator and its fractions of a second. */
export function inFormOf(stored: string, date: Date): string {
  const wallClock = stored.replace(/(?<=:\d\d(\.\d+)?)(Z|[+-][\d:]+)$/, '');
  const offset = Date.parse(`${wallClock.replace(' ', 'T')}Z`) - toDate(stored)!.getTime();
  const text = wallClock === stored ? toLocalIso(date) : new Date(date.getTime() + offset).toISOString();
  const end = Math.min(wallClock.length, LENGTH_WITH_SECONDS);
  return (
    text.slice(0, DATE_LENGTH) +
    (stored[DATE_LENGTH] ?? '') +
    text.slice(DATE_LENGTH + 1, end) +
    stored.slice(end)
  );
}
