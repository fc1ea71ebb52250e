import { css } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import { LightElement } from '../../base/light-element.js';
import { DEFAULT_MAX_BYTES, DEFAULT_TIMEOUT_SECONDS } from '../../core/limits.js';
import { whenMarkupIsReady } from '../../core/lookup.js';
import type { Fields } from '../../core/values.js';
import type {
  DataSource,
  RecordChange,
  RowState,
  SelectRequest,
  SelectResult,
  SourceChange,
  SourceDetails,
} from '../../data/data-source.js';
import type { SourceController } from './source-controller.js';
// For its event map, which the type declarations would otherwise leave out.
import '../../base/events.js';
// For its event map, which the type declarations would otherwise leave out.
import '../../base/data-changed-event.js';

/**
 * Holds records that several elements share, and writes changes to them: in memory, in a batch, or
 * to a server. Its children may be inline JSON, `<x-field>` and `<x-parameter>`.
 * @tag x-data-source
 * @fires {DataChangedEvent} data-changed - After an insert, update, delete, `save()` or `rejectChanges()`.
 * @fires {DataRequestEvent} data-request - Before each request. Change its `detail` to add headers, or cancel it.
 * @fires {DataErrorEvent} data-error - Loading or `save()` failed.
 */
export class DataSourceElement extends LightElement implements DataSource, SourceDetails {
  static override styles = css`
    @layer databound {
      x-data-source {
        display: none;
      }
    }
  `;

  /** The URL of a data file, or of a list on a server. `{name}` in it is filled from an `<x-parameter>`. */
  @property() src = '';

  /** The path to the list inside the data. A list's own `member` takes its place. */
  @property() member = '';

  /** The format of `src`, where it cannot be detected: `json`, `jsonl`, `csv`, `tsv` or `xml`. */
  @property({ attribute: 'file-type' }) fileType = '';

  /** For CSV: `none`, or the number of the line that names the columns, where it cannot be detected. */
  @property({ attribute: 'csv-header' }) csvHeader = '';

  /** For CSV: what stands between the cells, where it cannot be detected. It may be `tab`, `space` or `none`. */
  @property({ attribute: 'csv-separator' }) csvSeparator = '';

  /** The encoding of `src`, such as `windows-1250`, where it cannot be detected. */
  @property() encoding = '';

  /** The name of a registered descriptor to apply to the records. */
  @property({ attribute: 'record-type' }) recordType = '';

  /** Holds changes until `save()` or `rejectChanges()`. */
  @property({ type: Boolean }) batch = false;

  /** Sends changes to `src` as POST, PATCH and DELETE. */
  @property({ type: Boolean }) writable = false;

  /** `put` sends the whole record for an update, in place of a PATCH of the changed fields. */
  @property({ attribute: 'update-method' }) updateMethod = 'patch';

  /** The field with a record's version, which goes with each update so that the server can refuse an outdated one. */
  @property({ attribute: 'version-field' }) versionField = '';

  /** Sends the record's ETag as `If-Match` with each update and delete. */
  @property({ type: Boolean }) etag = false;

  /** Further headers for requests to the source's own origin, as a JSON object. A script may set the object itself. */
  @property() headers: string | Record<string, string> = '';

  /** Hands paging, order, search and filters to the server: `django`, `json-server`, `jsonapi`, `odata`, `postgrest` or `spring`. */
  @property() dialect = '';

  /** The URL of a page on any other server, with placeholders such as `{page}`, `{count}`, `{sort}` and `{query}`. */
  @property({ attribute: 'page-url' }) pageUrl = '';

  /** With `page-url`: the path to the number of records in a reply, or the name of the header that has it. */
  @property({ attribute: 'total-field' }) totalField = '';

  /** Pages by the `next` address or the `Link` header of each reply, as a server with cursors needs. */
  @property({ type: Boolean, attribute: 'follow-next' }) followNext = false;

  /** How many seconds a request may take. */
  @property({ type: Number }) timeout = DEFAULT_TIMEOUT_SECONDS;

  /** The largest file that `src` may be. */
  @property({ type: Number, attribute: 'max-bytes' }) maxBytes = DEFAULT_MAX_BYTES;

  /** @internal What the page set `records` to. A new box each time, since the same array may have changed. */
  given?: { data: unknown };
  /** @internal */
  readonly listeners = new Set<(change?: SourceChange) => void>();

  /** @internal The values of its parameters, as they were last read. */
  params?: Fields;

  #keyField = '';
  #controller?: SourceController;
  #starting?: Promise<SourceController>;

  /** The field that identifies a record, or several with commas between. With `writable` or json-server, `id` by default. */
  @property({ attribute: 'key-field' })
  set keyField(field: string) {
    this.#keyField = field;
  }

  get keyField(): string {
    return this.#keyField || (this.writable || /^json-server$/i.test(this.dialect) ? 'id' : '');
  }

  /** The records in hand, or `null` before there are any. Set it to give the source an array, which it edits in place. */
  @property({ attribute: false, hasChanged: () => true })
  set records(data: unknown) {
    this.given = { data };
  }

  get records(): readonly unknown[] | null {
    const data = this.given?.data;
    return Array.isArray(data) ? data : (this.#controller?.records ?? null);
  }

  /** The changes that wait for `save()`, in the order in which they were made. */
  get changes(): RecordChange[] {
    return this.#controller?.store.pending.describe() ?? [];
  }

  /** Whether lists get every record, and do their own filtering, sorting and paging. */
  get holdsAllRecords(): boolean {
    return !(this.dialect || this.pageUrl || this.followNext) || (this.given?.data ?? null) !== null;
  }

  /** Whether a list's `query` goes to the server. */
  get takesQuery(): boolean {
    return !this.holdsAllRecords && Boolean(this.dialect || this.pageUrl);
  }

  /** Whether a list's `filters` go to the server. */
  get takesFilters(): boolean {
    return this.takesQuery;
  }

  /** @internal What the server's replies have shown of it, such as its version. */
  get notes(): Fields | undefined {
    return this.#controller?.store.list?.server.notes;
  }

  /** Gives the records to a list: all of them, or the page that it asks a server for. */
  select(request: Partial<SelectRequest> = {}): SelectResult | Promise<SelectResult> {
    return this.#use((controller) => controller.select(request));
  }

  /** Adds a record, and resolves to it. An empty key is filled in. */
  insertRecord(values: Fields, member?: string): Promise<unknown> {
    return this.#use((controller) => controller.write((writer) => writer.insert(values, member)));
  }

  /** Changes the given fields of a record, and resolves to it. A name may be a dotted path. */
  updateRecord(key: unknown, values: Fields, member?: string): Promise<unknown> {
    return this.#use((controller) => controller.write((writer) => writer.update(key, values, member)));
  }

  /** Deletes a record. With `batch` it is only marked as deleted. */
  deleteRecord(key: unknown, member?: string): Promise<unknown> {
    return this.#use((controller) => controller.write((writer) => writer.delete(key, member)));
  }

  /** Saves the pending changes. If some fail it rejects, and those stay in `changes`, each with its `error`. */
  save(): Promise<void> {
    return this.#use((controller) => controller.save());
  }

  /** Undoes the pending changes. */
  rejectChanges(): Promise<void> {
    return this.#use((controller) => controller.write((writer) => writer.reject()));
  }

  /** Whether a record is `added`, `modified`, `deleted` or `unchanged` since the last `save()`. */
  rowStateOf(record: unknown): RowState {
    return this.#controller?.store.pending.stateOf(record) ?? 'unchanged';
  }

  /** @internal */
  guardsVersionOf(record: unknown): boolean {
    return this.#controller?.guardsVersionOf(record) ?? false;
  }

  /** @internal */
  hasOtherParams(known: Fields | undefined): boolean {
    return Boolean(known && this.#controller?.hasOtherParams(known));
  }

  /** Loads the records again. Pending changes are kept. */
  reload(): void {
    this.#controller?.reload();
  }

  /** Calls `listener` whenever the records change. Returns a function that stops it. */
  subscribe(listener: (change?: SourceChange) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  protected override updated(): void {
    void this.#use((controller) => controller.refresh());
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#use((controller) => controller.settled());
    return true;
  }

  /** The work is done by code that loads on first use. Once it is here, nothing waits. */
  #use<Result>(action: (controller: SourceController) => Result): Result | Promise<Awaited<Result>> {
    if (this.#controller) return action(this.#controller);
    this.#starting ??= Promise.all([
      import('./source-controller.js'),
      whenMarkupIsReady(this.ownerDocument),
    ]).then(([{ SourceController }]) => (this.#controller = new SourceController(this)));
    return this.#starting.then(action) as Promise<Awaited<Result>>;
  }
}
