import { asDataboundError, type DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { isThenable } from '../../core/values.js';
import type { DataSource, SelectResult } from '../../data/data-source.js';
import { keyReader } from '../../descriptors/records.js';
import { LookupTexts, type LookupEntry } from './lookup-texts.js';

const tables = new WeakMap<DataSource, LookupTable>();

/** The one table of a source, which all lists share, so that it is loaded once. */
export function tableFor(source: DataSource): LookupTable {
  if (!tables.has(source)) tables.set(source, new LookupTable(source));
  return tables.get(source)!;
}

/** Every record of a source, by key. Keys are compared as text, since a server may give 7 in one place and "7" in another. */
export class LookupTable {
  readonly listeners = new Set<() => void>();
  /** True after the first load, also one that failed. The records then stay while they are loaded again. */
  hasAnswered = false;
  /** Why the latest load failed. */
  error?: DataboundError;
  readonly #source: DataSource;
  #entries = new Map<string, LookupEntry>();
  readonly #texts = new Map<string, LookupTexts>();
  #isOutdated = true;
  #loading?: { done: Promise<void>; controller: AbortController };

  constructor(source: DataSource) {
    this.#source = source;
    source.subscribe?.(() => {
      this.#isOutdated = true;
      this.#notify();
    });
  }

  /** Reads the source if it has changed. Returns a promise while its records are on their way. */
  update(): Promise<void> | undefined {
    if (this.#isOutdated) this.#read();
    return this.#loading?.done;
  }

  /** Has a source whose load failed try again. */
  retry(): void {
    if (!this.error) return;
    this.#isOutdated = true;
    this.#source.reload?.();
  }

  recordOf(key: unknown): unknown {
    return this.#entries.get(toText(key))?.record;
  }

  texts(textField = '', culture = ''): LookupTexts {
    const id = JSON.stringify([textField, culture]);
    if (!this.#texts.has(id)) this.#texts.set(id, new LookupTexts(this.#entries, textField, culture));
    return this.#texts.get(id)!;
  }

  #read(): void {
    this.#loading?.controller.abort();
    this.#loading = undefined;
    this.error = undefined;
    const controller = new AbortController();
    const { signal } = controller;
    let outcome: SelectResult | PromiseLike<SelectResult>;
    try {
      outcome = this.#source.select({ start: 0, sort: '', sortKeys: [], signal });
    } catch (error) {
      outcome = Promise.reject(error);
    }
    // Only now, because a source may tell of new settings while it is being asked.
    this.#isOutdated = false;
    if (!isThenable(outcome)) return this.#take(outcome);

    const done = Promise.resolve(outcome)
      .then((result) => {
        if (!signal.aborted) this.#take(result);
      })
      .catch((error: unknown) => {
        if (signal.aborted) return;
        this.error = asDataboundError(error, 'load-failed');
        throw this.error;
      })
      .finally(() => {
        if (signal.aborted) return;
        this.#loading = undefined;
        this.hasAnswered = true;
        this.#notify();
      });
    this.#loading = { done, controller };
  }

  #take({ records, descriptor }: SelectResult): void {
    const source = this.#source;
    const keyOf = keyReader(source.keyField || 'id', descriptor);
    const entries = (records ?? []).map((record): [string, LookupEntry] => {
      const key = keyOf(record);
      return [toText(key), { key, record, isOffered: source.rowStateOf?.(record) !== 'deleted' }];
    });
    this.#entries = new Map(entries);
    this.#texts.clear();
    this.hasAnswered = true;
  }

  #notify(): void {
    for (const listener of this.listeners) listener();
  }
}
