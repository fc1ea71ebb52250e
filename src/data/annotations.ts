import { isPlainObject, memoize } from '../core/values.js';
import { mergeDescriptors } from '../descriptors/merge.js';
import type { ReadResult } from './readers/types.js';

/** Servers annotate alike, so the first records show the names. */
const RECORDS_LOOKED_AT = 100;

/** `@odata.etag`, `photo@odata.mediaReadLink`, a service's own `@Core.Messages`, and the short `@etag` of 4.01. */
export const isAnnotation = (name: string): boolean => /@odata\.|^@etag$|@[\w.]+\.[A-Z]\w*$/.test(name);

/** Lists compare descriptors by identity, so every page with the same annotations gets the same one. */
const descriptorHiding = memoize((names) =>
  mergeDescriptors({
    properties: (JSON.parse(names) as string[]).map((name) => ({ name, attributes: { hidden: true } })),
  }),
);

/** OData's annotations stay in the records, where a template can read them, but get no column and no editor. */
export function hideAnnotations<List extends ReadResult>(list: List): List {
  if (!list.records) return list;
  const records = list.records.slice(0, RECORDS_LOOKED_AT).filter(isPlainObject);
  const names = [...new Set(records.flatMap(Object.keys))].filter(isAnnotation);
  if (!names.length) return list;
  const hiding = descriptorHiding(JSON.stringify(names.sort()));
  return { ...list, descriptor: list.descriptor ? mergeDescriptors(list.descriptor, hiding) : hiding };
}
