import { DataboundError, messageOf } from '../core/errors.js';

/** Parses JSON, with an error that names where the text came from. */
export function parseJson(text: string, origin: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new DataboundError('bad-json', `${origin} is not valid JSON: ${messageOf(cause)}.`, { cause });
  }
}
