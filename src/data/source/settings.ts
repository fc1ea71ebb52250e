import type { Fields } from '../../core/values.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import type { HttpOptions } from '../http.js';

/** Where a source's records come from. When any of it changes, they are loaded again. */
export interface Origin {
  /** Records that the page gave. They win over `url`. */
  data?: unknown;
  /** Differs each time that the page gives data, since the same object may have changed. */
  given?: object;
  /** `src` with its parameters filled in. */
  url?: string;
  member: string;
  fileType: string;
  dialect: string;
  pageUrl: string;
  totalField: string;
  /** The values for `pageUrl`. */
  params?: Fields;
  descriptor?: TypeDescriptor;
}

export interface Settings {
  origin: Origin;
  /** `url` is missing also while a parameter has no value. */
  hasSrc: boolean;
  keyField: string;
  batch: boolean;
  writable: boolean;
  http: Pick<HttpOptions, 'timeout' | 'maxBytes' | 'cache' | 'prepare'>;
}

/** The address to which new records go: `src` without its query. */
export function collectionUrl(url: string | undefined): string {
  return url?.split(/[?#]/)[0] ?? '';
}
