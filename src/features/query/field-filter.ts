import type { FieldFilter, Filters } from '../../data/data-source.js';
import { looseName } from '../../descriptors/read.js';

const nameIn = (filters: Filters, field: string): string | undefined =>
  Object.keys(filters).find((name) => looseName(name) === looseName(field));

/** One field's filter, however the field's name is spelled. */
export function filterOf(filters: Filters, field: string): FieldFilter {
  const name = nameIn(filters, field);
  return (name && filters[name]) || {};
}

/** The filters with some parts of one field's changed. Parts and fields that are left empty go. */
export function withFilter(filters: Filters, field: string, change: FieldFilter): Filters {
  const name = nameIn(filters, field) ?? field;
  const parts = Object.entries({ ...filterOf(filters, field), ...change }).filter(([, part]) =>
    Array.isArray(part) ? part.length : (part ?? '') !== '',
  );
  const changed = { ...filters, [name]: Object.fromEntries(parts) };
  if (!parts.length) delete changed[name];
  return changed;
}
