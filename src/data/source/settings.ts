import type { Fields } from '../../core/values.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import type { FileSettings } from '../file-settings.js';
import type { HttpOptions } from '../http.js';

/** Where a source's records come from. When any of it changes, they are loaded again. */
export interface Origin extends FileSettings {
  /** Records that the page gave. They win over `url`. */
  data?: unknown;
  /** Differs each time that the page gives data, since the same object may have changed. */
  given?: object;
  /** `src` with its parameters filled in. */
  url?: string;
  member: string;
  dialect: string;
  pageUrl: string;
  totalField: string;
  followNext: boolean;
  /** The values for `pageUrl`. */
  params?: Fields;
  /** The `headers` attribute as text. Another token may be shown other records. */
  headers?: string;
  descriptor?: TypeDescriptor;
}

export interface Settings {
  origin: Origin;
  /** `url` is missing also while a parameter has no value. */
  hasSrc: boolean;
  keyField: string;
  batch: boolean;
  writable: boolean;
  updateMethod: 'PATCH' | 'PUT';
  versionField: string;
  etag: boolean;
  http: Pick<HttpOptions, 'timeout' | 'maxBytes' | 'cache' | 'prepare' | 'holder'>;
}

export function isPagedByServer({ data, dialect, pageUrl, followNext }: Origin): boolean {
  return data === undefined && Boolean(dialect || pageUrl || followNext);
}

/**
 * Equal for two origins that have the same records, however often they are loaded. The query is part
 * of it: in `/lines?order=1` and `/lines?order=2`, one key may stand for two records.
 */
export function listIdOf({ data, url, pageUrl, params, member }: Origin): unknown {
  return data ?? JSON.stringify([url, pageUrl, params, member]);
}
