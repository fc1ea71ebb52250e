import { DataboundError } from '../../core/errors.js';
import { encodeUrlPart, toText } from '../../core/text.js';
import { isEmpty, isPlainObject, type Fields } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import { HttpError, sendRequest, textOf, type HttpReply } from '../http.js';
import { readFile } from '../readers/read-file.js';
import { fillUrl } from '../url-template.js';
import { valuesOfNew, type PendingChange } from './pending-changes.js';
import { collectionUrl, type Settings } from './settings.js';
import { patchOf } from './values.js';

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
  return reason || details ? [reason, toText(details)].filter(Boolean).join(' ') : toText(body);
}

async function sendWrite(
  method: string,
  url: string,
  body: Fields | undefined,
  http: Settings['http'],
): Promise<Fields | undefined> {
  let reply: HttpReply;
  try {
    reply = await sendRequest(url, {
      ...http,
      method,
      headers: { accept: 'application/json', ...(body && { 'content-type': 'application/json' }) },
      body: body && JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? String(value) : value)),
    });
  } catch (error) {
    const reason = error instanceof HttpError && reasonIn(error.reply).slice(0, LONGEST_REASON);
    throw reason ? new HttpError(`${error.message} The server said: ${reason}`, error.reply) : error;
  }
  if (!/^\s*[{<]/.test(textOf(reply))) return undefined;
  // This also refuses a login page, which a server sends with 200 once a session has ended.
  const { json } = await readFile(reply.bytes, { name: `the reply to ${method} ${url}` });
  if (!isPlainObject(json)) return undefined;
  return Object.fromEntries(Object.entries(json).filter(([name]) => !name.startsWith('@odata.')));
}

/**
 * Sends one change, and resolves to the object that the server answers with, if any.
 * @param patch The fields to send for an update. By default, those that the change has replaced.
 */
export function sendChange(
  change: PendingChange,
  http: Settings['http'],
  patch?: Fields,
): Promise<Fields | undefined> {
  const { state, record, url, originals, settings } = change;
  if (state === 'deleted') return sendWrite('DELETE', url!, undefined, http);
  if (state === 'modified') return sendWrite('PATCH', url!, patch ?? patchOf(record, originals.keys()), http);
  return sendWrite('POST', collectionUrl(settings.origin.url), valuesOfNew(change), http);
}
