import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { root } from '../lib/project.mjs';
import { demoPages, demoRecord, readDemos } from './demos.mjs';
import { docPages, docRecords, readDocs } from './docs.mjs';
import { read } from './html.mjs';
import { frontPage, livePage, wrap } from './shell.mjs';

const TOOLS = [
  { name: 'playground', title: 'Playground', layout: 'wide' },
  { name: 'inspector', title: 'Inspector', layout: 'wide' },
  { name: 'search', title: 'Search', layout: 'search' },
];

/** What the site's pages need of the manifest. */
function listElements() {
  const plain = (text) => text.replaceAll('`', '');
  return JSON.parse(read('dist/custom-elements.json'))
    .modules.flatMap(({ declarations }) => declarations)
    .map(({ tagName, description, members, events = [] }) => ({
      tag: tagName,
      summary: plain(description.split(/(?<=\.) /)[0]),
      events: events.map(({ name }) => name),
      descriptions: Object.fromEntries(members.map((member) => [member.name, plain(member.description)])),
    }))
    .sort((a, b) => (a.tag < b.tag ? -1 : 1));
}

/** For the search dialog. Its addresses are relative, so that the site works in any folder of any host. */
function sitemapOf(pages) {
  const built = new Date().toISOString();
  const entries = pages.map(({ path }) => `<url><loc>../${path}</loc><lastmod>${built}</lastmod></url>`);
  return `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</urlset>\n`;
}

function bundleHighlighter(folder) {
  const lib = { entry: 'website/assets/highlight.js', formats: ['es'], fileName: () => 'highlight.js' };
  const outDir = join(folder, 'website/assets');
  const rolldownOptions = { output: { minify: true } };
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    build: { lib, outDir, emptyOutDir: false, rolldownOptions },
  });
}

/** Writes the site into a folder, from dist/ as it was last built. Returns what it found and made. */
export async function buildSite(folder) {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const copy = (from, to = from) =>
    cpSync(join(root, from), join(folder, to), {
      recursive: true,
      filter: (path) => path !== join(root, 'dist/lib'),
    });

  const docs = readDocs();
  const demos = readDemos();
  const tools = TOOLS.map((tool) => ({
    ...tool,
    path: `${tool.name}/index.html`,
    body: read(`website/pages/${tool.name}.html`),
  }));
  const pages = [...docPages(docs), ...demoPages(demos), ...tools];
  const presets = readdirSync(join(root, 'website/presets')).map((file) => ({
    name: `preset-${file.replace('.html', '')}`,
    title: 'Playground example',
    code: read(`website/presets/${file}`).trim(),
  }));
  const examples = [...docs.flatMap((doc) => doc.examples), ...presets];
  const records = [...docs.flatMap(docRecords), ...demos.map(demoRecord)];

  rmSync(folder, { recursive: true, force: true });
  for (const path of ['dist', 'demo', 'docs/grid.png', 'website/assets']) copy(path);
  copy('demo/data', 'docs/live');
  write('index.html', frontPage());
  for (const page of pages) write(page.path, wrap(page));
  for (const { name, title, code } of examples) write(`docs/live/${name}.html`, livePage(title, code));
  write('docs/live/blank.html', livePage('Result', ''));
  write('inspector/elements.json', JSON.stringify(listElements()));
  write('search/pages.xml', sitemapOf(pages.filter((page) => !tools.includes(page))));
  write(
    'search/records.json',
    JSON.stringify(records.map((record) => ({ ...record, url: `../${record.url}` }))),
  );
  await bundleHighlighter(folder);
  return { pages: ['index.html', ...pages.map(({ path }) => path)], docs, demos, examples };
}
