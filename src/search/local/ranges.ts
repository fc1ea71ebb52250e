import { DataboundError } from '../../core/errors.js';
import { toDate } from '../../core/iso-dates.js';
import { isIterable } from '../../core/values.js';
import { fieldReader, orUndefined } from '../../descriptors/read.js';
import { readBound, type SearchRange } from '../range.js';
import { requireField } from './fields.js';

type Point = number | Date;
export type RecordTest = (record: unknown) => boolean;

const DATE_ONLY = /^\d{4}-\d\d-\d\d$/;

function toPoint(value: unknown): Point | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  return typeof value === 'string' ? readBound(value.trim()) : toDate(value);
}

/** Reads the numbers and dates of a field that may hold one value or a list of them. */
function pointsReader(name: string): (record: unknown) => Point[] {
  const read = fieldReader(name);
  return (record) => {
    const value = orUndefined(read(record));
    return (isIterable(value) ? [...value] : [value]).flatMap((entry) => toPoint(entry) ?? []);
  };
}

/** Tests whether a record has a value in the range. An end of the wrong kind for the field is ignored. */
export function rangeTest(records: readonly unknown[], field: string, range: SearchRange): RecordTest {
  requireField(records, field, 'a facet');
  const pointsOf = pointsReader(field);
  const sample = records.find((record) => pointsOf(record).length);
  if (records.length && !sample) {
    throw new DataboundError(
      'bad-attribute',
      `the field "${field}" has no numbers or ISO dates. Take range off its facet.`,
    );
  }
  const fitsField = (point?: Point): boolean => typeof point === kind;
  const kind = sample ? typeof pointsOf(sample)[0] : 'number';
  const { min = '', max = '' } = range;
  const ends = [min, DATE_ONLY.test(max) ? `${max}T23:59:59.999` : max].map(readBound);
  if (!ends.some(fitsField)) return () => true;
  const [least = -Infinity, most = Infinity] = ends.map((end) => (fitsField(end) ? end : undefined));
  return (record) => pointsOf(record).some((point) => fitsField(point) && point >= least && point <= most);
}
