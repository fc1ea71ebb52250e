import type { ReactiveController, ReactiveElement } from 'lit';
import { DataRequestEvent } from '../base/events.js';
import { asDataboundError, DataboundError } from '../core/errors.js';
import { isIterable, isThenable, sameEntries, type Fields } from '../core/values.js';
import {
  isDataSource,
  type DataSource,
  type ListSource,
  type SelectRequest,
  type SelectResult,
  type SourceChange,
} from '../data/data-source.js';
import { fileSettingsOf, type FileSettings } from '../data/file-settings.js';
import type { OutgoingRequest } from '../data/http.js';
import {
  dropStartedRequest,
  LISTENER_GRACE_MS,
  STARTED_REQUEST,
  startRequest,
  type RequestHolder,
} from '../data/started-request.js';
import { fillUrl } from '../data/url-template.js';
import { toRecords } from '../descriptors/records.js';
import type { TypeDescriptor } from '../descriptors/types.js';

/** The properties by which an element says where its data is. */
export interface DataHost extends ReactiveElement, FileSettings, Pick<RequestHolder, typeof STARTED_REQUEST> {
  src: string;
  member: string;
  timeout: number;
  maxBytes: number;
}

export interface DataQuery extends Omit<SelectRequest, 'signal' | 'member'> {
  params: Fields;
  descriptor: TypeDescriptor | undefined;
  warn(code: string, message: string): void;
  /** What the source takes of the visitor's words and filters. It is the same object until they change. */
  asked?: Pick<SelectRequest, 'query' | 'searchFields' | 'filters'>;
  /** Asks the source in another way. `readCount` changes whenever its records may have. */
  select?(source: DataSource, request: SelectRequest, readCount: number): Promise<SelectResult>;
}

type Load = (signal: AbortSignal) => SelectResult | PromiseLike<SelectResult>;

export const NO_DATA: SelectResult = { records: null };

/** Gets an element's records, wherever they are, and lets only the latest request count. */
export class DataController implements ReactiveController {
  source?: ListSource;
  /** `src` with its parameters filled in, while the records come from there. */
  url?: string;
  /** The latest records. They stay while the next ones load. */
  result = NO_DATA;
  /** The request that `result` answers, when a source may have paged it. */
  request?: DataQuery;
  error?: DataboundError;
  pending?: Promise<void>;
  /** All that the records depend on. When one of these differs, they are loaded again. */
  #inputs: unknown[] = [];
  /** How often the same data has been asked to be read again. */
  #readCount = 0;
  #loading?: AbortController;
  #unsubscribe?: () => void;
  /** A generator can be read only once. */
  readonly #drained = new WeakMap<object, unknown[]>();
  readonly #host: DataHost;
  readonly #onLoaded: () => void;
  readonly #onSourceChange: (change: SourceChange) => void;

  constructor(host: DataHost, onLoaded: () => void, onSourceChange: (change: SourceChange) => void) {
    this.#host = host;
    this.#onLoaded = onLoaded;
    this.#onSourceChange = onSourceChange;
    host.addController(this);
  }

  hostDisconnected(): void {
    if (this.pending || this.source) this.#inputs = [];
    this.#abort();
    this.#follow(undefined);
  }

  /** Reads the data again on the next `sync`. A file is fetched again only if it failed, or on `refetch`. */
  invalidate(refetch = false): void {
    this.#readCount++;
    if (refetch || this.error) this.#inputs = [];
  }

  /** Starts a load if anything that the records depend on has changed. `data` wins over `src`. */
  sync(data: unknown, query: DataQuery): void {
    const host = this.#host;
    const readCount = this.#readCount;
    const member = host.member || undefined;
    const source = isDataSource(data) ? data : undefined;
    this.#follow(source);
    this.url = undefined;
    if (source) {
      const { start, count, sort, sortKeys, asked } = query;
      const window = source.holdsAllRecords || source.goToPage ? [] : [start, count, sort];
      const select: Load = (signal) => {
        const request = { start, count, sort, sortKeys, member, signal, ...asked };
        return query.select ? query.select(source, request, readCount) : source.select(request);
      };
      this.#load(
        [source, member, readCount, asked, ...window],
        select,
        source.holdsAllRecords ? undefined : query,
      );
    } else if (data === undefined && host.src) {
      const url = (this.url = fillUrl(host.src, query.params));
      const settings = Object.values(fileSettingsOf(host));
      this.#load([url, member, query.descriptor, ...settings], (signal) =>
        url ? this.#fetch(url, query, signal) : NO_DATA,
      );
    } else {
      const read = (value: unknown): SelectResult => ({
        records: toRecords(this.#replayable(value), member),
      });
      this.#load([data, member, readCount], () => (isThenable(data) ? data.then(read) : read(data)));
    }
  }

  /** Shows the loading state until something that the data depends on has arrived. */
  waitFor(arrival: Promise<unknown>): void {
    const { result, request } = this;
    const inputs = this.pending || this.error ? [] : this.#inputs;
    // The records in hand still count afterwards, or a first search would fetch its file again.
    const resume: Load = async (signal) => {
      await arrival;
      if (!signal.aborted) this.#inputs = inputs;
      return result;
    };
    this.#load([arrival], resume, request);
  }

  #replayable(value: unknown): unknown {
    if (!isIterable(value) || !('next' in value)) return value;
    if (!this.#drained.has(value)) this.#drained.set(value, [...value]);
    return this.#drained.get(value);
  }

  async #fetch(url: string, { descriptor, warn }: DataQuery, signal: AbortSignal): Promise<SelectResult> {
    const host = this.#host;
    const prepare = (request: OutgoingRequest): boolean => host.dispatchEvent(new DataRequestEvent(request));
    const loader = import('../data/load-records.js');
    // If the loader's code is slow to come, the data travels beside it.
    const timer = setTimeout(() => {
      if (!signal.aborted) host[STARTED_REQUEST] ??= startRequest(url, prepare);
    }, LISTENER_GRACE_MS);
    signal.addEventListener('abort', () => dropStartedRequest(host));
    const { loadRecords } = await loader.finally(() => clearTimeout(timer));
    signal.throwIfAborted();
    const { member, timeout, maxBytes } = host;
    return loadRecords(url, {
      ...fileSettingsOf(host),
      member,
      timeout,
      maxBytes,
      descriptor,
      signal,
      warn,
      prepare,
      holder: host,
    });
  }

  #follow(source: DataSource | undefined): void {
    if (source === this.source) return;
    this.#unsubscribe?.();
    this.source = source;
    this.#unsubscribe = source?.subscribe?.((change) => {
      this.invalidate();
      this.#onSourceChange(change ?? {});
    });
  }

  #abort(): void {
    this.#loading?.abort();
    this.#loading = this.pending = undefined;
  }

  #load(inputs: unknown[], load: Load, request?: DataQuery): void {
    if (sameEntries(inputs, this.#inputs)) return;
    this.#inputs = inputs;
    this.#abort();
    this.error = undefined;
    const { signal } = (this.#loading = new AbortController());
    const succeed = (result: SelectResult): void => {
      if (result?.records !== null && !Array.isArray(result?.records)) {
        throw new DataboundError(
          'not-a-list',
          'select() must give { records, total }, with an array of records.',
        );
      }
      this.result = result;
      this.request = request;
      this.#loading = undefined;
    };
    const fail = (error: unknown): void => {
      this.result = NO_DATA;
      this.error = asDataboundError(error, 'load-failed');
    };

    try {
      const outcome = load(signal);
      if (!isThenable(outcome)) return succeed(outcome);
      const settled = Promise.resolve(outcome)
        .then((result) => signal.aborted || succeed(result))
        .catch((error: unknown) => signal.aborted || fail(error))
        .then(() => {
          if (signal.aborted) return;
          this.pending = undefined;
          this.#onLoaded();
        });
      // Whoever waits must not hang on a promise that a newer load has replaced.
      this.pending = Promise.race([
        settled,
        new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve())),
      ]);
    } catch (error) {
      fail(error);
    }
  }
}
