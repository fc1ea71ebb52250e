import type { ReadOptions, ReadResult } from './readers/types.js';

/**
 * Reads JSON, JSON Lines, CSV, TSV or XML, whichever the content is. The readers load on first use.
 * XML needs a `DOMParser`, which Node lacks.
 */
export async function readRecords(
  content: ArrayBuffer | ArrayBufferView | Blob | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { readFile } = await import('./readers/read-file.js');
  return (await readFile(content, options)).list(options.member);
}
