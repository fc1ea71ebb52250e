import { latestResult } from '../core/values.js';
import { parseNamed } from '../data/json-error.js';
import { findProperty } from '../descriptors/read.js';
import type { TypeDescriptor } from '../descriptors/types.js';

/** Many digits, or a large exponent. `JSON.parse` may change such a number. */
const LONG_NUMBER = /[[:,]\s*-?([\d.]{16}|[\d.]+e[-+]?\d{3})/i;

const parse = (text: string, reviver?: Parameters<JSON['parse']>[1]): unknown =>
  parseNamed((json) => JSON.parse(json, reviver), text, 'the inline data');

export interface InlineData {
  /** A promise while the code that types its text, or keeps its digits, is on its way. */
  data: unknown;
}

/** Names each field that has text where another type is declared, with that type. An ISO date is a date as it is. */
function typingOf(text: string, declared: TypeDescriptor): string {
  const needs = new Set<string>();
  parse(text, (name, value: unknown) => {
    const type = typeof value === 'string' && findProperty(declared, name)?.type;
    if (type && type !== 'string' && !/^\d{4}-\d\d-/.test(value)) needs.add(name + type);
  });
  return [...needs].join();
}

/** Reads an element's inline JSON. */
export function inlineDataReader(): (
  host: Element,
  text: string,
  declared: TypeDescriptor | undefined,
) => InlineData {
  const latestTyping = latestResult<string>();
  const latestRead = latestResult<InlineData>();

  return (host, text, declared) => {
    const typing = latestTyping([text, declared], () => (declared ? typingOf(text, declared) : ''));
    // Other changes to the declarations leave the data, and any edits in it, as they are.
    return latestRead([text, typing], () => {
      const inline: InlineData = { data: parse(text) };
      if (typing || LONG_NUMBER.test(text))
        inline.data = import('../data/type-inline.js').then(
          async ({ readTyped }) => (inline.data = await readTyped(text, typing ? declared : undefined, host)),
        );
      return inline;
    });
  };
}
