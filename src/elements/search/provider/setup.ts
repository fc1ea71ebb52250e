import { DataRequestEvent } from '../../../base/events.js';
import { sourceById } from '../../../base/source-by-id.js';
import { warn } from '../../../core/diagnostics.js';
import { DataboundError } from '../../../core/errors.js';
import { inheritedAttribute } from '../../../core/lookup.js';
import { oneOf } from '../../../core/one-of.js';
import { sameEntries } from '../../../core/values.js';
import { isDataSource, type DataSource } from '../../../data/data-source.js';
import { fileSettingsOf } from '../../../data/file-settings.js';
import { sendRequest, type HttpOptions } from '../../../data/http.js';
import { toRecords } from '../../../descriptors/records.js';
import type { SearchSettings, WeightedField } from '../../../search/types.js';
import type { SearchProvider } from './provider.js';

/** Reads `title^3 body`. With commas between the fields, their names may have spaces. */
function parseFields(text: string): WeightedField[] {
  const entries = text.split(text.includes(',') ? ',' : /\s/).filter((entry) => entry.trim());
  return entries.map((entry) => {
    const [name = '', boost = '1'] = entry.split('^').map((part) => part.trim());
    if (name && Number(boost) > 0) return { name, boost: Number(boost) };
    throw new DataboundError(
      'bad-attribute',
      `"${entry.trim()}" in fields must be a name, or a name and a weight above 0, as in title^3.`,
    );
  });
}

/** Gives one backend its settings, and remembers all that it read, to tell when a new one is needed. */
export class Setup {
  readonly #host: SearchProvider;
  readonly #readers: (() => unknown)[] = [];
  readonly #values: unknown[] = [];
  readonly #names = new Set<string>();
  #unsubscribe?: () => void;
  #isOver = false;

  constructor(host: SearchProvider) {
    this.#host = host;
    this.#property('type');
  }

  get isOutdated(): boolean {
    const values = this.#readers.map((read) => read());
    return this.#isOver || !sameEntries(values, this.#values);
  }

  dispose(): void {
    this.#isOver = true;
    this.#unsubscribe?.();
  }

  settings(): SearchSettings {
    const host = this.#host;
    const safeSearch = this.#property('safeSearch');
    return {
      src: this.#property('src') || undefined,
      fields: parseFields(this.#property('fields') ?? ''),
      titleField: this.#property('titleField') || 'title',
      urlField: this.#property('urlField') || 'url',
      descriptionField: this.#property('descriptionField') || 'description',
      culture: this.#track('culture', () => host.culture || inheritedAttribute(host, 'lang')) || undefined,
      lang: this.#track('lang', () => inheritedAttribute(host, 'lang')),
      languageField: this.#property('languageField') || undefined,
      languageMode: oneOf('language-mode', this.#property('languageMode'), ['filter', 'rank']),
      match: oneOf('match', this.#property('match'), ['all', 'any']),
      site: this.#property('site') || undefined,
      safeSearch: safeSearch ? oneOf('safe-search', safeSearch, ['off', 'moderate', 'strict']) : undefined,
      attribute: (name) =>
        name === 'member' || name === 'sitemap'
          ? this.#property(name) || undefined
          : this.#track(`[${name}]`, () => host.getAttribute(name) ?? undefined),
      send: (url, options) => sendRequest(url, this.#httpOptions(options)),
      loadRecords: (signal) => this.#loadRecords(signal),
      onProgress: (done, total) => this.#isOver || host.showProgress(done < total ? done / total : undefined),
    };
  }

  #track<Value>(name: string, read: () => Value): Value {
    const value = read();
    if (!this.#names.has(name)) {
      this.#names.add(name);
      this.#readers.push(read);
      this.#values.push(value);
    }
    return value;
  }

  #property<Name extends keyof SearchProvider>(name: Name): SearchProvider[Name] {
    return this.#track(name, () => this.#host[name]);
  }

  #httpOptions(options?: HttpOptions): HttpOptions {
    const host = this.#host;
    return {
      timeout: host.timeout,
      maxBytes: host.maxBytes,
      ...options,
      prepare: (request) => host.dispatchEvent(new DataRequestEvent(request)),
    };
  }

  async #loadRecords(signal: AbortSignal): Promise<readonly unknown[]> {
    const host = this.#host;
    const { declarations } = host;
    const member = this.#property('member') || undefined;
    const id = this.#property('source');
    this.#track('inline', () =>
      declarations
        .all('script')
        .map(({ textContent }) => textContent)
        .join(),
    );
    let data = await this.#property('records');
    if (!data && id) {
      // The first call waits for the tag to be defined.
      await sourceById(host, id);
      data = sourceById(host, id);
    }
    if (isDataSource(data)) return this.#select(data, member, signal);
    if (!data && host.src) {
      const { loadRecords } = await import('../../../data/load-records.js');
      this.#track('file', () => JSON.stringify(fileSettingsOf(host)));
      const options = {
        ...fileSettingsOf(host),
        member,
        descriptor: declarations.descriptor(),
        warn: (code: string, message: string) => warn(host, code, message),
      };
      return (await loadRecords(host.src, { ...options, ...this.#httpOptions({ signal }) })).records ?? [];
    }
    const records = toRecords(data ?? (await declarations.inlineData?.data), member);
    if (records) return records;
    throw new DataboundError(
      'nothing-to-search',
      'there is nothing to search. Give it src, source, sitemap, records or inline data.',
    );
  }

  async #select(source: DataSource, member: string | undefined, signal: AbortSignal): Promise<unknown[]> {
    const { records } = await source.select({ start: 0, sort: '', sortKeys: [], member, signal });
    signal.throwIfAborted();
    this.#unsubscribe?.();
    this.#unsubscribe = source.subscribe?.(() => {
      this.#isOver = true;
      this.#host.requestUpdate();
    });
    return records?.filter((record) => source.rowStateOf?.(record) !== 'deleted') ?? [];
  }
}
