// The page's part in a command: the events that it hears, and the saving that it may do itself.
import { DataChangedEvent, type DataChangeDetail } from '../../base/data-changed-event.js';
import type { CommandDetail } from '../../base/events.js';
import type { BoundList } from '../../binding/bound-list.js';
import { DataboundError } from '../../core/errors.js';
import { faultsIn } from '../../data/source/faults.js';
import type { Submission } from './changes.js';
import type { EditCommand } from './editing.js';
import { EditCommandEvent, SaveCommandEvent } from './events.js';
import { checkRedirect, type PageWrite } from './redirects.js';

async function bodyOf(response: Response): Promise<string> {
  try {
    return await response.clone().text();
  } catch {
    // The page has read it, or the line has dropped.
    return '';
  }
}

/** A `Response` that is not ok is a failure, whose body may say which fields were wrong. */
async function requireOk(answer: unknown, write: PageWrite | undefined): Promise<unknown> {
  if (!(answer instanceof Response)) return answer;
  if (answer.ok && answer.redirected && write) checkRedirect(answer, await bodyOf(answer), write);
  if (answer.ok) return answer;
  const body = await bodyOf(answer);
  const { reason, fields } = faultsIn(body);
  const status = `${answer.status} ${answer.statusText}`.trim();
  throw new DataboundError('http-error', `the server answered ${status}. ${reason}`.trim(), { fields });
}

/** `pageWork` is there if a listener called `waitUntil`. It gives what the first such promise gave. */
export function raiseEditCommand(
  { element, keyOf }: BoundList,
  name: EditCommand,
  detail: CommandDetail,
  submission?: Submission,
): { isAllowed: boolean; pageWork?: Promise<unknown> } {
  const promises: PromiseLike<unknown>[] = [];
  const base = { ...detail, waitUntil: (promise: PromiseLike<unknown>) => void promises.push(promise) };
  const event = submission
    ? new SaveCommandEvent(name, {
        ...base,
        values: submission.values,
        oldValues: { ...submission.oldValues },
      })
    : new EditCommandEvent(name, base);
  const isAllowed = element.dispatchEvent(event);
  if (!promises.length) return { isAllowed };
  const { values = {}, oldValues = {} } = submission ?? {};
  const isWrite = name !== 'edit' && name !== 'cancel';
  const write = isWrite ? { action: name, key: detail.key, keyOf, values, oldValues } : undefined;
  const answers = Promise.all(promises.map(async (promise) => requireOk(await promise, write)));
  return { isAllowed, pageWork: answers.then(([first]) => first) };
}

/** A source element raises `data-changed` for the whole page, so the list then tells only its own listeners. */
export function announceChange({ element, source }: BoundList, detail: DataChangeDetail): void {
  element.dispatchEvent(
    source instanceof Element ? new CustomEvent('data-changed', { detail }) : new DataChangedEvent(detail),
  );
}
