import { DataboundError } from './errors.js';

const said = new WeakMap<object, Set<string>>();

/** True the first time that `owner` has this to say. */
export function isFirstMention(owner: object, message: string): boolean {
  const messages = said.get(owner) ?? new Set();
  if (messages.has(message)) return false;
  said.set(owner, messages.add(message));
  return true;
}

/** The form of every diagnostic: where, what and how to mend it, then the code. */
function describe(element: Element, code: string, message: string): string {
  return `<${element.localName}${element.id && ` id="${element.id}"`}>: ${message} [${code}]`;
}

/** The same error with the element named in its message. The original is its `cause`. */
export function locate(error: DataboundError, element: Element): DataboundError {
  return new DataboundError(error.code, describe(element, error.code, error.message), {
    cause: error,
    fields: error.fields,
  });
}

/** Warns once. Copies of a nested element share an `owner`, so that they speak as one. */
export function warn(element: Element, code: string, message: string, owner: object = element): void {
  if (isFirstMention(owner, message)) console.warn(describe(element, code, message));
}
