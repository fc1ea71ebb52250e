import { DataboundError } from '../core/errors.js';
import { encodeUrlPart } from '../core/text.js';
import type { Fields } from '../core/values.js';

/**
 * Fills each `{name}` in a URL, encoded. While a value is missing, as when nothing is selected in
 * a master list, there is no URL to fetch.
 */
export function fillUrl(template: string, values: Fields): string | undefined {
  let isComplete = true;
  const url = template.replace(/\{([\w-]+)\}/g, (_, name: string, at: number) => {
    if (!Object.hasOwn(values, name)) {
      throw new DataboundError(
        'unknown-parameter',
        `"${template}" has {${name}}. Add <x-parameter name="${name}">.`,
      );
    }
    const value = values[name];
    if (value === null || value === undefined) isComplete = false;
    // No encoding stops a browser from reading these as steps between folders.
    if ((value === '.' || value === '..') && !template.slice(0, at).includes('?')) {
      throw new DataboundError('bad-parameter', `"${value}" cannot be part of the path in "${template}".`);
    }
    return encodeUrlPart(value);
  });
  return isComplete ? url : undefined;
}
