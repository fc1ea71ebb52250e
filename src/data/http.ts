import { DataboundError, messageOf, type FieldFaults } from '../core/errors.js';
import { DEFAULT_MAX_BYTES, DEFAULT_TIMEOUT_SECONDS } from '../core/limits.js';
import {
  dropStartedRequest,
  STARTED_REQUEST,
  type RequestHolder,
  type StartedRequest,
} from './started-request.js';

/** A request that the page may still change, as the `data-request` event offers it. */
export interface OutgoingRequest {
  url: string;
  method: string;
  headers: Headers;
  body?: string;
  credentials?: RequestCredentials;
}

export interface HttpOptions {
  method?: string;
  headers?: HeadersInit;
  body?: string;
  signal?: AbortSignal;
  /** In seconds, for the whole exchange with its retries. */
  timeout?: number | null;
  maxBytes?: number | null;
  cache?: RequestCache;
  /** Whether sending it twice is harmless. The default is true for GET; a search by POST sets it. */
  isRead?: boolean;
  /** Sees the request before it is sent. Returning false cancels it. */
  prepare?(request: OutgoingRequest): boolean;
  /** The element that asks. A request may have been prepared and sent for it already. */
  holder?: RequestHolder;
}

export interface HttpReply {
  url: string;
  status: number;
  headers: Headers;
  bytes: Uint8Array;
  /** `url` is not the address that was asked for. */
  isRedirected?: boolean;
}

/** The server answered with an error. `reply` has its body, which often says why. */
export class HttpError extends DataboundError {
  constructor(
    message: string,
    readonly reply: HttpReply,
    fields?: FieldFaults,
  ) {
    super('http-error', message, { fields });
  }
}

/** Asks for JSON and takes any data. Rails answers a list that ends in a full wildcard with HTML. */
export const ACCEPT_DATA = 'application/json, text/*;q=0.5, application/*;q=0.5';

const MAX_RETRIES = 2;
const FIRST_BACKOFF_MS = 250;

export function textOf(reply: HttpReply): string {
  return new TextDecoder().decode(reply.bytes);
}

function retryDelay(response: Response, attempt: number): number {
  const asked = response.headers.get('retry-after') ?? '';
  const delay = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  return Number.isNaN(delay) ? FIRST_BACKOFF_MS * 2 ** attempt : Math.max(delay, 0);
}

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

/** A `Blob` would do this too, but by way of another process, which delays the first row. */
function joined(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

async function readBody(response: Response, maxBytes: number): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  const declared = Number(response.headers.get('content-length'));
  while (Math.max(size, declared) <= maxBytes) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return joined(chunks, size);
    chunks.push(chunk);
    size += chunk.length;
  }
  void reader?.cancel();
  throw new DataboundError(
    'too-large',
    `${response.url} passes the limit of ${maxBytes} bytes. Raise max-bytes, or page on the server.`,
  );
}

const isGet = ({ method = 'GET' }: HttpOptions): boolean => method === 'GET';

/** The request that was started for an element, if it is for this address. It is given only once. */
function takeStartedRequest(holder: RequestHolder, url: string | undefined): StartedRequest | undefined {
  const started = holder[STARTED_REQUEST];
  if (!started || started.url !== url) {
    dropStartedRequest(holder);
    return undefined;
  }
  holder[STARTED_REQUEST] = undefined;
  return started;
}

/**
 * The one way that this package talks to a server. It rejects with a `DataboundError`, or with the
 * signal's reason if the caller aborted. Reads are retried on 429 and 503; writes never are.
 */
export async function sendRequest(url: string, options: HttpOptions = {}): Promise<HttpReply> {
  const started = options.holder && takeStartedRequest(options.holder, isGet(options) ? url : undefined);
  const request: OutgoingRequest = started?.request ?? {
    url,
    method: options.method ?? 'GET',
    headers: new Headers(options.headers),
    body: options.body,
  };
  const isCancelled = started ? !started.response : options.prepare?.(request) === false;
  if (isCancelled) {
    throw new DataboundError(
      'request-cancelled',
      `a data-request listener cancelled ${request.method} ${url}.`,
    );
  }
  const subject = `${request.method} ${url}`;
  const isRead = options.isRead ?? request.method === 'GET';
  const seconds = options.timeout || DEFAULT_TIMEOUT_SECONDS;
  const deadline = Date.now() + seconds * 1000;
  const timeout = AbortSignal.timeout(Math.ceil(seconds * 1000));
  const signal = options.signal ? AbortSignal.any([options.signal, timeout]) : timeout;
  signal.addEventListener('abort', () => started?.controller.abort());

  try {
    signal.throwIfAborted();
    for (let attempt = 0; ; attempt++) {
      const underWay = attempt === 0 ? started?.response : undefined;
      const response = await (underWay ?? fetch(request.url, { ...request, signal, cache: options.cache }));
      const { status, statusText, headers } = response;
      const reply = {
        url: response.url,
        status,
        headers,
        isRedirected: response.redirected,
        bytes: await readBody(response, options.maxBytes || DEFAULT_MAX_BYTES),
      };
      if (response.ok) return reply;
      const delay = retryDelay(response, attempt);
      const isWorthRetrying =
        isRead &&
        (status === 429 || status === 503) &&
        attempt < MAX_RETRIES &&
        Date.now() + delay < deadline;
      if (!isWorthRetrying)
        throw new HttpError(`${subject} was answered with ${`${status} ${statusText}`.trim()}.`, reply);
      await pause(delay, signal);
    }
  } catch (cause) {
    options.signal?.throwIfAborted();
    if (cause instanceof DataboundError) throw cause;
    if (timeout.aborted)
      throw new DataboundError(
        'timeout',
        `${subject} passed the limit of ${seconds} s. Try again, or raise timeout.`,
      );
    const mend =
      globalThis.location?.protocol === 'file:'
        ? 'A page opened from a file cannot fetch: serve it, or put the data inline.'
        : 'Check the address, the connection and CORS.';
    throw new DataboundError('network-error', `${subject} failed: ${messageOf(cause)}. ${mend}`, { cause });
  }
}
