import { DataboundError } from '../../core/errors.js';
import { encodeUrlPart } from '../../core/text.js';
import type { Fields } from '../../core/values.js';
import { HttpError, textOf, type HttpOptions, type HttpReply } from '../../data/http.js';
import { parseJson } from '../../data/parse-json.js';
import type { SearchSettings } from '../types.js';
import { shorten, valueAt } from './hits.js';

/** Where the services put the reason for an error, the most telling first. */
const REASON_PATHS = [
  'error.root_cause.0.reason',
  'error.reason',
  'error.message.value',
  'error.message',
  'error.detail',
  'error.code',
  'errors.0.message',
  'error',
  'message',
  'detail',
];

/** No provider has a default address, so none can send visitors' queries where the author did not say. */
export function requireSrc({ src }: SearchSettings, type: string, example: string): string {
  if (src) return src;
  throw new DataboundError(
    'missing-src',
    `type="${type}" needs the service's address, as in src="${example}".`,
  );
}

/** Adds to the path of an address, unless it already ends so. */
export function withPath(address: string, ending: string): string {
  return address.replace(/^[^?#]*/, (path) => {
    const bare = path.replace(/\/+$/, '');
    return bare.toLowerCase().endsWith(ending) ? bare : bare + ending;
  });
}

/** Adds query parameters. Those that the author wrote in the address stay, and come before `defaults`. */
export function withParameters(address: string, parameters: Fields, defaults: Fields = {}): string {
  const [, path, query = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(address)!;
  const all = { ...defaults, ...Object.fromEntries(new URLSearchParams(query)) };
  for (const [name, value] of Object.entries(parameters)) all[name] = value ?? all[name];
  const pairs = Object.entries(all).flatMap(([name, value]) =>
    value === undefined ? [] : `${encodeUrlPart(name)}=${encodeUrlPart(value)}`,
  );
  return `${path}?${pairs.join('&')}`;
}

function reasonIn(body: string): string {
  try {
    const json = JSON.parse(body) as Fields;
    const reply = { error: json['odata.error'], ...json };
    const reasons = REASON_PATHS.map((path) => valueAt(reply, path));
    return reasons.find((reason) => typeof reason === 'string') ?? body;
  } catch {
    // A SOAP fault, a proxy's error page, or plain text.
    return /<(?:faultstring|title)\b[^>]*>([^<]+)/i.exec(body)?.[1] ?? body.replace(/<[^<>]*>/g, ' ');
  }
}

/** Sends a search, which is safe to retry. An error quotes what the service said. */
export async function ask(settings: SearchSettings, url: string, options: HttpOptions): Promise<HttpReply> {
  try {
    return await settings.send(url, { ...options, isRead: true });
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    const reason = shorten(reasonIn(textOf(error.reply)).replace(/\s+/g, ' ').trim());
    throw reason ? new HttpError(`${error.message} The service said: "${reason}"`, error.reply) : error;
  }
}

export function jsonOf(reply: HttpReply): unknown {
  return parseJson(textOf(reply), `the reply from ${reply.url}`);
}

/** A success that is not the service's answer, such as a sign-in page, must not read as "no results". */
export function badReply(reply: HttpReply, expected: string): DataboundError {
  const start = shorten(textOf(reply).replace(/\s+/g, ' '), 200);
  return new DataboundError(
    'bad-reply',
    `the reply from ${reply.url} has no ${expected}. Check src and type. The service said: "${start}"`,
  );
}
