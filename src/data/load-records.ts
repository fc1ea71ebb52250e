import { isObject } from '../core/values.js';
import { hideAnnotations } from './annotations.js';
import { ACCEPT_DATA, sendRequest, type HttpOptions, type HttpReply } from './http.js';
import { checkNextLink, nextLinkOf, ODATA_NEXT_LINKS } from './next-link.js';
import { readPlainJson } from './plain-json.js';
import type { DataFile, ReadOptions, ReadResult } from './readers/types.js';

export interface LoadOptions extends HttpOptions, ReadOptions {}

export interface LoadedFile extends DataFile {
  reply: HttpReply;
  headers: Headers;
  /** The address of the page that follows: `null` if the reply says that there is none. */
  next?: string | null;
}

const NO_CONTENT = 204;

/** One address may serve both a page and its data, as in Rails, and give the page unless it is told otherwise. */
async function fetchData(url: string, options: LoadOptions): Promise<HttpReply> {
  const reply = await sendRequest(url, options);
  const isPage = reply.headers.get('content-type')?.startsWith('text/html');
  const hasOtherForms = /(^|,)\s*accept\s*(,|$)/i.test(reply.headers.get('vary') ?? '');
  if (!isPage || !hasOtherForms || options.headers) return reply;
  return sendRequest(url, { ...options, headers: { accept: ACCEPT_DATA } });
}

const loadReaders = (): Promise<typeof import('./readers/read-file.js')> => import('./readers/read-file.js');

async function readReply(url: string, reply: HttpReply, options: LoadOptions): Promise<DataFile> {
  const { status, headers, bytes } = reply;
  if (status === NO_CONTENT) return { list: () => ({ records: [] }) };
  const plain = readPlainJson(bytes, options);
  if (plain) return plain;
  const { readFile } = await loadReaders();
  return readFile(bytes, { ...options, name: url, contentType: headers.get('content-type') });
}

async function loadPart(url: string, options: LoadOptions): Promise<LoadedFile> {
  // Only a file that is named as JSON is likely to do without the readers. Otherwise they load beside it.
  if (options.member || !/\.json([?#]|$)/i.test(url)) loadReaders().catch(() => {});
  const reply = await fetchData(url, options);
  const file = await readReply(url, reply, options);
  return {
    ...file,
    list: (member) => hideAnnotations(file.list(member)),
    reply,
    headers: reply.headers,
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
