import { isObject } from '../core/values.js';
import { hideAnnotations } from './annotations.js';
import { sendRequest, type HttpOptions, type HttpReply } from './http.js';
import { checkNextLink, nextLinkOf, ODATA_NEXT_LINKS } from './next-link.js';
import { readFile } from './readers/read-file.js';
import type { DataFile, ReadOptions, ReadResult } from './readers/types.js';

export interface LoadOptions extends HttpOptions, ReadOptions {}

export interface LoadedFile extends DataFile {
  reply: HttpReply;
  headers: Headers;
  /** The address of the page that follows: `null` if the reply says that there is none. */
  next?: string | null;
}

const NO_CONTENT = 204;

/** Asks for JSON and takes any data. Rails answers a list that ends in a full wildcard with HTML. */
export const ACCEPT_DATA = 'application/json, text/*;q=0.5, application/*;q=0.5';

/** One address may serve both a page and its data, as in Rails, and give the page unless it is told otherwise. */
async function fetchData(url: string, options: LoadOptions): Promise<HttpReply> {
  const reply = await sendRequest(url, options);
  const isPage = reply.headers.get('content-type')?.startsWith('text/html');
  const hasOtherForms = /(^|,)\s*accept\s*(,|$)/i.test(reply.headers.get('vary') ?? '');
  if (!isPage || !hasOtherForms || options.headers) return reply;
  return sendRequest(url, { ...options, headers: { accept: ACCEPT_DATA } });
}

async function loadPart(url: string, options: LoadOptions): Promise<LoadedFile> {
  const reply = await fetchData(url, options);
  const { status, headers, bytes } = reply;
  const file: DataFile =
    status === NO_CONTENT
      ? { list: () => ({ records: [] }) }
      : await readFile(bytes, { ...options, name: url, contentType: headers.get('content-type') });
  return {
    ...file,
    list: (member) => hideAnnotations(file.list(member)),
    reply,
    headers,
    next: nextLinkOf(file.json, reply),
  };
}

const hasODataLink = ({ json }: DataFile): boolean =>
  isObject(json) && ODATA_NEXT_LINKS.some((name) => json[name]);

/**
 * Fetches and parses a file. An OData server may send a list in parts, which are joined.
 * @param wanted With this many records, further parts are not fetched.
 */
export async function loadFile(url: string, options: LoadOptions, wanted = Infinity): Promise<LoadedFile> {
  const file = await loadPart(url, options);
  const records = isObject(file.json) && file.json.value;
  const visited = [file.reply.url];
  let part = file;
  while (Array.isArray(records) && records.length < wanted && part.next && hasODataLink(part)) {
    checkNextLink(part.next, part.reply.url, visited);
    visited.push(part.next);
    part = await loadPart(part.next, options);
    for (const record of part.list('value').records ?? []) records.push(record);
  }
  return { ...file, next: part.next };
}

/** Fetches a file that is taken for a whole list, and warns if the server says that it is not. */
export async function loadWholeFile(url: string, options: LoadOptions): Promise<LoadedFile> {
  const file = await loadFile(url, options);
  const hasList = isObject(file.json) && Object.values(file.json).some(isObject);
  if (file.next && (hasList || file.json === undefined))
    options.warn?.(
      'more-pages',
      `${url} is only the first page of its records. Use an <x-data-source> with dialect, page-url or follow-next.`,
    );
  return file;
}

/** Fetches a file and reads its records. */
export async function loadRecords(url: string, options: LoadOptions): Promise<ReadResult> {
  return (await loadWholeFile(url, options)).list(options.member);
}
