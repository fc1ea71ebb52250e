// The documentation sites, which come from Debian's packages, and the queries for them.
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { close, createIndex } from 'pagefind';
import { onPath } from '../../scripts/lib/browsers.mjs';
import { run } from '../../scripts/lib/project.mjs';

/** Downloads and Pagefind's indexes are kept here between runs. */
const CACHE = join(tmpdir(), 'databound-site-search');

/** `content` is where a site's owner would point Pagefind. The local provider is told nothing. */
export const SITES = [
  { name: 'git', debianPackage: 'git-doc', path: 'git-doc', content: 'body' },
  { name: 'python', debianPackage: 'python3.11-doc', path: 'python3.11/html', content: '[role=main]' },
  { name: 'postgresql', debianPackage: 'postgresql-doc-15', path: 'postgresql-doc-15/html', content: 'body' },
];

/** The site's folder under `docs`, or else in a download of its package. `undefined` where there is no apt. */
export function folderOf({ debianPackage, path }, docs) {
  const unpacked = join(CACHE, debianPackage);
  const downloaded = join(unpacked, 'usr/share/doc', path);
  const found = [join(docs, path), downloaded].find((folder) => existsSync(join(folder, 'index.html')));
  if (found || !onPath('apt-get')) return found;
  mkdirSync(unpacked, { recursive: true });
  run('apt-get', ['download', debianPackage], { cwd: unpacked });
  const file = readdirSync(unpacked).find((name) => name.endsWith('.deb'));
  run('dpkg', ['--extract', join(unpacked, file), unpacked]);
  return downloaded;
}

export function pagesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.html') && lstatSync(join(folder, path)).isFile())
    .sort();
}

/** The folder of Pagefind's index. It leaves out the same navigation and ¶ signs as the local provider does. */
export async function pagefindFolder({ name, content }, folder) {
  const outputPath = join(CACHE, `pagefind-${name}`);
  if (existsSync(join(outputPath, 'pagefind-entry.json'))) return outputPath;
  const excludeSelectors = ['.headerlink', '.navheader', '.navfooter'];
  const { index } = await createIndex({ rootSelector: content, excludeSelectors, forceLanguage: 'en' });
  for (const path of pagesIn(folder)) {
    await index.addHTMLFile({ url: `/${path}`, content: readFileSync(join(folder, path), 'utf8') });
  }
  await index.writeFiles({ outputPath });
  await close();
  return outputPath;
}

/**
 * The queries and their pages are model-labelled, and were written before they were run. Those marked
 * `held-back` had no part in choosing the ranking's methods or weights. Once their results have guided a change, mark
 * them `tuning` and write new ones.
 */
export function readQueries() {
  const [, ...lines] = readFileSync(new URL('queries.tsv', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => {
    const [site, use, kind, query, pages] = line.split('\t');
    return { site, use, kind, query, pages: pages.split(' ').map((path) => `/${path}`) };
  });
}
