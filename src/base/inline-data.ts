import { latestResult } from '../core/values.js';
import { parseNamed } from '../data/json-error.js';
import { findProperty } from '../descriptors/read.js';
import type { TypeDescriptor } from '../descriptors/types.js';

/** Many digits, or a large exponent. `JSON.parse` may change such a number. */
const LONG_NUMBER = /[[:,]\s*-?([\d.]{16}|[\d.]+e[-+]?\d{3})/i;

/** Whether some text stands where another type is declared. An ISO date is a date as it is. */
function needsTyping(text: string, declared: TypeDescriptor): boolean {
  let isNeeded = false;
  JSON.parse(text, (name, value: unknown) => {
    const type = typeof value === 'string' && findProperty(declared, name)?.type;
    if (type && type !== 'string' && !/^\d{4}-\d\d-/.test(value)) isNeeded = true;
  });
  return isNeeded;
}

/** Reads an element's inline JSON. The result is a promise while the code that types its text, or keeps its digits, is on its way. */
export function inlineDataReader(
  host: Element,
  onTyped: () => void,
): (text: string | undefined, declared: TypeDescriptor | undefined) => unknown {
  const latestParsed = latestResult<unknown>();
  const latestTyped = latestResult<{ data: unknown }>();
  return (text, declared) =>
    latestTyped([text, declared], () => {
      const result = {
        data: text ? latestParsed([text], () => parseNamed(JSON.parse, text, 'the inline data')) : undefined,
      };
      const types = text && declared && needsTyping(text, declared) ? declared : undefined;
      if (text && (types || LONG_NUMBER.test(text))) {
        result.data = import('../data/type-inline.js').then(async ({ readTyped }) => {
          result.data = await readTyped(text, types, host);
          onTyped();
          return result.data;
        });
      }
      return result;
    }).data;
}
