import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseFragment } from 'parse5';
import { highlight } from '../../website/assets/highlight.js';
import { root } from '../lib/project.mjs';

export const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');

export const escape = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** What a reader sees of some HTML. */
export function textOf(html) {
  const collect = (node) =>
    node.value ??
    (node.childNodes ?? []).map(collect).join('') + (/^(t[dh]|li|p)$/.test(node.tagName) ? ' ' : '');
  return collect(parseFragment(html)).replace(/\s+/g, ' ').trim();
}

/** The parts of a page between `<!-- example -->` and `<!-- /example -->`, without their common indent. */
export function examplesIn(html) {
  return [...html.matchAll(/<!-- example -->\n(.*?)\s*<!-- \/example -->/gs)].map(([, code]) => {
    const indent = Math.min(...code.match(/^ *(?=\S)/gm).map(({ length }) => length));
    return code.replace(new RegExp(`^ {0,${indent}}`, 'gm'), '');
  });
}

/** Coloured code. Each line is a box of its own, so that a long one can wrap below its indent. */
export function codeBlock(code, language) {
  const open = [];
  const lines = highlight(code, language)
    .split(/(?<=\n)/)
    .map((line) => {
      // A colour may run over several lines.
      const reopened = open.join('');
      for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
        if (tag === '</span>') open.pop();
        else open.push(tag);
      }
      const indent = line.replace(/<[^>]*>/g, '').search(/[^ ]|$/);
      return `<span class="line"${indent ? ` style="--indent:${indent}ch"` : ''}>${reopened}${line}${'</span>'.repeat(open.length + 1)}`;
    });
  return `<pre tabindex="0"><code>${lines.join('')}</code></pre>`;
}

/** Links to the pages before and after one. */
export function neighbours(pages, page) {
  const link = (other, rel, label) =>
    other ? `<a rel="${rel}" href="../${other.path}"><small>${label}</small> ${escape(other.title)}</a>` : '';
  const index = pages.indexOf(page);
  return `<nav class="neighbours" aria-label="Previous and next">${link(pages[index - 1], 'prev', 'Previous')}${link(pages[index + 1], 'next', 'Next')}</nav>`;
}

/** Sorts by place in `order`. What it does not name comes last. */
export function inOrder(items, order, nameOf) {
  const place = (item) => (order.includes(nameOf(item)) ? order.indexOf(nameOf(item)) : order.length);
  return items.toSorted((a, b) => place(a) - place(b));
}
