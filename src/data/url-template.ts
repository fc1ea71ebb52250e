import { DataboundError } from '../core/errors.js';
import { encodeUrlPart } from '../core/text.js';
import { isEmpty, type Fields } from '../core/values.js';

/** Among a URL's values, the names whose `name=value` pair is left out while they are empty. */
export const OPTIONAL_NAMES = Symbol.for('databound.optional-names');

export type UrlValues = Fields & { [OPTIONAL_NAMES]?: readonly string[] };

function withoutEmptyPairs(template: string, values: UrlValues): string {
  const unset = values[OPTIONAL_NAMES]?.filter((name) => [values[name]].flat().every(isEmpty));
  if (!unset?.length) return template;
  return template.replace(/\?([^#]*)/, (_, query: string) => {
    const pairs = query.split('&').filter((pair) => !unset.some((name) => pair.includes(`{${name}}`)));
    return pairs.length ? `?${pairs.join('&')}` : '';
  });
}

/**
 * Fills each `{name}` in a URL, encoded. While a value is missing, as when nothing is selected in
 * a master list, there is no URL to fetch.
 */
export function fillUrl(template: string, values: UrlValues): string | undefined {
  let isComplete = true;
  const url = withoutEmptyPairs(template, values).replace(/\{([\w-]+)\}/g, (_, name: string, at: number) => {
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
