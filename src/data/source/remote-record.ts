import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { isEmpty, isPlainObject, type Fields } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import { HttpError, sendRequest, textOf, type HttpReply } from '../http.js';
import { applyDeclaredTypes } from '../readers/json.js';
import { readFile } from '../readers/read-file.js';
import type { FieldValue } from './dialects/types.js';
import { keyFieldsIn } from './keys.js';
import type { Server } from './server.js';
import { etagInBody, type ServerRecord } from './versions.js';
import { withFaults } from './write-errors.js';

/** A record that was read from its own address. */
export interface ReadRecord extends ServerRecord {
  /** The values as the server wrote them, which is how those that were not changed go back. */
  written: Fields;
  reply: HttpReply;
}

const GONE = [404, 410];

export const isGone = (error: unknown): boolean =>
  error instanceof HttpError && GONE.includes(error.reply.status);

export function goneError(cause?: unknown): DataboundError {
  return new DataboundError(
    'unknown-key',
    'the server has no such record, or does not let you change it. It may have been deleted: load the data again.',
    { cause },
  );
}

export function hasKey(record: Fields, key: readonly FieldValue[]): boolean {
  const isSame = (a: unknown, b: unknown): boolean => toText(a) === toText(b);
  return key.every(({ field, value }) => isSame(getProperty(record, field), value));
}

/** The body as JSON, if it is that. A login page, which comes with 200 once a session has ended, is an error. */
export async function jsonIn(reply: HttpReply, subject: string): Promise<unknown> {
  const name = `the reply to ${subject}${reply.isRedirected ? `, which was redirected to ${reply.url},` : ''}`;
  const contentType = reply.headers.get('content-type') ?? '';
  try {
    return (await readFile(reply.bytes, { name, contentType, fileType: 'json' })).json;
  } catch (error) {
    if (error instanceof DataboundError && error.code === 'html-instead-of-data') throw error;
    if (/html/.test(contentType) && /<(form|html|body)\b/i.test(textOf(reply)))
      throw new DataboundError(
        'html-instead-of-data',
        `${name} is an HTML page. Check whether it needs a login.`,
      );
    return undefined;
  }
}

/** The objects in a reply that could be the record: the body, or what an envelope or a list of one holds. */
function candidatesIn(json: unknown, { isRedirected }: HttpReply): Fields[] {
  const inside = isPlainObject(json) ? [json.data, ...Object.values(json)] : [];
  // After a redirect, a list of one may be the whole list, fetched in place of the write.
  const unwrap = (value: unknown): unknown =>
    Array.isArray(value) && value.length === 1 && !isRedirected ? value[0] : value;
  return [...new Set([json, ...inside])].map(unwrap).filter(isPlainObject);
}

/** The objects in a reply that have a key, as records. The first is the likeliest. */
export async function recordsIn(
  server: Server,
  keyField: string,
  json: unknown,
  reply: HttpReply,
): Promise<ReadRecord[]> {
  const dialect = await server.dialect();
  return candidatesIn(json, reply).flatMap((item) => {
    try {
      const written = dialect.toRecord?.(item, server.notes) ?? item;
      if (keyFieldsIn(keyField).some((field) => isEmpty(getProperty(written, field)))) return [];
      const values = structuredClone(written);
      applyDeclaredTypes([values], { origin: reply.url, declared: server.origin.descriptor });
      return { values, written, reply, etag: etagInBody(written) ?? reply.headers.get('etag') ?? undefined };
    } catch {
      // An object that cannot be read as a record is some other part of the reply.
      return [];
    }
  });
}

/** Reads one record from the server, past any cache. */
export async function readRecord(
  server: Server,
  keyField: string,
  key: readonly FieldValue[],
): Promise<ReadRecord> {
  const url = await server.recordUrl(key);
  const { mediaType = 'application/json', wroteNothing } = await server.dialect();
  const reply = await sendRequest(url, {
    ...server.http,
    cache: 'no-store',
    headers: { accept: mediaType },
  }).catch((error: unknown) => Promise.reject(error instanceof HttpError ? withFaults(error) : error));
  const json = await jsonIn(reply, `GET ${url}`);
  if (wroteNothing?.(json)) throw goneError();
  const found = (await recordsIn(server, keyField, json, reply)).find(({ values }) => hasKey(values, key));
  if (found) return found;
  throw new DataboundError(
    'not-a-record',
    `GET ${url} did not give the record, which is needed in order to change it safely.`,
  );
}
