import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/project.mjs';
import { codeBlock, escape, examplesIn, inOrder, neighbours, read, textOf } from './html.mjs';

/** The folders of demo/, in order. One that is not named here comes last, under its own name. */
const TOPICS = {
  repeater: 'Repeater',
  datalist: 'Data list',
  grid: 'Grid',
  forms: 'Forms',
  controls: 'List controls',
  source: 'Data sources',
  search: 'Search',
  desk: 'All together',
};

/** The demos that introduce their topic. */
const FIRST = [
  'repeater/table',
  'datalist/gallery',
  'grid/basic',
  'grid/tools',
  'grid/existing-table',
  'controls/dropdown-list',
  'search/three-tags',
];

const topicTitle = (topic) => TOPICS[topic] ?? topic[0].toUpperCase() + topic.slice(1);

function readDemo(name) {
  const file = `demo/${name}.html`;
  const html = read(file);
  const [, title] = /<h1[^>]*>(.*?)<\/h1>/s.exec(html) ?? [];
  const [, lead] = /<p class="lead">(.*?)<\/p>/s.exec(html) ?? [];
  const source = examplesIn(html).join('\n\n');
  if (!title || !lead || !source)
    throw new Error(`${file} needs an <h1>, a <p class="lead">, and <!-- example --> … <!-- /example -->.`);
  const path = `examples/${name.replace('/', '-')}.html`;
  return { name, file, path, topic: name.split('/')[0], title: textOf(title), lead, source };
}

export function readDemos() {
  const names = readdirSync(join(root, 'demo'), { recursive: true })
    .flatMap((file) => /^(?!data\/)[^/]+\/[^/]+(?=\.html$)/.exec(file.replaceAll('\\', '/')) ?? [])
    .sort();
  return inOrder(inOrder(names, FIRST, String).map(readDemo), Object.keys(TOPICS), ({ topic }) => topic);
}

/** The lead's links are relative to the demo, and those that set a query act on its frame. */
function rebaseLinks({ lead, file, topic }) {
  return lead.replace(/href="(?!\w+:)([?#])?/g, (_, own) =>
    own ? `target="demo" href="../${file}${own}` : `href="../demo/${topic}/`,
  );
}

function demoPage(demo, demos) {
  const tabs = demos
    .filter(({ topic }) => topic === demo.topic)
    .map(
      (other) =>
        `<a href="../${other.path}"${other === demo ? ' aria-current="page"' : ''}>${escape(other.title)}</a>`,
    );
  const room = /<x-search-(box|dialog)/.test(demo.source) ? ' class="roomy"' : '';
  const body = `<p class="crumbs" data-search-ignore><a href="index.html">Examples</a> / <a href="index.html#${demo.topic}">${topicTitle(demo.topic)}</a></p>
<h1>${escape(demo.title)}</h1>
<p class="lead">${rebaseLinks(demo)}</p>
${tabs.length > 1 ? `<nav class="tabs" aria-label="${topicTitle(demo.topic)} examples">${tabs.join('')}</nav>` : ''}
<div class="split demo" data-search-ignore>
<div class="result"><p class="bar">Result <a href="../${demo.file}">Open by itself</a></p>
<iframe${room} name="demo" src="../${demo.file}" title="${escape(demo.title)}"></iframe></div>
<div class="source"><p class="bar">${demo.file}</p>${codeBlock(demo.source, 'html')}</div>
</div>
${neighbours(demos, demo)}`;
  return { path: demo.path, title: demo.title, description: textOf(demo.lead), layout: 'wide', body };
}

function galleryPage(demos) {
  const card = ({ path, title, lead }) =>
    `<li><h3><a href="../${path}">${escape(title)}</a></h3><p>${escape(textOf(lead).split(/(?<=\.) /)[0])}</p></li>`;
  const sections = [...new Set(demos.map(({ topic }) => topic))].map(
    (name) =>
      `<section class="topic"><h2 id="${name}">${topicTitle(name)}</h2><ul class="cards">${demos
        .filter(({ topic }) => topic === name)
        .map(card)
        .join('')}</ul></section>`,
  );
  const body = `<h1>Examples</h1><p class="lead">Each is one HTML file, and runs beside its own source.</p>${sections.join('\n')}`;
  return { path: 'examples/index.html', title: 'Examples', layout: 'gallery', body };
}

export const demoPages = (demos) => [galleryPage(demos), ...demos.map((demo) => demoPage(demo, demos))];

export const demoRecord = ({ path, title, lead }) => ({
  url: path,
  title: `Example: ${title}`,
  page: 'Examples',
  body: textOf(lead),
});
