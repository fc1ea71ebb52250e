import type { ReactiveController } from 'lit';
import { DeclarationsController } from '../../base/declarations.js';
import { DataChangedEvent, DataRequestEvent } from '../../base/events.js';
import { ParametersController } from '../../base/parameters.js';
import { ProblemsController } from '../../base/problems.js';
import { isThenable, latestResult } from '../../core/values.js';
import type { SelectRequest, SelectResult, SourceChange } from '../../data/data-source.js';
import type { Settings } from '../../data/source/settings.js';
import { Store } from '../../data/source/store.js';
import { Writer } from '../../data/source/writer.js';
import { fillUrl } from '../../data/url-template.js';
import { withDeclarations } from '../../descriptors/declarations.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import type { DataSourceElement } from './data-source.js';

/** Joins an `<x-data-source>` to its store: markup in, events out. */
export class SourceController implements ReactiveController {
  readonly store: Store;
  readonly #host: DataSourceElement;
  readonly #writer: Writer;
  readonly #declarations: DeclarationsController;
  readonly #parameters: ParametersController;
  readonly #problems: ProblemsController;
  readonly #descriptors = new WeakMap<object, ReturnType<typeof latestResult<TypeDescriptor | undefined>>>();
  #isFaulty = false;
  #hasReloaded = false;

  constructor(host: DataSourceElement) {
    this.#host = host;
    const update = (): void => host.requestUpdate();
    this.#declarations = new DeclarationsController(host, update);
    this.#parameters = new ParametersController(host, this.#declarations, update);
    this.#problems = new ProblemsController(host, update);
    this.store = new Store({
      onChange: (change) => this.#notify(change),
      onLoadError: (error) => this.#report(error),
    });
    this.#writer = new Writer(this.store, (outcome) => host.dispatchEvent(new DataChangedEvent(outcome)));
    host.addController(this);
  }

  get records(): readonly unknown[] | null {
    try {
      return this.store.holdings.list(this.#host.member).records;
    } catch {
      // The fault has been reported, or the data has several lists and no `member` picks one.
      return null;
    }
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.store.suspend();
  }

  /** Follows the element's settings, and tells its lists when they become faulty or are mended. */
  refresh(): void {
    if (!this.#host.isConnected) return;
    const wasFaulty = this.#isFaulty;
    try {
      this.#configure();
      this.#isFaulty = false;
      if (wasFaulty) this.#problems.reset();
    } catch (error) {
      this.#isFaulty = true;
      this.#problems.report(error);
    }
    if (wasFaulty || this.#isFaulty) this.#notify({});
  }

  async settled(): Promise<void> {
    while (this.store.holdings?.loading) await this.store.holdings.loading;
  }

  select(request: Partial<SelectRequest>): SelectResult | Promise<SelectResult> {
    this.#configure();
    const { holdings } = this.store;
    const finish = (result: SelectResult): SelectResult | Promise<SelectResult> =>
      holdings === this.store.holdings || request.signal?.aborted
        ? this.#withDeclarations(result)
        : this.select(request);
    const result = holdings.select(request);
    return isThenable(result) ? result.then(finish) : finish(result);
  }

  async write<Result>(action: (writer: Writer) => Promise<Result>): Promise<Result> {
    this.#configure();
    return action(this.#writer);
  }

  async save(): Promise<void> {
    try {
      await this.write((writer) => writer.save());
    } catch (error) {
      throw this.#report(error);
    }
  }

  reload(): void {
    if (!this.store.holdings || this.#isFaulty) return;
    this.#hasReloaded = true;
    this.store.settings.http.cache = 'no-cache';
    this.store.reload();
  }

  #configure(): void {
    this.#declarations.flush();
    this.store.configure(this.#readSettings());
  }

  #readSettings(): Settings {
    const host = this.#host;
    const { src, given, writable, batch, timeout, maxBytes } = host;
    const params = (host.params = this.#parameters.read());
    const isRemote = Boolean(src) || !host.holdsAllRecords;
    const data = given?.data ?? (isRemote ? undefined : this.#declarations.inlineData);
    return {
      origin: {
        data,
        given,
        url: src ? fillUrl(src, params) : undefined,
        member: host.member ?? '',
        fileType: host.fileType,
        dialect: host.dialect?.toLowerCase(),
        pageUrl: host.pageUrl,
        totalField: host.totalField,
        params: host.pageUrl ? params : undefined,
        descriptor: this.#declarations.descriptor(host.recordType),
      },
      hasSrc: Boolean(src),
      keyField: host.keyField || (host.holdsAllRecords ? '' : 'id'),
      batch,
      writable,
      http: {
        timeout,
        maxBytes,
        // The browser's copy may be from before a write.
        cache: writable || this.#hasReloaded ? 'no-cache' : undefined,
        prepare: (request) => host.dispatchEvent(new DataRequestEvent(request)),
      },
    };
  }

  /** Lists compare descriptors by identity, so each is merged once. */
  #withDeclarations(result: SelectResult): SelectResult {
    const read = result.descriptor;
    const declared = this.store.settings.origin.descriptor;
    if (!read) return { ...result, descriptor: declared };
    if (!this.#descriptors.has(read)) this.#descriptors.set(read, latestResult());
    return {
      ...result,
      descriptor: this.#descriptors.get(read)!([declared], () => withDeclarations(read, declared)),
    };
  }

  #notify(change: SourceChange): void {
    for (const listener of this.#host.listeners) listener(change);
  }

  #report(error: unknown): Error {
    return this.#problems.reportAnew(error, 'load-failed');
  }
}
