import { warn } from '../core/diagnostics.js';
import { asDataboundError } from '../core/errors.js';
import { isPlainObject } from '../core/values.js';
import { toRecords } from '../descriptors/records.js';
import type { TypeDescriptor } from '../descriptors/types.js';
import { parseExactly } from './parse-json.js';

/** With no `member`, each list of a source may pick its own. An object may also be a record itself. */
function listsIn(data: unknown): (readonly unknown[])[] {
  if (Array.isArray(data)) return [data];
  return isPlainObject(data) ? [[data], ...Object.values(data).flatMap(listsIn)] : [];
}

/** Reads inline JSON as a file is read, with every digit, and with its text turned into the declared types. */
export async function readTyped(
  text: string,
  declared: TypeDescriptor | undefined,
  host: Element & { member?: string },
): Promise<unknown> {
  const data = parseExactly(text);
  if (!declared) return data;
  const { applyDeclaredTypes } = await import('./readers/json.js');
  for (const records of host.member ? [toRecords(data, host.member) ?? []] : listsIn(data)) {
    for (const field of declared.properties) {
      try {
        applyDeclaredTypes(records, {
          origin: 'the inline data',
          declared: { ...declared, properties: [field] },
        });
      } catch (cause) {
        // The field stays text, so that one odd value does not empty the page.
        const { code, message } = asDataboundError(cause, 'bad-value');
        warn(host, code, message);
      }
    }
  }
  return data;
}
