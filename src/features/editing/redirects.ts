// A browser follows most redirects of a write with a GET, and hides which kind it met. A page's own `fetch` may
// well be answered by a redirect once it is saved, so only a reply that speaks against the write counts as a failure.
import { DataboundError } from '../../core/errors.js';
import { toDate } from '../../core/iso-dates.js';
import { toText } from '../../core/text.js';
import { isEmpty, isObject, type Fields } from '../../core/values.js';
import { getProperty, MISSING, readPath } from '../../descriptors/read.js';
import type { KeyReader } from '../../descriptors/records.js';

/** The write that a page was to make. */
export interface PageWrite {
  action: string;
  key: unknown;
  keyOf: KeyReader;
  values: Fields;
  oldValues: Fields;
}

const CREATED = 201;
const LOGIN_PATH = /\b((log|sign)[-_]?(in|on)|sessions?\/new|authorize|sso)(\.\w+)?\/?$/i;
const LIST_NAMES = ['data', 'items', 'results', 'records', 'value', 'content'];

/** A page that sets a password has two such inputs, or says that it wants a new one. */
function asksForPassword(html: string): boolean {
  const inputs = html.match(/<input\b[^<>]*\btype=["']?password[^<>]*>/gi) ?? [];
  return inputs.length === 1 && !inputs[0].includes('new-password');
}

function isLogin({ url, headers }: Response, body: string): boolean {
  const { pathname } = new URL(url);
  if (pathname === location.pathname) return false;
  return (
    LOGIN_PATH.test(pathname) || (/html/.test(headers.get('content-type') ?? '') && asksForPassword(body))
  );
}

function parse(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

/** A server may tidy what it stores. */
function isAlike(stored: unknown, sent: unknown): boolean {
  const [one, other] = [stored, sent].map((value) => toText(value).trim().toLowerCase());
  return one === other || Number(one) === Number(other) || Boolean(toDate(stored) && toDate(sent));
}

/** Whether the data is a list without the new record, or has the edited one as it was. */
function lacksWrite(json: unknown, { action, key, keyOf, values, oldValues }: PageWrite): boolean {
  const list = [json, ...LIST_NAMES.map((name) => getProperty(json, name))].find(Array.isArray);
  if (action === 'insert') {
    const sent = Object.entries(values).filter(([, value]) => !isEmpty(value));
    const isNew = (record: unknown): boolean =>
      sent.every(
        ([path, value]) => readPath(record, path) === MISSING || isAlike(readPath(record, path), value),
      );
    return Boolean(list) && ![...list!, ...(isEmpty(getProperty(json, 'id')) ? [] : [json])].some(isNew);
  }
  const candidates: unknown[] = [json, getProperty(json, 'data'), ...(list ?? [])];
  const record = candidates.find((one) => isObject(one) && toText(keyOf(one)) === toText(key));
  const changed = Object.keys(oldValues).filter((path) => toText(values[path]) !== toText(oldValues[path]));
  const isAsItWas = (path: string): boolean =>
    readPath(record, path) !== MISSING && toText(readPath(record, path)) === toText(oldValues[path]);
  return record !== undefined && changed.length > 0 && changed.every(isAsItWas);
}

/** Throws if a redirect has led to a login, or to data that does not have the write. */
export function checkRedirect(response: Response, body: string, write: PageWrite): void {
  if (response.status === CREATED) return;
  const advice = isLogin(response, body)
    ? 'which asks for a login. Log in again, and then try again.'
    : lacksWrite(parse(body), write) &&
      'which does not have the change. Send it to the address that takes the write.';
  if (advice)
    throw new DataboundError('redirected-write', `the request was redirected to ${response.url}, ${advice}`);
}
