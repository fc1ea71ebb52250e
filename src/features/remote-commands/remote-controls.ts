import type { ReactiveController } from 'lit';
import type { ListHost } from '../../binding/bound-list.js';
import {
  argumentOf,
  COMMAND_EVENTS,
  isActivation,
  preventOwnEffect,
  targetOf,
} from '../../binding/commands.js';
import type * as Actions from './actions.js';

export const SORT_SELECT = 'select[data-command=sort i]:not([data-argument])';

let actions: typeof Actions | undefined;

/** Runs at once if the code is here. Otherwise a list counts as loading until it has run. */
function withActions(target: Partial<ListHost>, run: (loaded: typeof Actions) => void): void {
  if (actions) return run(actions);
  const done = import('./actions.js').then((loaded) => run((actions = loaded)));
  target.boundList?.waitFor(done);
}

function onActivation(event: Event & { isCommanded?: boolean }): void {
  const source = (event.composedPath()[0] as Element).closest?.<HTMLElement>('[data-command][data-for]');
  const target = source && isActivation(event, source) && targetOf(source);
  // The mark is on the event, so that another root or another copy of the package sees it.
  if (!target || event.isCommanded) return;
  event.isCommanded = true;
  preventOwnEffect(event, source);
  const argument = argumentOf(source);
  withActions(target, ({ command }) => command(target, source, argument));
}

/** Lets `data-command` controls anywhere on the page command the list or source that their `data-for` names. */
export class RemoteControls implements ReactiveController {
  readonly #host: ListHost;
  /** The order that the list's sort selects were last given. */
  #shownSort?: string;

  constructor(host: ListHost) {
    this.#host = host;
  }

  /** A root keeps one listener however many lists add it. `change` does not leave a shadow root. */
  hostConnected(): void {
    for (const root of [this.#host.getRootNode(), document])
      for (const type of COMMAND_EVENTS) root.addEventListener(type, onActivation);
  }

  hostUpdated(): void {
    const host = this.#host;
    if (host.sort === this.#shownSort || !host.boundList.hasData) return;
    this.#shownSort = host.sort;
    const around = host.id ? (host.getRootNode() as ParentNode) : host.sort && host;
    if (around && around.querySelector(SORT_SELECT)) withActions({}, ({ showSort }) => showSort(host));
  }
}
