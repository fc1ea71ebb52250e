import { startSite } from '../support/real-page.mjs';
import { gallery, RECORDS } from './gallery.js';

export const GALLERY = gallery('/records.json');
export const MODULE = '<script type="module" src="/dist/databound.js"></script>';

const TYPES = {
  js: 'text/javascript',
  css: 'text/css',
  json: 'application/json',
  html: 'text/html; charset=utf-8',
};
const files = new Map();

export function publish(path, body, headers = {}) {
  files.set(path, { body, headers: { 'content-type': TYPES[path.split('.').at(-1)], ...headers } });
  return path;
}

publish('/records.json', JSON.stringify(RECORDS));
publish('/page.css', 'body { font-family: serif }');

const site = await startSite({
  handle: ({ url }, response) =>
    files.has(url) && response.writeHead(200, files.get(url).headers).end(files.get(url).body),
});

/** Opens a page. Its `gallery` global is that module. */
export async function open(body, { html = 'lang="en"', headers, before } = {}) {
  const markup = `<!doctype html><html ${html}><link rel="stylesheet" href="/page.css"><body>${body}`;
  const opened = await site.open(publish(`/page-${files.size}.html`, markup, headers), { before });
  await opened.page.evaluate(async () => void (window.gallery = await import('/test/any-page/gallery.js')));
  return opened;
}

/** What the gallery shows at first, and after it is used. */
export function tour(page, selector = 'body') {
  return page.$eval(selector, async (element) => {
    const root = element.shadowRoot ?? element;
    return { fresh: await gallery.outline(root), used: await gallery.use(root) };
  });
}
