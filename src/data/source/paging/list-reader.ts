import { exactText } from '../../../core/text.js';
import { memoize, type Fields } from '../../../core/values.js';
import { looseName } from '../../../descriptors/read.js';
import type { TypeDescriptor } from '../../../descriptors/types.js';
import type { Filters, SelectResult, SortKey } from '../../data-source.js';
import { HttpError } from '../../http.js';
import type { LoadedFile } from '../../load-records.js';
import { parseWords, type QueryWord } from '../../query-words.js';
import { totalInHeaders, withParams } from '../dialects/query-string.js';
import type { Dialect, PageRequest, ServerField, ServerPage } from '../dialects/types.js';
import { FieldSurvey } from './field-survey.js';
import { warnIfIgnored } from './ignored.js';
import { PageFinder, type FetchedPage, type PageChoice, type PageMap } from './page-finder.js';
import { readWindow } from './window.js';

/** Which records a list wants, and in what order. */
export interface ListQuery {
  sortKeys: readonly SortKey[];
  query: string;
  searchFields: readonly string[];
  filters: Filters;
}

/** What a reader needs of its source. */
export interface ListAddress {
  url: string;
  member: string;
  followNext: boolean;
  declared?: TypeDescriptor;
  notes: Fields;
  load(
    url: string,
    options: { signal: AbortSignal; headers?: Record<string, string>; wanted: number },
  ): Promise<LoadedFile>;
  /** Turns a page's items into records. */
  adopt(page: ServerPage): ServerPage;
  warn(code: string, message: string): void;
}

/** What to ask for at a time when a list wants every record. */
const WHOLE_LIST_STEP = 100;

/** How Django and PostgREST answer for a page past the end. */
const PAST_THE_END = [404, 416];

const ALL_RECORDS: ListQuery = { sortKeys: [], query: '', searchFields: [], filters: {} };

/** Reads any stretch of a list that a server pages, through a dialect. */
export class ListReader {
  readonly #dialect: Dialect;
  readonly #address: ListAddress;
  readonly #finder: PageFinder;
  readonly #survey: FieldSurvey;
  readonly #mapOf = memoize((): PageMap => ({ links: [] }));
  /** The most records that the server has sent at once, by the number that it was asked for. */
  readonly #longestPages = new Map<number, number>();
  #hasSurveyed = false;

  constructor(dialect: Dialect, address: ListAddress) {
    this.#dialect = dialect;
    this.#address = address;
    this.#finder = new PageFinder(dialect.pagedBy, address.followNext);
    this.#survey = new FieldSurvey(address.declared);
  }

  async read(
    start: number,
    count: number | undefined,
    given: ListQuery,
    signal: AbortSignal,
  ): Promise<SelectResult> {
    const words = await this.#wordsOf(given, signal);
    const query = this.#inServersSpelling(given);
    const size = count ?? WHOLE_LIST_STEP;
    const map = this.#mapOf(exactText([size, given]));
    const fetchPage = (choice: PageChoice): Promise<FetchedPage> => this.#fetch(choice, query, words, signal);
    const result = await readWindow(
      start,
      count,
      (position) => this.#finder.find(position, size, map, fetchPage),
      ({ records }) => records!.length < Math.min(this.#longestPages.get(size) ?? 0, size),
    );
    // A list that has every record puts them in order itself.
    const sortKeys = count === undefined ? [] : query.sortKeys;
    warnIfIgnored(result.records ?? [], { sortKeys, words, filters: query.filters }, this.#address.warn);
    return result;
  }

  #inServersSpelling({ sortKeys, filters, ...search }: ListQuery): ListQuery {
    const spell = (name: string): string => this.#survey.spellingOf(name);
    return {
      ...search,
      sortKeys: sortKeys.map((key) => ({ ...key, field: spell(key.field) })),
      filters: Object.fromEntries(Object.entries(filters).map(([name, filter]) => [spell(name), filter])),
    };
  }

  async #wordsOf({ query, searchFields }: ListQuery, signal: AbortSignal): Promise<QueryWord[]> {
    const names = query.includes(':') ? await this.#searchedNames(searchFields, signal) : [];
    const fieldNamed = (name: string): string | undefined =>
      names.find((field) => looseName(field) === looseName(name));
    return parseWords(query, (name) => Boolean(fieldNamed(name))).map((word) =>
      word.field ? { ...word, field: this.#survey.spellingOf(fieldNamed(word.field)!) } : word,
    );
  }

  async #searchedNames(given: readonly string[], signal: AbortSignal): Promise<readonly string[]> {
    const hasSpace = (name: string): boolean => /\s/.test(name);
    if (given.length && !given.some(hasSpace)) return given;
    if (this.#survey.isEmpty) await this.#surveyOnce(signal);
    const names = this.#survey.names();
    if (!given.length) return names;
    // A name may have spaces in it, so they part names only where no field is called that.
    const isField = (name: string): boolean => names.some((other) => looseName(other) === looseName(name));
    return given.flatMap((name) => (isField(name) ? name : name.split(/\s+/)));
  }

  async #fieldOf(name: string, signal: AbortSignal): Promise<ServerField> {
    if (!this.#survey.knows(name)) await this.#surveyOnce(signal);
    const field = this.#survey.fieldOf(name);
    if (!field.type && !this.#survey.isEmpty)
      this.#address.warn(
        'missing-field',
        `no record so far has a value in "${name}", so a search or filter may miss it. Declare its type with <x-field>.`,
      );
    return field;
  }

  /** Reads a long page to learn the fields from. The pages so far may be none, or have no value in a field. */
  async #surveyOnce(signal: AbortSignal): Promise<void> {
    if (this.#hasSurveyed) return;
    await this.#fetch({ start: 0, pageIndex: 0, count: WHOLE_LIST_STEP }, ALL_RECORDS, [], signal);
    this.#hasSurveyed = true;
  }

  async #fetch(
    choice: PageChoice,
    query: ListQuery,
    words: QueryWord[],
    signal: AbortSignal,
  ): Promise<FetchedPage> {
    const { url, member, notes, followNext } = this.#address;
    const { link, ...place } = choice;
    let reply: LoadedFile | undefined;
    const fieldOf = (name: string): Promise<ServerField> => this.#fieldOf(name, signal);
    const request: PageRequest = {
      ...query,
      ...place,
      url,
      member,
      notes,
      words,
      fieldOf,
      searchFields: async () => {
        const fields = [];
        for (const name of await this.#searchedNames(query.searchFields, signal))
          fields.push(await fieldOf(name));
        return fields;
      },
      load: async (address, headers) => {
        const target = link ?? (typeof address === 'string' ? address : withParams(url, address));
        // Parts that OData joins to one page would throw off the count of links.
        const wanted = followNext ? 0 : choice.count;
        return (reply = await this.#address.load(target, { signal, headers, wanted }));
      },
    };
    try {
      const page = this.#address.adopt(await this.#dialect.readPage(request));
      this.#learnFrom(page.records ?? [], choice.count);
      return { ...page, url: reply?.reply.url, next: reply?.next };
    } catch (error) {
      if (!choice.start || !(error instanceof HttpError) || !PAST_THE_END.includes(error.reply.status))
        throw error;
      return { records: [], total: totalInHeaders(error.reply.headers), next: null };
    }
  }

  #learnFrom(records: readonly unknown[], asked: number): void {
    this.#survey.add(records);
    this.#longestPages.set(asked, Math.max(records.length, this.#longestPages.get(asked) ?? 0));
  }
}
