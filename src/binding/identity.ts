import { toText } from '../core/text.js';
import { latestResult, type Fields } from '../core/values.js';
import type { ListSource } from '../data/data-source.js';
import type { ListIdentity } from './bound-list.js';
import type { DataController } from './data.js';
import type { BindSettings } from './records.js';

/** Works out which list an element is asking for. */
export class IdentityReader {
  /** How often a source that shows no parameters has said that its records are others. */
  #queryCount = 0;
  readonly #latest = latestResult<ListIdentity>();

  noteNewQuery(source: ListSource | undefined): void {
    if (!source?.params) this.#queryCount++;
  }

  read(host: BindSettings, params: Fields, { source, url }: DataController): ListIdentity {
    const sourceParams = source?.params;
    // Data that the page gives as a property has no address, so new data counts as a refresh.
    const origin = [url, host.source, host.member, source?.src, sourceParams, this.#queryCount];
    return this.#latest([params, ...origin], () => ({
      origin: JSON.stringify(origin.map((part) => toText(part))),
      params,
      sourceParams,
    }));
  }
}
