export const DEFAULT_TIMEOUT_SECONDS = 30;
export const DEFAULT_MAX_BYTES = 256 * 1024 * 1024;
export const MAX_RENDERED_ROWS = 200_000;
/** For expressions and for templates that use themselves. */
export const MAX_NESTING = 100;
export const MAX_QUERY_LENGTH = 1000;
