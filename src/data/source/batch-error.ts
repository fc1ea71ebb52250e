import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import type { PendingChange } from './pending-changes.js';

export const ACTIONS = { added: 'insert', modified: 'update', deleted: 'delete' } as const;

/** The rest are in `changes`, each with its error. */
const MOST_REASONS = 3;

/** The one error for a `save()` that left some changes pending. */
export function batchError(failed: readonly PendingChange[], total: number): DataboundError {
  const reasons = failed
    .slice(0, MOST_REASONS)
    .map(
      ({ state, key, standInKey, error }) =>
        `To ${ACTIONS[state]} ${standInKey ? 'a record' : `"${toText(key)}"`}: ${error!.message}`,
    );
  return new DataboundError(
    failed.every(({ error }) => error!.code === 'conflict') ? 'conflict' : 'save-failed',
    `${failed.length} of ${total} changes could not be saved, and are still pending. ${reasons.join(' ')}`,
    { cause: failed[0]!.error },
  );
}
