import { DataboundError } from '../../core/errors.js';
import { trustedHtml } from '../../core/trusted-html.js';
import type { Fields } from '../../core/values.js';
import { textOf } from '../../data/http.js';
import type { SearchReply, SearchSettings } from '../types.js';
import { localeOf } from './culture.js';
import { ask, badReply, withPath } from './request.js';
import { NO_RESULTS, type ServiceRequest } from './run-search.js';
import { sharepointHit } from './sharepoint-hit.js';

/** These are answers, despite their names. */
const NOTHING_FOUND = ['ERROR_NO_RESULTS_FOUND', 'ERROR_ALL_NOISE', 'ERROR_NO_QUERY'];

/** XML cannot carry control characters or half a surrogate pair, even escaped. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

function parseXml(text: string): Document {
  return new DOMParser().parseFromString(trustedHtml(text), 'text/xml');
}

function elementsIn(parent: Document | Element, name: string): Element[] {
  return [...parent.getElementsByTagNameNS('*', name)];
}

function textIn(parent: Document | Element, name: string): string | undefined {
  return elementsIn(parent, name)[0]?.textContent;
}

/** The packet travels as a string inside the envelope, so the query is escaped twice. */
function envelope(queryText: string, { start, pageSize }: ServiceRequest, settings: SearchSettings): string {
  const locale = localeOf(settings)?.maximize();
  const language = locale?.region ? ` language="${locale.language}-${locale.region}"` : '';
  const packet =
    '<QueryPacket xmlns="urn:Microsoft.Search.Query"><Query>' +
    '<SupportedFormats><Format>urn:Microsoft.Search.Response.Document.Document</Format></SupportedFormats>' +
    `<Context><QueryText${language} type="STRING">${escapeXml(queryText)}</QueryText></Context>` +
    `<Range><StartAt>${start + 1}</StartAt><Count>${pageSize}</Count></Range>` +
    '</Query></QueryPacket>';
  return (
    '<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>' +
    `<Query xmlns="urn:Microsoft.Search"><queryXml>${escapeXml(packet)}</queryXml></Query>` +
    '</s:Body></s:Envelope>'
  );
}

function recordOf(result: Element): Fields {
  const properties = elementsIn(result, 'Property').map((property) => [
    textIn(property, 'Name'),
    textIn(property, 'Value'),
  ]);
  const standard = [
    ['Title', textIn(result, 'Title')],
    ['Path', textIn(result, 'LinkUrl')],
    ['Description', textIn(result, 'Description')],
    ['Date', textIn(result, 'Date')],
  ];
  return Object.fromEntries([...standard, ...properties].filter(([, value]) => value !== undefined));
}

export async function searchBySoap(
  src: string,
  queryText: string,
  request: ServiceRequest,
  settings: SearchSettings,
): Promise<SearchReply> {
  const reply = await ask(settings, withPath(src, '/_vti_bin/search.asmx'), {
    method: 'POST',
    headers: { 'content-type': 'text/xml; charset=utf-8', soapaction: '"urn:Microsoft.Search/Query"' },
    body: envelope(queryText, request, settings),
    signal: request.signal,
  });
  const packetText = textIn(parseXml(textOf(reply)), 'QueryResult');
  const packet = packetText ? parseXml(packetText) : undefined;
  const status = packet && textIn(packet, 'Status');
  if (!packet || !status) throw badReply(reply, '<QueryResult> with a <Status>');
  if (NOTHING_FOUND.includes(status)) return NO_RESULTS;
  if (status !== 'SUCCESS') {
    const reason = textIn(packet, 'DebugErrorMessage');
    throw new DataboundError(
      'service-error',
      `${reply.url} answered with ${status}.${reason ? ` The service said: "${reason}"` : ''}`,
    );
  }
  return {
    results: elementsIn(packet, 'Document').map((result) => sharepointHit(recordOf(result), settings)),
    total: Number(textIn(packet, 'TotalAvailable') ?? 0),
  };
}
