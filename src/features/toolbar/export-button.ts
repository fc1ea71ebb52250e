import { h, setAttribute, setAttributes, setText } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import { missingCode } from '../lazy/missing-code.js';
import type { QueryHost } from '../query/query-host.js';
import { reasonOf } from '../templates/default-templates.js';
import { icon } from './icons.js';

const text = defineMessages({
  export: 'Export',
  exportCancel: 'Cancel export',
  exporting: 'Exporting…',
  exportFailed: 'The export failed.',
});

/** The Export button. While a server's pages arrive it shows how far that has come, and cancels. */
export class ExportButton {
  readonly #label = h('span');
  readonly #button = h('button', { type: 'button' }, icon('download'), this.#label);
  readonly #progress = h('progress', { hidden: true });
  /** Why the latest export failed, on a line of its own. */
  readonly notice = h('div', { class: 'x-notice', role: 'status' });
  readonly element = h('div', { class: 'x-export' }, this.#progress, this.#button);
  readonly #host: QueryHost;
  #running?: AbortController;

  constructor(host: QueryHost) {
    this.#host = host;
    this.#button.addEventListener('click', ({ detail: clickCount }) => {
      if (clickCount > 1) return;
      if (this.#running) this.cancel();
      else void this.#run();
    });
  }

  show(): void {
    // Records in memory take no time, and a button that flickered would only distract.
    const isFetching = this.#running !== undefined && this.#host.boundList.isServerPaged;
    setText(this.#label, text(this.#host, isFetching ? 'exportCancel' : 'export'));
    setAttributes(this.#progress, { hidden: !isFetching, 'aria-label': text(this.#host, 'exporting') });
  }

  cancel(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.show();
  }

  async #run(): Promise<void> {
    const { signal } = (this.#running = new AbortController());
    const onProgress = (value: number, max: number | undefined): void =>
      setAttributes(this.#progress, { value: max && value, max });
    setAttribute(this.#progress, 'value', null);
    setText(this.notice, '');
    this.show();
    const error = await import('../export/export-csv.js').then(
      ({ downloadCsv }) => downloadCsv(this.#host, { signal, onProgress }),
      (cause) => this.#host.boundList.report(missingCode(cause)),
    );
    if (signal.aborted) return;
    if (error) setText(this.notice, `${text(this.#host, 'exportFailed')} ${reasonOf(this.#host, error)}`);
    this.cancel();
  }
}
