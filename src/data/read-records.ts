import type { ReadOptions, ReadResult, ReadWarning } from './readers/types.js';

/**
 * Reads JSON, JSON Lines, CSV, TSV or XML, whichever the content is. The readers load on first use.
 * XML needs a `DOMParser`, which Node lacks.
 */
export async function readRecords(
  content: ArrayBuffer | ArrayBufferView | Blob | string,
  options: ReadOptions = {},
): Promise<ReadResult & { warnings: ReadWarning[] }> {
  const { readFile } = await import('./readers/read-file.js');
  const warnings: ReadWarning[] = [];
  const warn = (code: string, message: string): void => {
    warnings.push({ code, message });
    options.warn?.(code, message);
  };
  const file = await readFile(content, { ...options, warn });
  return { ...file.list(options.member), warnings };
}
