import { warn } from '../core/diagnostics.js';
import { fieldNamesOf, MISSING, readPath } from '../descriptors/read.js';
import { nearestName } from './nearest.js';

/** What is read of the list around a field. A source or a provider has no `boundList`. */
interface FieldHost {
  updateComplete?: Promise<unknown>;
  boundList?: { records: readonly unknown[] };
}

/** `line1` and `line2` are two fields, and no slip. */
const withoutDigits = (name: string): string => name.replace(/\d/g, '');

/** A field may be declared that no record has yet. It is a mistake only if it is nearly an undeclared one that they have. */
export async function checkFieldName(field: Element, owner: object): Promise<void> {
  const name = field.getAttribute('name');
  const host = field.parentElement as FieldHost | null;
  await host?.updateComplete;
  if (!name || !host?.boundList) return;
  const { records } = host.boundList;
  if (records.some((record) => readPath(record, name) !== MISSING)) return;
  const declared = Array.from(field.parentElement?.children ?? [], (other) => other.getAttribute('name'));
  const others = records
    .slice(0, 1)
    .flatMap(fieldNamesOf)
    .filter((other) => !declared.includes(other));
  const meant = nearestName(name, others, 1);
  if (meant && withoutDigits(meant) !== withoutDigits(name))
    warn(field, 'unknown-field', `the records have no field "${name}". Did you mean "${meant}"?`, owner);
}
