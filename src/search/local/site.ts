/**
 * Tests addresses against a host with an optional path, or a path alone. Subdomains are inside,
 * and a path ends at a slash: `/docs` does not hold `/docs-old`.
 */
export function siteTest(site: string): (url: string) => boolean {
  const base = globalThis.document?.baseURI ?? 'http://localhost/';
  const scope = URL.parse(site.startsWith('/') ? site : `http://${site.replace(/^https?:\/\//i, '')}`, base);
  if (!scope) return () => false;
  const folder = (address: URL): string => address.pathname.toLowerCase().replace(/\/?$/, '/');
  const scopeFolder = folder(scope);
  return (url) => {
    const address = url ? URL.parse(url, base) : null;
    if (!address || !folder(address).startsWith(scopeFolder)) return false;
    if (site.startsWith('/')) return true;
    return (
      `.${address.hostname}`.endsWith(`.${scope.hostname}`) && (!scope.port || scope.port === address.port)
    );
  };
}
