import { DataboundError } from '../core/errors.js';
import { isPlainObject } from '../core/values.js';
import { getProperty } from '../descriptors/read.js';
import type { HttpReply } from './http.js';

/** The names of OData's link in versions 4, 4.01 and 3. */
export const ODATA_NEXT_LINKS = ['@odata.nextLink', '@nextLink', 'odata.nextLink'];

/** Where Django, Laravel, JSON:API and HAL put theirs. */
const OTHER_NEXT_LINKS = ['next', 'next_page_url', 'links.next', 'links.next.href', '_links.next.href'];

/** A field named `next` may also hold a page's number, a token or a record's own data. */
const ADDRESS = /^(https?:\/\/|\/)|\?/;

/** An address, and its parameters up to the comma that is outside of quotes. */
const LINK = /<([^>]*)>((?:"[^"]*"|[^,"])*)/g;

function nextInHeader(header: string): string | undefined {
  for (const [, address, parameters] of header.matchAll(LINK)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^\s;]+))/i.exec(parameters!) ?? [];
    if ((quoted ?? bare)?.toLowerCase().split(/\s+/).includes('next')) return address;
  }
  return undefined;
}

function nextInBody(json: unknown): string | null | undefined {
  if (!isPlainObject(json)) return undefined;
  const odata = ODATA_NEXT_LINKS.map((name) => json[name]).find((link) => link && typeof link === 'string');
  const others = OTHER_NEXT_LINKS.map((path) => getProperty(json, path));
  const link = odata ?? others.find((other) => typeof other === 'string' && ADDRESS.test(other));
  return (link as string | undefined) ?? (others.includes(null) ? null : undefined);
}

/** The address of the page after this reply: `null` if it says that there is none, and unset if it says nothing. */
export function nextLinkOf(json: unknown, { headers, url }: HttpReply): string | null | undefined {
  const link = nextInHeader(headers.get('link') ?? '') ?? nextInBody(json);
  if (!link) return link === null ? null : undefined;
  return URL.canParse(link, url) ? new URL(link, url).href : undefined;
}

/** Refuses a link that leads in a circle, or that would take the page's headers, and any token in them, elsewhere. */
export function checkNextLink(link: string, from: string, visited: readonly string[]): void {
  const fault =
    new URL(link).origin !== new URL(from).origin
      ? 'is on another origin'
      : visited.includes(link) && 'was read already';
  if (fault)
    throw new DataboundError(
      'bad-next-link',
      `the next link of ${from} ${fault}: ${link}. Mend it on the server.`,
    );
}
