import { DataboundError } from '../core/errors.js';
import { MAX_RENDERED_ROWS } from '../core/limits.js';

export function checkRowCount(count: number): void {
  if (count <= MAX_RENDERED_ROWS) return;
  throw new DataboundError(
    'too-many-rows',
    `${count} rows pass the limit of ${MAX_RENDERED_ROWS} rendered at once. Add virtual or page-size.`,
  );
}
