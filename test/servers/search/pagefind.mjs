import { close, createIndex } from 'pagefind';
import { escapeHtml, PAGES } from './site.mjs';

let building;

async function build() {
  const { index } = await createIndex();
  for (const { url, title, description, kind } of PAGES) {
    const content = `<html lang="en"><body data-pagefind-filter="kind:${kind}"><h1>${escapeHtml(title)}</h1><p>${escapeHtml(description)}</p></body></html>`;
    await index.addHTMLFile({ url, content });
  }
  const { files } = await index.getFiles();
  await close();
  return new Map(files.map(({ path, content }) => [`/${path.replaceAll('\\', '/')}`, Buffer.from(content)]));
}

/** A file of the bundle that the real Pagefind makes of the made-up site. */
export async function pagefindFile(path) {
  return (await (building ??= build())).get(path);
}
