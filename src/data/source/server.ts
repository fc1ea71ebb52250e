import { DataboundError } from '../../core/errors.js';
import { isEmpty, isPlainObject, type Fields } from '../../core/values.js';
import { findProperty, getProperty, looseFieldName } from '../../descriptors/read.js';
import { fileSettingsOf } from '../file-settings.js';
import { ACCEPT_DATA, type HttpReply } from '../http.js';
import { loadFile, loadWholeFile, type LoadedFile, type LoadOptions } from '../load-records.js';
import { applyDeclaredTypes } from '../readers/json.js';
import { fillUrl } from '../url-template.js';
import { loadDialect } from './dialects/built-in.js';
import type { Dialect, FieldValue, ServerPage } from './dialects/types.js';
import { keyFieldsIn } from './keys.js';
import { longDigitsOf, numberTest, type NumberTest } from './long-numbers.js';
import type { ListReader } from './paging/list-reader.js';
import type { Origin, Settings } from './settings.js';

export interface ServerOwner {
  readonly settings: Settings;
  warn(code: string, message: string): void;
}

/** `orders/7`. An ending that the list has, a slash for Django or `.json` for Rails, moves behind the key. */
function restUrl(listUrl: string, key: readonly FieldValue[]): string {
  const base = listUrl.replace(/\/$|\.json$/, '');
  const steps = key.map(({ value }) => fillUrl('/{key}', { key: value }));
  return base + steps.join('') + listUrl.slice(base.length);
}

/** One list on a server: its addresses, its dialect, and what its replies have shown. */
export class Server {
  readonly notes: Fields = {};
  /** The addresses of records whose DELETE got no answer. */
  readonly doubtfulDeletes = new Set<string>();
  readonly #owner: ServerOwner;
  #dialect?: Partial<Dialect>;
  /** The longest reply to a read, which best shows how the server writes its numbers and its address. */
  #fullestRead?: HttpReply;

  constructor(
    readonly origin: Origin,
    owner: ServerOwner,
  ) {
    this.#owner = owner;
  }

  /** The limits and headers for a request, as they are now. */
  get http(): Settings['http'] {
    return this.#owner.settings.http;
  }

  /** The address to which new records go: `src` without its query. */
  get listUrl(): string {
    const url = this.origin.url?.split(/[?#]/)[0] ?? '';
    // The browser would follow the same redirect for a POST by making a GET of it.
    const wantsSlash = this.#fullestRead?.url.split('?')[0] === new URL(`${url}/`, document.baseURI).href;
    return wantsSlash ? `${url}/` : url;
  }

  /** The dialect, which is empty for plain REST. */
  async dialect(): Promise<Partial<Dialect>> {
    return (this.#dialect ??= (await loadDialect(this.origin.dialect)) ?? {});
  }

  warn(code: string, message: string): void {
    this.#owner.warn(code, message);
  }

  async loadWhole(signal: AbortSignal): Promise<LoadedFile> {
    const headers = this.#owner.settings.writable ? { accept: ACCEPT_DATA } : undefined;
    return this.#remember(await loadWholeFile(this.origin.url!, this.#loadOptions(signal, headers)));
  }

  /** `page-url` takes the place of the dialect for reading pages, and leaves the rest to it. */
  async createReader(): Promise<ListReader> {
    const { url = '', member, pageUrl, followNext, descriptor } = this.origin;
    const readsByTemplate = Boolean(pageUrl) || !this.origin.dialect;
    const [dialect, { ListReader }, template] = await Promise.all([
      this.dialect(),
      import('./paging/list-reader.js'),
      readsByTemplate ? import('./dialects/page-url.js') : undefined,
    ]);
    const paging = template?.pageUrlDialect(this.origin) ?? (dialect as Dialect);
    const accept = dialect.mediaType ?? ACCEPT_DATA;
    return new ListReader(paging, {
      url,
      member,
      followNext,
      declared: descriptor,
      notes: this.notes,
      load: async (address, { signal, headers, wanted }) =>
        this.#remember(await loadFile(address, this.#loadOptions(signal, { accept, ...headers }), wanted)),
      adopt: (page) => this.#adopt(page, dialect),
      warn: (code, message) => this.warn(code, message),
    });
  }

  numberTest(latest?: HttpReply): NumberTest {
    return numberTest([latest, this.#fullestRead], this.origin.descriptor);
  }

  /** The parts of a record's key, spelled and typed as the server has them. */
  keyOf(record: unknown, keyField: string): FieldValue[] {
    return keyFieldsIn(keyField).map((name) => {
      const value = getProperty(record, name);
      if (isEmpty(value))
        throw new DataboundError(
          'missing-key',
          `the record has no "${name}", so it has no address on the server. Check key-field.`,
        );
      const field = Object.hasOwn(Object(record), name) ? name : (looseFieldName(record, name) ?? name);
      const digits = longDigitsOf(value);
      const shownType = digits && this.numberTest()(field, digits) ? 'number' : undefined;
      return { field, value, type: findProperty(this.origin.descriptor, name)?.type ?? shownType };
    });
  }

  async recordUrl(key: readonly FieldValue[]): Promise<string> {
    if (!key.length)
      throw new DataboundError('missing-key', 'key-field names no field, so a record has no address.');
    return (await this.dialect()).recordUrl?.(this.listUrl, key) ?? restUrl(this.listUrl, key);
  }

  #loadOptions(signal: AbortSignal, headers?: Record<string, string>): LoadOptions {
    return {
      ...this.http,
      ...fileSettingsOf(this.origin),
      descriptor: this.origin.descriptor,
      signal,
      headers,
      warn: (code, message) => this.warn(code, message),
    };
  }

  #remember(file: LoadedFile): LoadedFile {
    const isFullest = file.reply.bytes.length >= (this.#fullestRead?.bytes.length ?? 0);
    if (isFullest && this.#owner.settings.writable) this.#fullestRead = file.reply;
    return file;
  }

  #adopt(page: ServerPage, dialect: Partial<Dialect>): ServerPage {
    if (page?.records !== null && !Array.isArray(page?.records))
      throw new DataboundError(
        'not-a-list',
        `a dialect's readPage() must give { records, total }, with an array of records.`,
      );
    if (!dialect.toRecord || !page.records) return page;
    const records = page.records.map((item) =>
      isPlainObject(item) ? dialect.toRecord!(item, this.notes) : item,
    );
    applyDeclaredTypes(records, {
      origin: this.origin.url ?? this.origin.pageUrl,
      declared: this.origin.descriptor,
    });
    return { ...page, records };
  }
}
