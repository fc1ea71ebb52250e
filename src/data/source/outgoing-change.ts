import { DataboundError } from '../../core/errors.js';
import { isEmpty, type Fields } from '../../core/values.js';
import { getProperty, looseFieldName, MISSING, readField } from '../../descriptors/read.js';
import { writePath } from '../../descriptors/write.js';
import { isAnnotation } from '../annotations.js';
import { HttpError, sendRequest, type HttpReply } from '../http.js';
import type { FieldValue, WriteRequest } from './dialects/types.js';
import { movedValues, type Trail } from './entries.js';
import { toExactJson } from './long-numbers.js';
import type { PendingChange } from './pending-changes.js';
import { goneError, isGone, readRecord, type ReadRecord } from './remote-record.js';
import { isNestedPath, patchOf } from './values.js';
import { ConflictError, hasChangedSince, type SeenVersion } from './versions.js';
import { readAnswer, type Saved } from './write-answer.js';
import { explainFailedWrite, isOutcomeUnknown } from './write-errors.js';

/** What an insert or an update is to write. */
export interface Edit {
  /** By path, as they were given. */
  values: Fields;
  /** The same by top-level field, with nested objects filled up from the record in hand. */
  fields: Fields;
  /** For each path of `values`, the entries that it meant. */
  trails?: ReadonlyMap<string, Trail>;
}

const CONFLICT = 409;
const PRECONDITION_FAILED = 412;

/** What a server answers if it has no GET for a single record. */
const NO_SUCH_ROUTE = [404, 405, 501];

/** One change on its way to the server. It resolves only if the server made it. */
export class OutgoingChange {
  readonly #change: PendingChange;
  readonly #edit: Edit;
  readonly #seen: SeenVersion | undefined;
  /** The record as it was read just before the write, where the write needs that. */
  #present?: ReadRecord;

  constructor(change: PendingChange, edit: Edit = { values: {}, fields: {} }) {
    this.#change = change;
    this.#edit = edit;
    const { seen, settings } = change;
    // A version among the values, as from a hidden input, is the one that the page means.
    const given = settings.versionField ? readField(edit.fields, settings.versionField) : MISSING;
    this.#seen = seen && (given === MISSING || isEmpty(given) ? seen : { ...seen, version: given });
  }

  get #method(): string {
    const { state, settings } = this.#change;
    return { added: 'POST', modified: settings.updateMethod, deleted: 'DELETE' }[state];
  }

  async send(): Promise<Saved> {
    if (this.#change.state !== 'added') await this.#readFirst();
    const request = await this.#request();
    const reply = await this.#exchange(request);
    if (!reply) return { values: {}, isWhole: false };

    const answer = await readAnswer(this.#change, this.#edit.fields, request, reply);
    if (!answer) throw await this.#conflictOr(goneError());
    return this.#lacksVersion(answer) ? ((await this.#readBack()) ?? answer) : answer;
  }

  /** PUT, and the PATCH of a nested object, send values that the visitor did not touch. Those must be the latest. */
  async #readFirst(): Promise<void> {
    const { state, record, server, settings, address } = this.#change;
    const seen = this.#seen;
    const lacksEtag = Boolean(seen?.usesEtag && !seen.etag);
    const isNeeded = lacksEtag || this.#method === 'PUT';
    const isNested =
      state === 'modified' && Object.keys(this.#edit.values).some((path) => isNestedPath(record, path));
    if (!isNeeded && !isNested) return;
    try {
      this.#present = await readRecord(server, settings.keyField, address);
    } catch (error) {
      const hasNoRoute =
        error instanceof HttpError
          ? NO_SUCH_ROUTE.includes(error.reply.status)
          : (error as DataboundError).code === 'not-a-record';
      if (isNeeded || !hasNoRoute) throw error;
      const risk =
        "a record cannot be read from its own address, so a change to a nested object may undo someone else's.";
      if (!seen) server.warn('not-a-record', `${risk} Let the server answer that GET, or add version-field.`);
      return;
    }
    if (seen && hasChangedSince(seen, this.#present, settings.versionField))
      throw new ConflictError(this.#present);
    if (lacksEtag && !this.#present.etag)
      throw new DataboundError(
        'missing-version',
        `${this.#present.reply.url} sent no ETag. Have the server send one, and expose it to other origins, or remove etag.`,
      );
  }

  #version(): FieldValue | undefined {
    const { record, settings } = this.#change;
    if (!this.#seen || !settings.versionField) return undefined;
    const field = looseFieldName(record, settings.versionField);
    if (field) return { field, value: this.#seen.version };
    throw new DataboundError(
      'missing-version',
      `the record has no "${settings.versionField}". Check version-field.`,
    );
  }

  #body(version: FieldValue | undefined): Fields {
    const { fields } = this.#edit;
    const guard = version && { [version.field]: version.value };
    if (!this.#present) return { ...fields, ...guard };
    const { values, hasAll } = movedValues(this.#edit, this.#present.values);
    if (!hasAll) throw new ConflictError(this.#present);
    const merged = structuredClone(this.#present.written);
    for (const [name, value] of Object.entries(fields))
      if (!Object.hasOwn(merged, name)) merged[name] = value;
    for (const [path, value] of Object.entries(values)) writePath(merged, path, value);
    if (this.#method === 'PATCH') return { ...patchOf(merged, Object.keys(values)), ...guard };
    return {
      ...Object.fromEntries(Object.entries(merged).filter(([name]) => !isAnnotation(name))),
      ...guard,
    };
  }

  async #request(): Promise<WriteRequest> {
    const { state, server, address } = this.#change;
    const dialect = await server.dialect();
    const type = dialect.mediaType ?? 'application/json';
    const version = this.#version();
    const body = state === 'deleted' ? undefined : this.#body(version);
    const etag = this.#seen?.usesEtag && (this.#seen.etag ?? this.#present?.etag);
    const request = {
      method: this.#method,
      url: state === 'added' ? server.listUrl : await server.recordUrl(address),
      headers: { accept: type, ...(body && { 'content-type': type }), ...(etag && { 'if-match': etag }) },
      body,
      key: address,
      version,
      notes: server.notes,
    };
    return dialect.adaptWrite?.(request) ?? request;
  }

  /** Resolves to nothing for a delete that an earlier attempt turns out to have made. */
  async #exchange({ method, url, headers, body }: WriteRequest): Promise<HttpReply | undefined> {
    const { state, server } = this.#change;
    const json = body && toExactJson(body, server.numberTest(this.#present?.reply));
    try {
      return await sendRequest(url, { ...server.http, method, headers, body: json });
    } catch (cause) {
      if (state === 'deleted' && isOutcomeUnknown(cause)) server.doubtfulDeletes.add(url);
      if (state === 'deleted' && isGone(cause) && server.doubtfulDeletes.delete(url)) return undefined;
      const status = cause instanceof HttpError && cause.reply.status;
      const error = explainFailedWrite(cause);
      if (status !== CONFLICT && status !== PRECONDITION_FAILED) throw error;
      throw await this.#conflictOr(error, status === PRECONDITION_FAILED);
    }
  }

  /** A 409 may also be about a unique column. Only the record's present version tells. */
  async #conflictOr(error: unknown, isCertain = false): Promise<unknown> {
    const { server, settings, address } = this.#change;
    if (!this.#seen) return error;
    try {
      const present = await readRecord(server, settings.keyField, address);
      const isConflict = isCertain || hasChangedSince(this.#seen, present, settings.versionField);
      return isConflict ? new ConflictError(present, error) : error;
    } catch (failure) {
      if (isGone(failure)) return goneError(error);
      return isCertain ? new ConflictError(undefined, error) : error;
    }
  }

  #lacksVersion({ values, etag, isWhole }: Saved): boolean {
    const { state, settings } = this.#change;
    if (state !== 'modified' || !this.#seen || isWhole) return false;
    return settings.versionField ? readField(values, settings.versionField) === MISSING : !etag;
  }

  /** Learns the version that the next write needs. This one has been made, so a failure here is not its own. */
  async #readBack(): Promise<Saved | undefined> {
    const { server, settings, address } = this.#change;
    const key = address.map((part) => ({
      ...part,
      value: getProperty(this.#edit.fields, part.field) ?? part.value,
    }));
    const present = await readRecord(server, settings.keyField, key).catch(() => undefined);
    return present && { ...present, isWhole: true };
  }
}
