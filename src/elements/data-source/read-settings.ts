import type { DeclarationsController } from '../../base/declarations.js';
import { DataRequestEvent } from '../../base/events.js';
import type { InlineData } from '../../base/inline-data.js';
import { DataboundError } from '../../core/errors.js';
import type { Fields } from '../../core/values.js';
import { fileSettingsOf } from '../../data/file-settings.js';
import { parseHeaders, requestPreparer } from '../../data/source/request-headers.js';
import type { Settings } from '../../data/source/settings.js';
import { fillUrl } from '../../data/url-template.js';
import type { DataSourceElement } from './data-source.js';

function updateMethodOf({ updateMethod }: DataSourceElement): Settings['updateMethod'] {
  const method = (updateMethod || 'patch').toUpperCase();
  if (method === 'PATCH' || method === 'PUT') return method;
  throw new DataboundError(
    'bad-update-method',
    `update-method="${updateMethod}" is not known. Use patch or put.`,
  );
}

const firstSeen = new WeakMap<InlineData, unknown>();

/** A promise stays after it is fulfilled. The store would take its value for other data, and fail a write that waits. */
function inlineDataOf({ inlineData }: DeclarationsController): unknown {
  if (!inlineData) return undefined;
  if (!firstSeen.has(inlineData)) firstSeen.set(inlineData, inlineData.data);
  return firstSeen.get(inlineData);
}

/** An element's attributes and children, as its store wants them. */
export function readSettings(
  host: DataSourceElement,
  declarations: DeclarationsController,
  params: Fields,
): Settings {
  const { src, given, pageUrl, followNext, timeout, maxBytes } = host;
  const isPaged = Boolean(host.dialect || pageUrl || followNext);
  const url = src ? fillUrl(src, params) : undefined;
  const headers = parseHeaders(host.headers);
  const addresses = [url ?? src, pageUrl].filter(Boolean);
  return {
    origin: {
      data: given?.data ?? (src || isPaged ? undefined : inlineDataOf(declarations)),
      given,
      url,
      member: host.member ?? '',
      ...fileSettingsOf(host),
      dialect: host.dialect?.toLowerCase(),
      pageUrl: pageUrl ?? '',
      totalField: host.totalField,
      followNext,
      params: pageUrl ? params : undefined,
      headers: JSON.stringify([...headers]),
      descriptor: declarations.descriptor(host.recordType),
    },
    hasSrc: Boolean(src),
    keyField: host.keyField || (isPaged ? 'id' : ''),
    batch: host.batch,
    writable: host.writable,
    updateMethod: updateMethodOf(host),
    versionField: host.versionField?.trim() ?? '',
    etag: host.etag,
    http: {
      timeout,
      maxBytes,
      // A request that was started early has none of the source's own headers.
      holder: isPaged || [...headers].length ? undefined : host,
      prepare: requestPreparer(headers, addresses, (request) =>
        host.dispatchEvent(new DataRequestEvent(request)),
      ),
    },
  };
}
