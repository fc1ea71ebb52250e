import { DataboundError } from '../../core/errors.js';
import type { SearchSettings } from '../types.js';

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

/** Reads `example.com/docs`. What comes out has no space or quote, so it is safe in any query language. */
export function parseSite(text: string): Site | undefined {
  const site = siteOfUrl(`https://${text.trim().replace(/^(https?:\/\/)?(\*?\.)?/i, '')}`);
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
