// What a successful reply to a write shows: whether the write was really made, and what the record now is.
import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { isObject, isPlainObject, type Fields } from '../../core/values.js';
import { MISSING, readField } from '../../descriptors/read.js';
import { HttpError, type HttpReply } from '../http.js';
import type { WriteRequest } from './dialects/types.js';
import { keyFieldsIn } from './keys.js';
import type { PendingChange } from './pending-changes.js';
import { hasKey, jsonIn, recordsIn } from './remote-record.js';
import type { ServerRecord } from './versions.js';
import { withFaults } from './write-errors.js';

export interface Saved extends ServerRecord {
  /** Whether `values` is the record, and not just what a receipt told of it. */
  isWhole: boolean;
}

const CREATED = 201;

/** In a receipt these are about the request, even if the record has a field of the same name. */
const RECEIPT_NAMES = /^(status|message|result|code|type|ok|success)$/i;

const has = (record: unknown, name: string): boolean => readField(record, name) !== MISSING;

function pick(values: Fields, isWanted: (name: string) => boolean): Fields {
  return Object.fromEntries(Object.entries(values).filter(([name]) => isWanted(name)));
}

/** Some servers answer every request with 200, and tell of a failure in the body. */
function tellsOfFailure({ ok, success, errors, error, status }: Fields): boolean {
  const isFilled = (value: unknown): boolean =>
    isObject(value) ? Object.keys(value).length > 0 : Boolean(value);
  const verdict = ok ?? success;
  return verdict === undefined ? isFilled(errors) || isFilled(error) || status === 'error' : !verdict;
}

const stepsOf = (url: string): string[] =>
  new URL(url, document.baseURI).pathname
    .replace(/\.json$/, '')
    .split('/')
    .filter(Boolean);

/**
 * A browser follows most redirects of a POST with a GET, and hides which kind it met. A redirected write
 * counts only if it ended where a write would: at its own record, or for a delete at the list.
 * @param hasRecord Whether the reply holds the record that was written.
 */
function checkRedirect(method: string, url: string, reply: HttpReply, hasRecord: boolean): void {
  if (!reply.isRedirected || reply.status === CREATED) return;
  const [asked, reached] = [stepsOf(url), stepsOf(reply.url)];
  const isSamePlace = reached.at(-1) === asked.at(-1);
  const isWritten =
    method === 'POST'
      ? hasRecord && (isSamePlace || reached.at(-2) === asked.at(-1))
      : isSamePlace || (method === 'DELETE' && asked.length > 1 && reached.at(-1) === asked.at(-2));
  if (isWritten) return;
  throw new DataboundError(
    'redirected-write',
    `${method} ${url} was redirected to ${reply.url}, and nothing shows that it was saved. Log in again, or give src the address that takes the write.`,
  );
}

const agree = (one: unknown, other: unknown, name: string): boolean =>
  has(one, name) && has(other, name) && toText(readField(one, name)) === toText(readField(other, name));

const isKeyName = (name: string, keyField: string): boolean =>
  keyFieldsIn(keyField).some((field) => has({ [field]: null }, name));

/** A receipt may have the key too, but it lacks the fields that were sent. */
function isWholeRecord(candidate: Fields, sent: Fields, { example, settings }: PendingChange): boolean {
  const names = Object.keys(sent);
  // A field that records do not show, such as a password, does not come back.
  const shown = names.filter((name) => has(example, name));
  const isThere = (name: string): boolean => has(candidate, name);
  if (!(shown.length ? shown.every(isThere) : names.some(isThere))) return false;
  // Any receipt may have a `status`, so it takes another of the record's fields, or else the very values.
  const telling = [...names, ...Object.keys(example ?? {})].filter(
    (name) => !RECEIPT_NAMES.test(name) && !isKeyName(name, settings.keyField),
  );
  return telling.length ? telling.some(isThere) : names.every((name) => agree(candidate, sent, name));
}

/** What a reply says of the request: all of its top level but the fields of a record that stands there. */
function verdictIn(json: Fields, sent: Fields, change: PendingChange, isWhole: boolean): Fields {
  const { state, settings, example } = change;
  if (!keyFieldsIn(settings.keyField).every((field) => has(json, field))) return json;
  // A deleted record may come back, with a field of its own named `error`.
  const isRecord = isWhole || state === 'deleted';
  const isField = (name: string): boolean =>
    agree(json, sent, name) || (isRecord ? has(example, name) : agree(json, example, name));
  return pick(json, (name) => !isField(name));
}

/** Throws if the reply is no proof of the write. Resolves to nothing if the server found no record to write. */
export async function readAnswer(
  change: PendingChange,
  sent: Fields,
  { method, url }: WriteRequest,
  reply: HttpReply,
): Promise<Saved | undefined> {
  const { state, server, settings, address, example, standInKey } = change;
  const json = await jsonIn(reply, `${method} ${url}`);
  const keptKey = address.filter(({ field }) => !has(sent, field));
  const keyed = (await recordsIn(server, settings.keyField, json, reply)).filter(({ values }) =>
    hasKey(values, keptKey),
  );
  const record = keyed.find(({ values }) => isWholeRecord(values, sent, change));
  checkRedirect(method, url, reply, Boolean(record));
  if ((await server.dialect()).wroteNothing?.(json)) return undefined;
  const isCreated = record && reply.status === CREATED;
  if (!isCreated && isPlainObject(json) && tellsOfFailure(verdictIn(json, sent, change, Boolean(record))))
    throw withFaults(new HttpError(`${method} ${url} was refused.`, reply));
  if (record) return { values: record.values, etag: record.etag, isWhole: true };

  const [receipt] = keyed;
  const isTaken = (name: string): boolean =>
    isKeyName(name, settings.keyField)
      ? Boolean(standInKey)
      : has(example, name) && !RECEIPT_NAMES.test(name);
  const values = receipt && state !== 'deleted' ? pick(receipt.values, isTaken) : {};
  return { values, etag: receipt?.etag ?? reply.headers.get('etag') ?? undefined, isWhole: false };
}
