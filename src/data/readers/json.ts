import { DataboundError } from '../../core/errors.js';
import { isPlainObject } from '../../core/values.js';
import { looseFieldName } from '../../descriptors/read.js';
import { toRecords } from '../../descriptors/records.js';
import { typeColumns } from './columns.js';
import { findJsonFault } from './json-fault.js';
import { excerpt, lineAt } from './position.js';
import type { DataFile, ReaderContext } from './types.js';

const LONG_INTEGER = /[\s:,[]-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Like `JSON.parse`, but an integer too long for a number stays text, and is not rounded into another. */
function parseExactly(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!LONG_INTEGER.test(text)) return value;
  const isTooLong = (token: string): boolean => /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (isTooLong(token) ? `"${token}"` : token)));
}

function syntaxError(text: string, origin: string, cause: unknown, firstLine = 1): DataboundError {
  const at = findJsonFault(text);
  const rest = /[^\r\n]{0,41}/.exec(text.slice(at))![0];
  const column =
    text
      .slice(0, at)
      .split(/[\r\n]/)
      .at(-1)!.length + 1;
  const place = `line ${firstLine - 1 + lineAt(text, at)}, column ${column}`;
  const isAfterComma = /^[\]}]/.test(rest) && text.slice(0, at).trimEnd().endsWith(',');
  const fault = !text.trim()
    ? 'it is empty. Write [] for a list with no records'
    : !rest
      ? `it ends too early, at ${place}. Check that it is complete`
      : `${excerpt(rest)} is out of place at ${place}. ${isAfterComma ? 'Remove the comma before it' : /^\/[/*]/.test(rest) ? 'Remove the comment' : 'Check the quotes and commas there'}`;
  return new DataboundError('bad-json', `${origin} is not valid JSON: ${fault}.`, { cause });
}

function parseLines(text: string, origin: string): unknown[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      // Files that were joined have a byte-order mark in the middle, which `trim` removes too.
      return line.trim() ? [parseExactly(line.trim())] : [];
    } catch (cause) {
      throw syntaxError(line, origin, cause, index + 1);
    }
  });
}

function parse(text: string, origin: string): unknown {
  try {
    return parseExactly(text);
  } catch (cause) {
    // A whole value on the first line and another after it: JSON Lines under another name.
    const at = findJsonFault(text);
    const [first = '', next = ''] = [text.slice(0, at).trim(), text[at]];
    if (
      /^[[{].*[\]}]$/.test(first) &&
      /[[{\ufeff]/.test(next) &&
      findJsonFault(`${first},`) === first.length &&
      lineAt(text, at) > 1
    )
      return parseLines(text, origin);
    throw syntaxError(text, origin, cause);
  }
}

/** JSON has types of its own, so only a declared type changes a value: text to a number, a date or a flag. */
export function applyDeclaredTypes(records: readonly unknown[], context: ReaderContext): void {
  for (const { name, type } of context.declared?.properties ?? []) {
    if (!type || type === 'string' || type === 'object') continue;
    const places = records.flatMap((record, index) => {
      if (!isPlainObject(record)) return [];
      const field = Object.hasOwn(record, name) ? name : looseFieldName(record, name);
      return field !== undefined && typeof record[field] === 'string' ? { record, field, index } : [];
    });
    const cells = places.map(({ record, field }) => (record[field] as string).trim());
    const [column] = typeColumns(
      [{ name, cells, placeOf: (at) => `record ${places[at]!.index + 1}` }],
      context,
    );
    places.forEach(({ record, field }, at) => (record[field] = column!.values[at]));
  }
}

export function readJson(text: string, isLines: boolean, context: ReaderContext): DataFile {
  const json = (isLines ? parseLines : parse)(text, context.origin);
  return {
    json,
    list(member) {
      const records = toRecords(json, member);
      applyDeclaredTypes(records ?? [], context);
      return { records };
    },
  };
}
