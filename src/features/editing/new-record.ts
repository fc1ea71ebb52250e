import type { BoundList } from '../../binding/bound-list.js';
import { messageOf } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { isEmpty, type Fields } from '../../core/values.js';
import { findProperty, looseName } from '../../descriptors/read.js';
import type { PropertyDescription, TypeDescriptor } from '../../descriptors/types.js';
import { toFieldType } from '../../template/field-values.js';
import { choicesOf } from '../fields/choices.js';

/** Text from an attribute or a control, in the type that the field has. */
function typed(list: BoundList, field: PropertyDescription, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const choice = field.type
    ? undefined
    : choicesOf(list, field)?.find((candidate) => toText(candidate.value) === value);
  try {
    return (
      choice?.value ??
      toFieldType(value, { path: field.name, type: field.type, example: undefined, mark: '.' })
    );
  } catch (error) {
    list.environment.warn('bad-value', `a new record cannot start with that: ${messageOf(error)}`);
    return undefined;
  }
}

/** What a new record starts with: each field's `default`, and the parameters that are named after fields. */
export function defaultsOf(list: BoundList, fields: TypeDescriptor): Fields {
  const { identity, keyField = '', items } = list;
  const declared = fields.properties.map((field) => [field, field.attributes?.default] as const);
  // So that a detail joins its master.
  const ofParameters = Object.entries({ ...identity.sourceParams, ...identity.params }).flatMap(
    ([name, value]) => {
      const field = findProperty(fields, name);
      // A parameter named after the key picks a record that exists, or is the master's own `id`.
      const isTakenKey =
        looseName(name) === looseName(keyField) && (!(name in identity.params) || items.length > 0);
      return field && !isTakenKey ? [[field, value] as const] : [];
    },
  );
  const entries = [...declared, ...ofParameters]
    .filter(([, value]) => !isEmpty(value))
    .map(([field, value]) => [field.name, typed(list, field, value)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
