import { DataboundError } from '../../core/errors.js';
import { mergeDescriptors } from '../../descriptors/merge.js';
import { decode } from './decode.js';
import { detectFileType } from './detect.js';
import { readJson } from './json.js';
import type { DataFile, ReadOptions } from './types.js';

async function toBytes(content: unknown): Promise<Uint8Array> {
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  if (content instanceof Blob) return new Uint8Array(await content.arrayBuffer());
  throw new DataboundError('not-text', 'there is no file to read. Give its bytes, its text or a Blob.');
}

/** Takes off what other tools leave around and in a file. Lines keep their numbers. */
function unwrap(text: string): string {
  // Tools that each add a byte-order mark leave several, DOS tools end with Ctrl+Z, and databases pad with NUL.
  const start = /^\ufeff*/.exec(text)![0].length;
  const bare = text.slice(start, text.endsWith('\x1a') ? -1 : undefined).replaceAll('\0', '');
  // Text that was copied from Markdown.
  return /^(\s*)```\w* *([\r\n][^]*)```\s*$/.exec(bare)?.slice(1).join('') ?? bare;
}

/** Decodes a file, and parses it with the reader for its format. */
export async function readFile(content: unknown, options: ReadOptions): Promise<DataFile> {
  const blob: Partial<File> = content instanceof Blob ? content : {};
  const name = options.name ?? blob.name;
  const contentType = options.contentType ?? blob.type ?? '';
  const origin = name || 'the file';
  const { descriptor, encoding, warn } = options;
  const context = { origin, warn, declared: descriptor && mergeDescriptors(descriptor) };
  const text = unwrap(
    typeof content === 'string'
      ? content
      : decode(await toBytes(content), { contentType, encoding }, context),
  );

  const type = detectFileType(text, { ...options, name, contentType }, origin);
  if (type === 'json' || type === 'jsonl') return readJson(text, type === 'jsonl', context);
  if (type === 'xml') return (await import('./xml.js')).readXml(text, context);
  return (await import('./csv.js')).readCsv(text, options, context);
}
