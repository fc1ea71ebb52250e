/** `undefined` for text that is no address. A relative one starts from the page. */
export function parseAddress(
  url: string,
  base = globalThis.document?.baseURI ?? 'http://localhost/',
): URL | undefined {
  return url && URL.canParse(url, base) ? new URL(url, base) : undefined;
}

/**
 * Tests addresses against a host with an optional path, or a path alone. Subdomains are inside,
 * and a path ends at a slash: `/docs` does not hold `/docs-old`.
 */
export function siteTest(site: string): (url: string) => boolean {
  const scope = parseAddress(site.startsWith('/') ? site : `http://${site.replace(/^https?:\/\//i, '')}`);
  if (!scope) return () => false;
  const folder = (address: URL): string => address.pathname.toLowerCase().replace(/\/?$/, '/');
  const scopeFolder = folder(scope);
  return (url) => {
    const address = parseAddress(url);
    if (!address || !folder(address).startsWith(scopeFolder)) return false;
    if (site.startsWith('/')) return true;
    return (
      `.${address.hostname}`.endsWith(`.${scope.hostname}`) && (!scope.port || scope.port === address.port)
    );
  };
}
