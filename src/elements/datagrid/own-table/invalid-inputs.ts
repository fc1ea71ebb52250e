import type { ListHost } from '../../../binding/bound-list.js';

/** What is needed to bring a row of the page's table into view. */
export interface RowFinder {
  host: ListHost;
  rowOf(record: unknown): Element | undefined;
  /** Shows the columns and groups that the visitor has put away. */
  unhide(control: Element): void;
}

/** A form cannot be sent while an input is not valid, so one that is out of sight has to be shown. */
export function revealInvalidInputs(table: HTMLTableElement, { host, rowOf, unhide }: RowFinder): void {
  // A page may check its form at every key, which is no reason to turn the page under the visitor's hands.
  let isTyping = false;
  const noteTyping = (): void => {
    isTyping = true;
    setTimeout(() => (isTyping = false));
  };
  const positionOf = (control: Element): number =>
    host.boundList.pagedItems.findIndex((record) => rowOf(record)?.contains(control));

  async function reveal(control: HTMLInputElement): Promise<void> {
    unhide(control);
    host.requestUpdate();
    await host.updateComplete;
    if (positionOf(control) < 0) Object.assign(host, { query: '', filters: {} });
    await host.updateComplete;
    host.pageIndex = host.pageSize ? Math.floor(Math.max(positionOf(control), 0) / host.pageSize) : 0;
    await host.updateComplete;
    if (!isPutAway(control)) control.reportValidity();
  }

  (table.closest('form') ?? table).addEventListener('input', noteTyping, true);
  table.addEventListener(
    'invalid',
    ({ target }) => {
      const control = target as HTMLInputElement;
      if (isPutAway(control) && !isTyping && !host.isUpdatePending) void reveal(control);
    },
    true,
  );
}

const isPutAway = (control: Element): boolean =>
  control.closest('[data-parked], [data-x-hidden], tr[data-item-type][hidden]') !== null;
