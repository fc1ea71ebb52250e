import { overlap, parseSite, scopeOf, siteText } from '../remote/site.js';
import type { SearchSettings } from '../types.js';

export type AddressTest = (url: string) => boolean;

/** `undefined` for text that is no address. A relative one starts from the page. */
export function parseAddress(url: string, base = globalThis.document?.baseURI): URL | undefined {
  return url && URL.canParse(url, base) ? new URL(url, base) : undefined;
}

/** Tests addresses against a host with an optional port and path, or a path on the page's own host. */
export function siteTest(text: string): AddressTest {
  const site = parseSite(text.startsWith('/') ? (globalThis.location?.host ?? '') + text : text);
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
