/** An error with a stable `code` for programs, and a message that tells a person how to mend it. */
export class DataboundError extends Error {
  override name = 'DataboundError';

  constructor(
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  /** What `{{ $error }}` shows. */
  override toString(): string {
    return this.message;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Keeps one of our errors as it is, and gives anything else the fallback code. */
export function asDataboundError(error: unknown, fallbackCode: string): DataboundError {
  return error instanceof DataboundError
    ? error
    : new DataboundError(fallbackCode, messageOf(error), { cause: error });
}
