import { DataboundError, messageOf } from '../core/errors.js';

/** Runs a parser of JSON, with an error that names where the text came from. */
export function parseNamed(parse: (text: string) => unknown, text: string, origin: string): unknown {
  try {
    return parse(text);
  } catch (cause) {
    throw new DataboundError('bad-json', `${origin} is not valid JSON: ${messageOf(cause)}.`, { cause });
  }
}
