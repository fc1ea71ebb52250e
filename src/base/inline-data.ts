import { latestResult } from '../core/values.js';
import { parseNamed } from '../data/json-error.js';
import { findProperty } from '../descriptors/read.js';
import type { TypeDescriptor } from '../descriptors/types.js';

/** Many digits, or a large exponent. `JSON.parse` may change such a number. */
const LONG_NUMBER = /[[:,]\s*-?([\d.]{16}|[\d.]+e[-+]?\d{3})/i;

const parse = (text: string, reviver?: Parameters<JSON['parse']>[1]): unknown =>
  parseNamed((json) => JSON.parse(json, reviver), text, 'the inline data');

/** Whether some text stands where another type is declared. An ISO date is a date as it is. */
function needsTyping(text: string, declared: TypeDescriptor): boolean {
  let isNeeded = false;
  parse(text, (name, value: unknown) => {
    const type = typeof value === 'string' && findProperty(declared, name)?.type;
    if (type && type !== 'string' && !/^\d{4}-\d\d-/.test(value)) isNeeded = true;
  });
  return isNeeded;
}

/**
 * Reads an element's inline JSON. The result is a promise while the code that types its text, or
 * keeps its digits, is on its way.
 */
export function inlineDataReader(
  host: Element,
  onRead: () => void,
): (text: string | undefined, declared: TypeDescriptor | undefined) => unknown {
  const latestTypes = latestResult<TypeDescriptor | undefined>();
  const latestRead = latestResult<{ data: unknown }>();

  function read(text: string, types: TypeDescriptor | undefined): { data: unknown } {
    const result = { data: parse(text) };
    if (!types && !LONG_NUMBER.test(text)) return result;
    result.data = import('../data/type-inline.js').then(async ({ readTyped }) => {
      result.data = await readTyped(text, types, host);
      onRead();
      return result.data;
    });
    return result;
  }

  return (text, declared) => {
    if (!text) return undefined;
    // Declarations that type nothing leave the data, and any edits in it, as they are.
    const types = latestTypes([text, declared], () =>
      declared && needsTyping(text, declared) ? declared : undefined,
    );
    return latestRead([text, types], () => read(text, types)).data;
  };
}
