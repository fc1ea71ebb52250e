import { DataboundError } from '../../core/errors.js';
import { encodeUrlPart, toText } from '../../core/text.js';
import { isEmpty, isPlainObject, type Fields } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import { HttpError, sendRequest, textOf, type HttpReply } from '../http.js';
import { applyDeclaredTypes } from '../readers/json.js';
import { readFile } from '../readers/read-file.js';
import { fillUrl } from '../url-template.js';
import { valuesOfNew, type PendingChange } from './pending-changes.js';
import { collectionUrl, type Settings } from './settings.js';
import { patchOf } from './values.js';

const METHODS = { added: 'POST', modified: 'PATCH', deleted: 'DELETE' };

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Where servers put the reason for an error, the most telling first. */
const REASON_PATHS = ['error.message.value', 'error.message', 'detail', 'message', 'error', 'title'];
const LONGEST_REASON = 300;

function odataLiteral(value: unknown): string {
  const isQuoted = typeof value === 'string' && !GUID.test(value);
  return encodeUrlPart(isQuoted ? `'${value.replaceAll("'", "''")}'` : value);
}

/** The address of one record: `orders/7`, or `Orders(7)` for OData. */
export function recordUrl({ origin, keyField }: Settings, record: unknown): string {
  const key = keyField.split(',').map((field) => [field.trim(), getProperty(record, field.trim())] as const);
  const [missing] = key.find(([, value]) => isEmpty(value)) ?? [];
  if (missing !== undefined)
    throw new DataboundError(
      'missing-key',
      `the record has no "${missing}", so it has no address on the server. Check key-field.`,
    );
  const collection = collectionUrl(origin.url);
  const base = collection.replace(/\/$/, '');
  if (origin.dialect === 'odata')
    return `${base}(${key.map(([field, value]) => (key.length > 1 ? `${field}=` : '') + odataLiteral(value)).join()})`;
  // A server that ends one address with a slash wants it on all of them.
  return (
    base + key.map(([, value]) => fillUrl('/{key}', { key: value })).join('') + collection.slice(base.length)
  );
}

function reasonIn(reply: HttpReply): string {
  const text = textOf(reply).trim();
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    return text.startsWith('<') ? '' : text.split('\n')[0]!;
  }
  const reason = REASON_PATHS.map((path) => getProperty(body, path)).find(
    (value) => typeof value === 'string',
  );
  const details = getProperty(body, 'errors');
  // Each field's messages are sentences, which need no brackets around them.
  const faultsIn = (faults: unknown): string =>
    isPlainObject(faults)
      ? Object.entries(faults)
          .map(([name, messages]) => `${name}: ${toText(messages)}`)
          .join(' ')
      : toText(faults);
  return reason || details ? [reason, faultsIn(details)].filter(Boolean).join(' ') : faultsIn(body);
}

/** The object in the reply to a write. The write has been made, so a body that cannot be read is no failure. */
async function recordIn(
  reply: HttpReply,
  origin: string,
  declared?: TypeDescriptor,
): Promise<Fields | undefined> {
  try {
    const { json } = await readFile(reply.bytes, { name: origin, fileType: 'json' });
    if (!isPlainObject(json)) return undefined;
    applyDeclaredTypes([json], { origin, declared });
    return Object.fromEntries(Object.entries(json).filter(([name]) => !name.includes('@odata.')));
  } catch (error) {
    // A login page, which a server sends with 200 once a session has ended, means that nothing was saved.
    if (error instanceof DataboundError && error.code === 'html-instead-of-data') throw error;
    return undefined;
  }
}

async function sendWrite(
  method: string,
  url: string,
  body: Fields | undefined,
  http: Settings['http'],
): Promise<HttpReply> {
  try {
    return await sendRequest(url, {
      ...http,
      method,
      headers: { accept: 'application/json', ...(body && { 'content-type': 'application/json' }) },
      body: body && JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? String(value) : value)),
    });
  } catch (error) {
    const reason = error instanceof HttpError && reasonIn(error.reply).slice(0, LONGEST_REASON);
    throw reason ? new HttpError(`${error.message} The server said: ${reason}`, error.reply) : error;
  }
}

/**
 * Sends one change, and resolves to the object that the server answers with, if any.
 * @param patch The fields to send for an update. By default, those that the change has replaced.
 */
export async function sendChange(
  change: PendingChange,
  http: Settings['http'],
  patch?: Fields,
): Promise<Fields | undefined> {
  const { state, record, originals } = change;
  const { origin } = change.settings;
  const method = METHODS[state];
  const url = state === 'added' ? collectionUrl(origin.url) : change.url!;
  const body =
    state === 'added'
      ? valuesOfNew(change)
      : state === 'modified'
        ? (patch ?? patchOf(record, originals.keys()))
        : undefined;
  return recordIn(
    await sendWrite(method, url, body, http),
    `the reply to ${method} ${url}`,
    origin.descriptor,
  );
}
