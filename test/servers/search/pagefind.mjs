import { close, createIndex } from 'pagefind';
import { escapeHtml, PAGES } from './site.mjs';

const SITES = {
  shop: PAGES.map(({ url, title, description, kind }) => ({
    url,
    content: `<html lang="en"><body data-pagefind-filter="kind:${kind}"><h1>${escapeHtml(title)}</h1><p>${escapeHtml(description)}</p></body></html>`,
  })),
  manual: [
    {
      url: '/manual',
      content: `<html lang="en"><body><h1>Manual</h1><p>A ribbon helps.</p><h2 id="lines">Lines</h2><p>Long ones.</p>
        <h2 id="tails">Tails</h2><p>Tie a ribbon on.</p><h2 id="ribbon">Ribbon<a href="#ribbon">¶</a></h2><p>Silk.</p></body></html>`,
    },
  ],
};

let building;

async function build() {
  const bundles = {};
  for (const [name, pages] of Object.entries(SITES)) {
    const { index } = await createIndex();
    for (const page of pages) await index.addHTMLFile(page);
    const { files } = await index.getFiles();
    bundles[name] = new Map(
      files.map(({ path, content }) => [`/${path.replaceAll('\\', '/')}`, Buffer.from(content)]),
    );
  }
  await close();
  return bundles;
}

/** A file of the bundle that the real Pagefind makes of a made-up site. */
export async function pagefindFile(path, site = 'shop') {
  return (await (building ??= build()))[site].get(path);
}
