import type { ReactiveController } from 'lit';
import { DeclarationsController } from '../../base/declarations.js';
import { DataChangedEvent } from '../../base/data-changed-event.js';
import { ParametersController, type ParameterDeclaration } from '../../base/parameters.js';
import { ProblemsController } from '../../base/problems.js';
import { settingsListeners } from '../../core/config.js';
import { toText } from '../../core/text.js';
import { isThenable, latestResult, type Fields } from '../../core/values.js';
import type { SelectRequest, SelectResult, SourceChange } from '../../data/data-source.js';
import { Store } from '../../data/source/store.js';
import { guardsVersion } from '../../data/source/versions.js';
import { Writer } from '../../data/source/writer.js';
import { withDeclarations } from '../../descriptors/declarations.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import type { DataSourceElement } from './data-source.js';
import { readSettings } from './read-settings.js';

/** Joins an `<x-data-source>` to its store: markup in, events out. */
export class SourceController implements ReactiveController {
  readonly store: Store;
  readonly #host: DataSourceElement;
  readonly #writer: Writer;
  readonly #declarations: DeclarationsController;
  readonly #parameters: ParametersController;
  readonly #problems: ProblemsController;
  readonly #descriptors = new WeakMap<object, ReturnType<typeof latestResult<TypeDescriptor | undefined>>>();
  readonly #update = (): void => this.#host.requestUpdate();
  #isFaulty = false;
  #hasReloaded = false;

  constructor(host: DataSourceElement) {
    this.#host = host;
    this.#declarations = new DeclarationsController(host, this.#update);
    this.#parameters = new ParametersController(host, this.#declarations, this.#update);
    this.#problems = new ProblemsController(host, this.#update);
    this.store = new Store({
      onChange: (change) => this.#notify(change),
      onLoadError: (error) => this.#report(error),
      onWarning: (code, message) => this.#problems.warn(code, message),
    });
    this.#writer = new Writer(this.store, (outcome) => host.dispatchEvent(new DataChangedEvent(outcome)));
    host.addController(this);
  }

  get records(): readonly unknown[] | null {
    try {
      return this.store.list.read(this.#host.member).records;
    } catch {
      // The fault has been reported, or the data has several lists and no `member` picks one.
      return null;
    }
  }

  hostConnected(): void {
    // A dialect may be registered after the element has looked for it.
    settingsListeners().add(this.#update);
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    settingsListeners().delete(this.#update);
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
    while (this.store.list?.loading) await this.store.list.loading;
  }

  select(request: Partial<SelectRequest>): SelectResult | Promise<SelectResult> {
    this.#configure();
    const { list } = this.store;
    const finish = (result: SelectResult): SelectResult | Promise<SelectResult> =>
      list === this.store.list || request.signal?.aborted
        ? this.#withDeclarations(result)
        : this.select(request);
    const result = list.select(request);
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

  guardsVersionOf(record: unknown): boolean {
    return Boolean(this.store.list) && guardsVersion(this.store.settings, record);
  }

  hasOtherParams(known: Fields): boolean {
    const parameters = this.#declarations.all<ParameterDeclaration>('x-parameter');
    const now = Object.fromEntries(parameters.map((parameter) => [parameter.name, parameter.read()]));
    return toText(now) !== toText(known);
  }

  reload(): void {
    if (!this.store.list || this.#isFaulty) return;
    this.#hasReloaded = true;
    this.store.settings.http.cache = 'no-cache';
    this.store.reload();
  }

  #configure(): void {
    this.#declarations.flush();
    const params = (this.#host.params = this.#parameters.read());
    const settings = readSettings(this.#host, this.#declarations, params);
    // The browser's copy may be from before a write.
    if (settings.writable || this.#hasReloaded) settings.http.cache = 'no-cache';
    this.store.configure(settings);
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
