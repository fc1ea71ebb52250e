import { DataboundEvent, type CommandDetail } from '../../base/events.js';
import type { Fields } from '../../core/values.js';

export interface EditCommandDetail extends CommandDetail {
  /**
   * Holds the command until the page has done its own saving. If the promise rejects, or gives a
   * `Response` that is not ok, the editor stays open and shows the error.
   */
  waitUntil(promise: PromiseLike<unknown>): void;
}

export interface SaveCommandDetail extends EditCommandDetail {
  /** What the editors hold, by `bind` path. A listener may change it. */
  values: Fields;
  /** What the record held at the same paths. */
  oldValues: Fields;
}

/** `edit-command`, `cancel-command` or `delete-command`. Cancel it to stop the default action. */
export class EditCommandEvent<
  Detail extends EditCommandDetail = EditCommandDetail,
> extends DataboundEvent<Detail> {
  constructor(command: string, detail: Detail) {
    super(`${command}-command`, detail, true);
  }
}

/** `update-command` or `insert-command`. Cancel it to stop the default action. */
export class SaveCommandEvent extends EditCommandEvent<SaveCommandDetail> {}

declare global {
  interface GlobalEventHandlersEventMap {
    'edit-command': EditCommandEvent;
    'cancel-command': EditCommandEvent;
    'delete-command': EditCommandEvent;
    'update-command': SaveCommandEvent;
    'insert-command': SaveCommandEvent;
  }
}
