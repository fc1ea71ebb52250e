import { sendRequest } from '../../../src/data/http.ts';
import { searcher } from './searcher.js';

export const page = (title, body = 'kite', head = '') =>
  `<!doctype html><html lang="en"><title>${title}</title>${head}<body>${body}`;

/** A site on the test server. In its files, `~/` stands for its own address. */
export function madeUpSite() {
  const folder = `${location.origin}/made-up-site/${crypto.randomUUID()}/`;
  const site = {
    folder,
    requests: [],
    mostAtOnce: 0,
    async publish(files) {
      const entries = Object.entries(files).map(([path, file]) => [
        path,
        typeof file === 'string' ? { body: file } : file,
      ]);
      await fetch(folder, {
        method: 'PUT',
        body: JSON.stringify(Object.fromEntries(entries)).replaceAll('~/', folder),
      });
      return site;
    },
    /** A new backend, as on the next page view. `held` has a promise to wait for, by path. */
    visit({ sitemap = 'sitemap.xml', held = {}, attributes, ...settings } = {}) {
      let open = 0;
      site.requests = [];
      const send = async (url, options) => {
        site.requests.push(url.replace(folder, ''));
        if (!url.startsWith(folder)) throw new Error(`${url} is outside the test's site.`);
        await held[url.replace(folder, '')];
        site.mostAtOnce = Math.max(site.mostAtOnce, ++open);
        return sendRequest(url, options).finally(() => open--);
      };
      return searcher([], { attributes: { sitemap: folder + sitemap, ...attributes }, send, ...settings });
    },
  };
  return site;
}

export function urlset(paths, modified = {}) {
  const entry = (path) =>
    `<url><loc>\n ~/${path} </loc>${modified[path] ? `<lastmod>${modified[path]}</lastmod>` : ''}</url>`;
  return `\ufeff\n<?xml version="1.0"?><urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${paths.map(entry).join('')}</urlset>`;
}

export const siteOf = (pages) =>
  madeUpSite().publish({ 'sitemap.xml': urlset(Object.keys(pages)), ...pages });
