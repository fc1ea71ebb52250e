import { DataboundError } from '../core/errors.js';
import { toRecords } from '../descriptors/records.js';
import type { TypeDescriptor } from '../descriptors/types.js';
import type { SelectResult } from './data-source.js';
import { sendRequest, textOf, type HttpOptions } from './http.js';
import { parseJson } from './parse-json.js';

export interface LoadOptions extends HttpOptions {
  member?: string | null;
  fileType?: string | null;
  /** What `record-type` and `<x-field>` declare, which overrides what a reader would infer. */
  descriptor?: TypeDescriptor;
}

const HTML_PAGE = /^\s*<(!doctype html|html)/i;

/** Fetches a file and reads its records. */
export async function loadRecords(url: string, options: LoadOptions): Promise<SelectResult> {
  const text = textOf(await sendRequest(url, options));
  if (HTML_PAGE.test(text)) {
    throw new DataboundError(
      'html-instead-of-data',
      `${url} is an HTML page, not data. Check the address, and whether it needs a login.`,
    );
  }
  return { records: toRecords(parseJson(text, url), options.member) };
}
