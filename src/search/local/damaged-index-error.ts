/** A part of the stored index could not be read, or is not what was stored. */
export class DamagedIndexError extends Error {
  override message = 'The stored index is damaged.';
}
