import { toText } from '../../core/text.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import type { FieldChoice, List } from '../../expression/scope.js';

/** The values that a field may have, if it has a look-up or options. */
export function choicesOf(
  { environment }: List,
  field: PropertyDescription | undefined,
): readonly FieldChoice[] | undefined {
  const { lookup, options } = field?.attributes ?? {};
  if (lookup) return environment.lookups?.choicesOf(field!) ?? [];
  const values =
    typeof options === 'string' ? options.split(',').flatMap((option) => option.trim() || []) : options;
  return Array.isArray(values) ? values.map((value: unknown) => ({ value, text: toText(value) })) : undefined;
}
