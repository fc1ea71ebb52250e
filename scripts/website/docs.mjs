import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/project.mjs';
import { escape, inOrder, neighbours, textOf } from './html.mjs';
import { renderMarkdown } from './markdown.mjs';

/** The order of reading. A page that is not named here goes under "More". */
const CHAPTERS = {
  Start: ['index', 'guide', 'recipes', 'loading'],
  Basics: ['templates', 'data', 'files', 'servers', 'fields', 'descriptors'],
  Elements: ['lists', 'query', 'grid', 'forms', 'editing', 'list-controls'],
  Search: ['search', 'search-local', 'search-providers'],
  Guides: ['styling', 'languages', 'frameworks', 'security', 'performance', 'web-forms', 'architecture'],
  More: ['reference', 'compatibility'],
};

export function readDocs() {
  const files = readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md'));
  const sources = [
    ['index', 'README.md'],
    ...files.map((file) => [file.slice(0, -'.md'.length), `docs/${file}`]),
  ];
  const docs = sources.map(([name, file]) => {
    const rendered = renderMarkdown(file, name);
    return {
      ...rendered,
      name,
      file,
      path: `docs/${name}.html`,
      title: name === 'index' ? 'Getting started' : rendered.headings[0].text,
      chapter: Object.keys(CHAPTERS).find((chapter) => CHAPTERS[chapter].includes(name)) ?? 'More',
    };
  });
  return inOrder(docs, Object.values(CHAPTERS).flat(), ({ name }) => name);
}

function menu(docs, current) {
  const link = (doc) =>
    `<li><a href="${doc.name}.html"${doc === current ? ' aria-current="page"' : ''}>${escape(doc.title)}</a></li>`;
  const chapters = [...new Set(docs.map(({ chapter }) => chapter))].map(
    (name) =>
      `<p>${name}</p><ul>${docs
        .filter(({ chapter }) => chapter === name)
        .map(link)
        .join('')}</ul>`,
  );
  return `<nav class="menu" aria-label="Docs"><details open><summary>All pages</summary>${chapters.join('')}</details></nav>`;
}

function contents({ headings }) {
  const links = headings
    .filter(({ depth }) => depth === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${escape(text)}</a></li>`);
  return links.length
    ? `<nav class="contents" aria-label="On this page"><p>On this page</p><ul>${links.join('')}</ul></nav>`
    : '';
}

export function docPages(docs) {
  return docs.map((doc) => ({
    path: doc.path,
    title: doc.title,
    description: textOf(/<p>.*?<\/p>/s.exec(doc.html)?.[0] ?? ''),
    layout: 'docs',
    body: `${menu(docs, doc)}<article class="prose ${doc.name}-page">${doc.html}${neighbours(docs, doc)}</article>${contents(doc)}`,
  }));
}

/** A search record for each section, so that a hit leads to its heading. */
export function docRecords({ html, headings, path, title }) {
  const sections = html
    .replace(/<p class="bar".*?<\/p>|<pre.*?<\/pre>/gs, '')
    .split(/<h\d id=.*?<\/h\d>/s)
    .slice(1);
  return headings.map(({ depth, id, text }, index) => ({
    url: depth === 1 ? path : `${path}#${id}`,
    title: depth === 1 ? title : `${title}: ${text}`,
    page: title,
    body: textOf(sections[index]),
  }));
}
