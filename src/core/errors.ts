import { isObject } from './values.js';

/** Messages by the dotted path of their field. The key `''` has those about the whole record. */
export type FieldFaults = Readonly<Record<string, string>>;

/** An error with a stable `code` for programs, and a message that tells a person how to mend it. */
export class DataboundError extends Error {
  override name = 'DataboundError';
  /** Why a write was refused, field by field. */
  declare readonly fields?: FieldFaults;

  constructor(
    readonly code: string,
    message: string,
    options?: ErrorOptions & { fields?: FieldFaults },
  ) {
    super(message, options);
    if (options?.fields) this.fields = options.fields;
  }

  /** What `{{ $error }}` shows. */
  override toString(): string {
    return this.message;
  }
}

export function messageOf(error: unknown): string {
  return isObject(error) && typeof error.message === 'string' ? error.message : String(error);
}

/** A page's own error may have `fields` too, with one message or a list of them for each. */
function fieldsOf(error: unknown): FieldFaults | undefined {
  if (!isObject(error) || !isObject(error.fields) || Array.isArray(error.fields)) return undefined;
  return Object.fromEntries(
    Object.entries(error.fields).map(([path, messages]) => [path, [messages].flat().join(' ')]),
  );
}

/** Keeps one of our errors as it is, and gives anything else the fallback code. */
export function asDataboundError(error: unknown, fallbackCode: string): DataboundError {
  return error instanceof DataboundError
    ? error
    : new DataboundError(fallbackCode, messageOf(error), { cause: error, fields: fieldsOf(error) });
}
