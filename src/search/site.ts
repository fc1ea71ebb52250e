import { DataboundError } from '../core/errors.js';
import type { SearchSettings } from './types.js';

/** A host with its subdomains, and a folder on it. `path` is percent-encoded, with no closing slash. */
export interface Site {
  host: string;
  /** Empty for any port. */
  port: string;
  path: string;
}

function siteOfUrl(address: string, base?: string): Site | undefined {
  if (!URL.canParse(address, base)) return undefined;
  const { hostname, port, pathname } = new URL(address, base);
  return { host: hostname, port, path: pathname.replace(/\/+$/, '') };
}

/**
 * Reads `example.com/docs`, or `/docs` on the page's own host. What comes out has no space or quote,
 * so it is safe in any query language.
 */
export function parseSite(text: string): Site | undefined {
  const address = text.startsWith('/') ? (globalThis.location?.host ?? '') + text : text;
  const site = siteOfUrl(`https://${address.trim().replace(/^(https?:\/\/)?(\*?\.)?/i, '')}`);
  return site && /^[\w.-]+$/.test(site.host) ? site : undefined;
}

export function siteText({ host, port, path }: Site): string {
  return `${host}${port && `:${port}`}${path}`;
}

/** The `site` attribute. One that cannot be read is an error, since ignoring it would search everywhere. */
export function scopeOf({ site }: SearchSettings): Site | undefined {
  if (!site) return undefined;
  const scope = site.startsWith('/') ? siteOfUrl(site, globalThis.location?.href) : parseSite(site);
  if (scope) return scope;
  throw new DataboundError(
    'bad-attribute',
    `site="${site}" is not a host with an optional path. Write it as "example.com/docs".`,
  );
}

export function coversHost(outer: string, inner: string): boolean {
  return `.${inner}`.endsWith(`.${outer}`);
}

function coversPath(outer: string, inner: string): boolean {
  return `${inner}/`.toLowerCase().startsWith(`${outer}/`.toLowerCase());
}

/** The part that two sites share, if any. Where both name a port, the second one's holds. */
export function overlap(a: Site, b: Site): Site | undefined {
  const narrower = (part: keyof Site, covers: typeof coversHost): string | undefined =>
    covers(a[part], b[part]) ? b[part] : covers(b[part], a[part]) ? a[part] : undefined;
  const host = narrower('host', coversHost);
  const path = narrower('path', coversPath);
  return host === undefined || path === undefined ? undefined : { host, port: b.port || a.port, path };
}

export type AddressTest = (url: string) => boolean;

/** `undefined` for text that is no address. A relative one starts from the page. */
export function parseAddress(url: string, base = globalThis.document?.baseURI): URL | undefined {
  try {
    return url ? new URL(url, base) : undefined;
  } catch {
    return undefined;
  }
}

/** Tests addresses against a host with an optional port and path, or a path on the page's own host. */
export function siteTest(text: string): AddressTest {
  const site = parseSite(text);
  return (url) => {
    const address = parseAddress(url);
    if (!site || !address || (site.port && site.port !== address.port)) return false;
    const place = { host: address.hostname, port: address.port, path: address.pathname };
    // An address is inside a site when all of it is in the part that they share.
    const shared = overlap(place, site);
    return shared?.host === place.host && shared.path.length <= place.path.length;
  };
}

/** The same for the `site` attribute. Without one, every address passes. */
export function scopeTest(settings: SearchSettings): AddressTest {
  const scope = scopeOf(settings);
  return scope ? siteTest(siteText(scope)) : () => true;
}
