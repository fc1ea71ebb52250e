// A write can say which version of a record it was made to, so that the server refuses an outdated one.
import { DataboundError } from '../../core/errors.js';
import { exactText, toText } from '../../core/text.js';
import { isObject, type Fields } from '../../core/values.js';
import { getProperty, MISSING, readField } from '../../descriptors/read.js';
import { isAnnotation } from '../annotations.js';
import type { Settings } from './settings.js';
import { takeOver } from './values.js';

/** A record as it was when the change to it was made. */
export interface SeenVersion {
  /** The value of `version-field`. */
  version?: unknown;
  usesEtag: boolean;
  etag?: string;
  /** A list has no ETag for each record, so until one is known, the values tell whether the record changed. */
  values?: Fields;
}

/** A record as its server has it now. */
export interface ServerRecord {
  /** With their declared types. */
  values: Fields;
  etag?: string;
}

export class ConflictError extends DataboundError {
  /** @param present Unset if the record could not be read again. */
  constructor(
    readonly present: ServerRecord | undefined,
    cause?: unknown,
  ) {
    super(
      'conflict',
      `someone else has changed the record since it was loaded. ${present ? 'Check its new values, and try again to overrule them.' : 'Load it again.'}`,
      { cause },
    );
  }
}

/** The ETags that came in headers. An entry that is `undefined` says that the record's own is outdated. */
const etags = new WeakMap<object, string | undefined>();

export function etagInBody(record: unknown): string | undefined {
  const etag = isObject(record) && (record['@odata.etag'] ?? record['@etag']);
  return typeof etag === 'string' ? etag : undefined;
}

function usesEtag({ etag, origin }: Settings, record: unknown): boolean {
  return etag || (origin.dialect === 'odata' && etagInBody(record) !== undefined);
}

export function guardsVersion(settings: Settings, record: unknown): boolean {
  return (
    settings.writable && isObject(record) && (Boolean(settings.versionField) || usesEtag(settings, record))
  );
}

/** Returns nothing if writes of this record carry no version. */
export function seenVersionOf(settings: Settings, record: unknown): SeenVersion | undefined {
  if (!guardsVersion(settings, record) || !isObject(record)) return undefined;
  const seen: SeenVersion = { usesEtag: usesEtag(settings, record) };
  if (settings.versionField) seen.version = getProperty(record, settings.versionField);
  if (seen.usesEtag) seen.etag = etags.has(record) ? etags.get(record) : etagInBody(record);
  if (seen.usesEtag && !seen.etag)
    seen.values = Object.fromEntries(Object.entries(record).map(([name, value]) => [name, exactText(value)]));
  return seen;
}

/** Whether the server's record is no longer the one that was seen. */
export function hasChangedSince(seen: SeenVersion, present: ServerRecord, versionField: string): boolean {
  const version = versionField ? readField(present.values, versionField) : MISSING;
  if (version !== MISSING && toText(version) !== toText(seen.version)) return true;
  if (seen.etag) return present.etag !== undefined && present.etag !== seen.etag;
  return Object.entries(seen.values ?? {}).some(
    ([name, value]) =>
      !isAnnotation(name) && Object.hasOwn(present.values, name) && exactText(present.values[name]) !== value,
  );
}

/** Brings a record up to what its server has. It gains no annotation but OData's version. */
export function catchUp(record: unknown, { values, etag }: ServerRecord, { origin }: Settings): void {
  if (!isObject(record)) return;
  const isTaken = (name: string): boolean =>
    !isAnnotation(name) ||
    Object.hasOwn(record, name) ||
    (origin.dialect === 'odata' && name.endsWith('etag') && name.startsWith('@'));
  takeOver(record, Object.fromEntries(Object.entries(values).filter(([name]) => isTaken(name))));
  etags.set(record, etag);
}
