import { DataboundError } from '../core/errors.js';
import { isObject } from '../core/values.js';
import { sendRequest, type HttpOptions, type HttpReply } from './http.js';
import { readFile } from './readers/read-file.js';
import type { DataFile, ReadOptions, ReadResult } from './readers/types.js';

export interface LoadOptions extends HttpOptions, Pick<ReadOptions, 'member' | 'fileType' | 'descriptor'> {}

export interface LoadedFile extends DataFile {
  headers: Headers;
}

const NO_CONTENT = 204;

function readReply(reply: HttpReply, name: string, options: LoadOptions): Promise<DataFile> | DataFile {
  if (reply.status === NO_CONTENT) return { list: () => ({ records: [] }) };
  return readFile(reply.bytes, { ...options, name, contentType: reply.headers.get('content-type') });
}

function nextLinkOf({ json }: DataFile, base: string, visited: Set<string>): string | undefined {
  const link = isObject(json) && (json['@odata.nextLink'] ?? json['@nextLink'] ?? json['odata.nextLink']);
  if (!link || typeof link !== 'string') return undefined;
  const { href, origin } = new URL(link, base);
  // The page's headers, which may hold a token, would go with the request.
  const fault =
    origin !== new URL(base).origin ? 'is on another origin' : visited.has(href) && 'was read already';
  if (fault)
    throw new DataboundError(
      'bad-next-link',
      `the next link of ${base} ${fault}: ${href}. Mend it on the server.`,
    );
  visited.add(href);
  return href;
}

/**
 * Fetches and parses a file. An OData server may send a list in parts, which are joined.
 * @param wanted With this many records, further parts are not fetched.
 */
export async function loadFile(url: string, options: LoadOptions, wanted = Infinity): Promise<LoadedFile> {
  let reply = await sendRequest(url, options);
  const { headers } = reply;
  const file = await readReply(reply, url, options);
  const records = isObject(file.json) && file.json.value;
  const visited = new Set([reply.url]);
  let part = file;
  while (Array.isArray(records) && records.length < wanted) {
    const next = nextLinkOf(part, reply.url, visited);
    if (!next) break;
    reply = await sendRequest(next, options);
    part = await readReply(reply, next, options);
    for (const record of part.list('value').records ?? []) records.push(record);
  }
  return { ...file, headers };
}

/** Fetches a file and reads its records. */
export async function loadRecords(url: string, options: LoadOptions): Promise<ReadResult> {
  return (await loadFile(url, options)).list(options.member);
}
