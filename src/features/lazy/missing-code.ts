import type { BoundList } from '../../binding/bound-list.js';
import { DataboundError } from '../../core/errors.js';

/** For an `import()` that failed. A browser may remember that until the page is loaded again. */
export function missingCode(cause: unknown): DataboundError {
  return new DataboundError('load-failed', 'a script did not load. Reload the page.', { cause });
}

/** Has the list show that error beside its rows, from its next render on. */
export function showMissingCode(list: BoundList, cause: unknown): void {
  list.join({ beforeRender: () => list.environment.fail(missingCode(cause)) });
}
