// The headers that say who is asking. Each goes only to the origin that it is meant for.
import { DataboundError } from '../../core/errors.js';
import { isPlainObject } from '../../core/values.js';
import type { OutgoingRequest } from '../http.js';
import { parseJson } from '../parse-json.js';

const originOf = (url: string): string | undefined =>
  URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).origin : undefined;

const meta = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

const input = (name: string): string | undefined =>
  document.querySelector<HTMLInputElement>(`input[name="${name}"]`)?.value;

function cookie(name: string): string | undefined {
  try {
    const pair = document.cookie.split('; ').find((entry) => entry.startsWith(`${name}=`));
    return pair && decodeURIComponent(pair.slice(name.length + 1));
  } catch {
    // A sandboxed frame may not read cookies, and a cookie that cannot be decoded is no token.
    return undefined;
  }
}

/** Each framework's header, with its token if the page has one. They are read anew, since a login replaces them. */
function csrfTokens(): [header: string, token: string | undefined][] {
  return [
    // Django
    ['X-CSRFToken', cookie('csrftoken') || input('csrfmiddlewaretoken')],
    // Rails and Laravel
    ['X-CSRF-Token', meta('csrf-token')],
    // Laravel and Spring Security
    ['X-XSRF-TOKEN', cookie('XSRF-TOKEN')],
    [meta('_csrf_header') || 'X-CSRF-TOKEN', meta('_csrf')],
    // ASP.NET Core
    ['RequestVerificationToken', input('__RequestVerificationToken')],
  ];
}

function addCsrfTokens({ url, method, headers }: OutgoingRequest): void {
  if (method === 'GET' || originOf(url) !== location.origin) return;
  for (const [name, token] of csrfTokens()) if (token && !headers.has(name)) headers.set(name, token);
}

/** Reads the `headers` attribute, or the object that a script gave in its place. */
export function parseHeaders(given: unknown): Headers {
  const value =
    typeof given === 'string' && given.trim() ? parseJson(given, 'the headers attribute') : given || {};
  const isValid =
    isPlainObject(value) && Object.values(value).every((entry) => /string|number/.test(typeof entry));
  try {
    if (isValid) return new Headers(value as Record<string, string>);
  } catch {
    // The browser's message would quote the value, which may be a secret.
  }
  throw new DataboundError(
    'bad-headers',
    `headers must be a JSON object of header names and texts, as in headers='{"X-Tenant": "north"}'.`,
  );
}

/**
 * Makes the step that each of a source's requests goes through.
 * @param addresses The source's own, to whose origins alone `own` goes.
 * @param offer Lets the page change the request, even its address, or cancel it.
 */
export function requestPreparer(
  own: Headers,
  addresses: readonly string[],
  offer: (request: OutgoingRequest) => boolean,
): (request: OutgoingRequest) => boolean {
  const isOwn = (url: string): boolean => addresses.some((address) => originOf(address) === originOf(url));
  return (request) => {
    if (isOwn(request.url)) for (const [name, value] of own) request.headers.set(name, value);
    if (!offer(request)) return false;
    // A listener may have put a plain object in their place.
    request.headers = new Headers(request.headers);
    if (!isOwn(request.url))
      for (const [name, value] of own) if (request.headers.get(name) === value) request.headers.delete(name);
    addCsrfTokens(request);
    return true;
  };
}
