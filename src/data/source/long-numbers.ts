// A number with more digits than JavaScript's can hold is kept as text. It must go back as what it was.
import { fitsNumber } from '../../core/exact-numbers.js';
import { looseName } from '../../descriptors/read.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import { textOf, type HttpReply } from '../http.js';
import { escapeRegExp } from './dialects/conditions.js';

export type NumberTest = (name: string, digits: string) => boolean;

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** The text of a number that is too long to be held as one. */
export function longDigitsOf(value: unknown): string | undefined {
  if (typeof value === 'bigint') return String(value);
  return typeof value === 'string' && JSON_NUMBER.test(value) && !fitsNumber(value) ? value : undefined;
}

/** Whether a reply writes these digits, or else any value of this field, without quotes. */
function isUnquotedIn(json: string, name: string, digits: string): boolean | undefined {
  const field = `${escapeRegExp(JSON.stringify(name))}\\s*:[\\s[]*("?)`;
  const found =
    new RegExp(field + escapeRegExp(digits)).exec(json) ?? new RegExp(`${field}(?:(?<=")|-?\\d)`).exec(json);
  return found ? !found[1] : undefined;
}

/**
 * Tells whether a field is a number to the server. How the server itself writes it comes before the
 * declared type: Django sends decimals as text, and would round one that came back as a number.
 */
export function numberTest(
  replies: readonly (HttpReply | undefined)[],
  declared?: TypeDescriptor,
): NumberTest {
  let texts: string[] | undefined;
  return (name, digits) => {
    texts ??= replies.flatMap((reply) => (reply ? textOf(reply) : []));
    const shown = texts
      .map((text) => isUnquotedIn(text, name, digits))
      .find((verdict) => verdict !== undefined);
    const type = declared?.properties.find(
      (field) => looseName(field.name.split('.').at(-1)!) === looseName(name),
    )?.type;
    return shown ?? (type === 'number' || type === 'integer');
  };
}

/** Like `JSON.stringify`, but long numbers go with all of their digits. */
export function toExactJson(body: unknown, isNumber: NumberTest): string {
  // `JSON.rawJSON` would do this, in the browsers that have it.
  const mark = `number-${Math.random().toString(36).slice(2)}:`;
  const namesOfLists = new Map<unknown, string>();
  const json = JSON.stringify(body, function (key, value: unknown) {
    const name = namesOfLists.get(this) ?? key;
    if (Array.isArray(value)) namesOfLists.set(value, name);
    const digits = longDigitsOf(value);
    if (digits === undefined) return value;
    return isNumber(name, digits) ? mark + digits : digits;
  });
  return json.replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1');
}
