import { html, nothing, render } from 'lit/html.js';
import { h } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';
import { deleteSelected, type DeleteDisplay } from '../../../features/editing/delete-selected.js';
import { reasonOf } from '../../../features/templates/default-templates.js';
import { format } from '../../../format/format.js';
import type { GridHost } from '../grid-host.js';
import type { TickedRecords } from './ticked-records.js';

const text = defineMessages({
  selectedCount: '{number} selected',
  selectAll: 'Select all {number}',
  selectNone: 'Clear',
  deleteSelected: 'Delete',
  deleteStop: 'Stop',
});

/** How many rows are ticked, and what can be done with them. */
export class BulkBar implements DeleteDisplay {
  readonly element = h('div', { class: 'x-bulk' });
  /** What could not be done, on a line of its own. */
  readonly notice = h('div', { class: 'x-notice x-bulk-notice', role: 'alert' });
  readonly #host: GridHost;
  readonly #ticked: TickedRecords;
  readonly #handOnFocus: () => void;
  /** What a delete is doing or has done, which stands in place of the count. */
  #status = '';
  /** It is set while a delete is under way. */
  #stop?: () => void;

  /** @param handOnFocus Is called when the button that has the focus goes. */
  constructor(host: GridHost, ticked: TickedRecords, handOnFocus: () => void) {
    this.#host = host;
    this.#ticked = ticked;
    this.#handOnFocus = handOnFocus;
  }

  /** A plain array could be changed too, but only a Delete button in the rows says that the author means it to be. */
  get #canDelete(): boolean {
    const host = this.#host;
    const { source, containers } = host.boundList;
    if (source?.writable && source.deleteRecord) return true;
    const hasColumn = host.planColumns().some(({ commands }) => commands.includes('delete'));
    return hasColumn || containers.some((item) => item.find('[data-command=delete i]'));
  }

  get records(): unknown[] {
    return this.#host.boundList.environment.error ? [] : this.#ticked.all;
  }

  showStatus(status: string, stop?: () => void): void {
    this.#status = status;
    this.#stop = stop;
    this.#host.requestUpdate();
  }

  show(isWholePage: boolean): void {
    const { count: matches, page } = this.#host.boundList;
    const count = this.records.length;
    const hadFocus = this.element.matches(':focus-within');
    if (count && !this.#stop) this.#status = '';
    const isActive = count > 0 && !this.#stop;
    const offersAll = isActive && isWholePage && page.isCountExact && count < matches;
    const button = (label: string, act: (event: Event) => unknown, isBusy = false): unknown =>
      html`<button type="button" aria-busy=${isBusy || nothing} @click=${act}>${label}</button>`;
    const summary =
      this.#status || (count ? text(this.#host, 'selectedCount', { number: this.#number(count) }) : '');
    const all = text(this.#host, 'selectAll', { number: this.#number(matches) });
    render(
      html`<span role="status">${summary}</span>
        ${offersAll ? button(all, () => this.takeAll(), this.#ticked.isFetching) : nothing}
        ${this.#stop ? button(text(this.#host, 'deleteStop'), this.#stop) : nothing}
        ${isActive ? button(text(this.#host, 'selectNone'), () => this.#clear()) : nothing}
        ${isActive && this.#canDelete ? button(text(this.#host, 'deleteSelected'), ({ currentTarget }) => deleteSelected(this.#host, currentTarget as Element)) : nothing}`,
      this.element,
    );
    if (hadFocus && !this.element.matches(':focus-within')) this.#handOnFocus();
  }

  #number(count: number): string {
    return format(count, 'n0', this.#host.boundList.environment);
  }

  #clear(): void {
    this.notice.replaceChildren();
    this.#ticked.clear();
  }

  async takeAll(): Promise<void> {
    this.notice.replaceChildren();
    try {
      await this.#ticked.takeAll();
    } catch (error) {
      this.notice.replaceChildren(reasonOf(this.#host, this.#host.boundList.report(error, 'load-failed')));
    }
  }
}
