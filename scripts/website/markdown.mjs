import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Marked, Renderer } from 'marked';
import { root } from '../lib/project.mjs';
import { codeBlock, escape, read, textOf } from './html.mjs';

/** As GitHub makes them, so that a link to a heading works in both places. */
const slug = (text) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** Where a link in a Markdown file leads on the site. Nothing, for a file that only the repository has. */
function siteAddress(href, file) {
  if (/^(#|\w+:)/.test(href)) return href;
  const [path, hash = ''] = href.split(/(?=#)/);
  const target = posix.join(posix.dirname(file), path).replace(/\/$/, '');
  if (target === 'README.md' || target === 'docs') return `index.html${hash}`;
  if (target === 'demo') return '../examples/index.html';
  if (/^docs\/.*\.md$/.test(target)) return `${posix.basename(target, '.md')}.html${hash}`;
  if (/^demo\/data\/.*\./.test(target)) return `../${target}`;
  if (/^demo\/.*\/.*\.html$/.test(target))
    return `../examples/${target.slice('demo/'.length).replace('/', '-')}`;
  return existsSync(join(root, target)) ? undefined : href;
}

function liveBlock(source, { name, title, code }) {
  const room = /<x-search-(dialog|box[^>]*\ssuggest)/.test(code) ? ' class="roomy"' : '';
  return `<div class="split stacked">${source}<div class="result">
<p class="bar" data-search-ignore>Result <a href="../playground/index.html?example=${name}">Edit in the playground</a></p>
<iframe${room} src="live/${name}.html" title="${escape(title)}" loading="lazy"></iframe></div></div>`;
}

/** A Markdown file as HTML, with its headings and the `html` blocks that can run. */
export function renderMarkdown(file, name) {
  const headings = [];
  const examples = [];
  const renderer = {
    heading({ tokens, depth }) {
      const html = this.parser.parseInline(tokens);
      const text = textOf(html);
      const repeats = headings.filter((other) => slug(other.text) === slug(text)).length;
      const id = slug(text) + (repeats ? `-${repeats}` : '');
      headings.push({ depth, id, text });
      const content = depth > 1 && !html.includes('<a ') ? `<a href="#${id}">${html}</a>` : html;
      return `<h${depth} id="${id}">${content}</h${depth}>\n`;
    },
    code({ text: code, lang = '' }) {
      const source = `<div class="source">${codeBlock(code, lang.split(' ')[0])}</div>`;
      if (lang !== 'html') return source;
      const number = examples.length + 1;
      examples.push({ name: `${name}-${number}`, title: `Example ${number}: ${headings.at(-1).text}`, code });
      return liveBlock(source, examples.at(-1));
    },
    link({ href, tokens }) {
      const [address, html] = [siteAddress(href, file), this.parser.parseInline(tokens)];
      return address ? `<a href="${escape(address)}">${html}</a>` : html;
    },
    image({ href, text }) {
      return `<img src="${escape(posix.basename(href))}" alt="${escape(text)}">`;
    },
    table(token) {
      // Short names stay on one line, and sentences keep a readable width.
      const table = Renderer.prototype.table
        .call(this, token)
        .replace(/<th[^>]*><\/th>/g, '<td></td>')
        .replace(/<code(?=>[^< ]{1,30}<)/g, '<code class="whole"')
        .replace(/<td(?=>.{70,}<\/td>)/g, '<td class="long"');
      return `<div class="table" tabindex="0">${table}</div>`;
    },
  };
  const html = new Marked({ renderer }).parse(read(file));
  return { html, headings, examples };
}
