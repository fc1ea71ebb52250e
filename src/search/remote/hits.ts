import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { fieldNamesOf, orUndefined, readPath } from '../../descriptors/read.js';
import type { SearchHit } from '../types.js';
import type { MarkedText } from './highlights.js';

const LONGEST_DESCRIPTION = 300;

export function valueAt(record: unknown, path: string): unknown {
  return orUndefined(readPath(record, path));
}

export function textAt(record: unknown, path: string): string {
  return toText(valueAt(record, path));
}

export function shorten(text: string, length = LONGEST_DESCRIPTION): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/\s\S{0,30}$|[\uD800-\uDBFF]$/, '')}…`;
}

/** A result with no title shows its address, so that its link has a name. */
export function makeHit(url: string, title: MarkedText, description: MarkedText, record: unknown): SearchHit {
  return {
    url,
    title: title.text || url,
    description: description.ranges ? description.text : shorten(description.text),
    titleRanges: title.ranges,
    descriptionRanges: description.ranges,
    record,
  };
}

/** Records of which none has an address or a title mean that the fields are mapped wrongly. */
export function requireMapped(hits: SearchHit[], urlField: string): SearchHit[] {
  if (!hits.length || hits.some((hit) => hit.title)) return hits;
  throw new DataboundError(
    'unknown-field',
    `the results have no field "${urlField}". Set url-field and title-field. The records have: ${fieldNamesOf(hits[0]!.record).join(', ')}.`,
  );
}
