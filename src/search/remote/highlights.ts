import { trustedHtml } from '../../core/trusted-html.js';
import { memoize } from '../../core/values.js';
import type { TextRange } from '../types.js';
import type { TermNode } from './tree.js';

/** Private-use characters that bracket a match. They need no escaping, so the text around them stays plain. */
export const MARK_START = '\uE000';
export const MARK_END = '\uE001';

export interface MarkedText {
  text: string;
  /** Absent when the service marked nothing. */
  ranges?: TextRange[];
}

/** Takes the marks out of a text. Bing's format has more of them, up to U+E019, which mean nothing here. */
export function fromMarks(marked: string): MarkedText {
  const ranges: TextRange[] = [];
  let text = '';
  let start: number | undefined;
  for (const part of marked.split(/([\uE000-\uE019])/)) {
    if (part === MARK_START) {
      start ??= text.length;
    } else if (part === MARK_END) {
      if (start !== undefined && start < text.length) ranges.push([start, text.length]);
      start = undefined;
    } else if (!/^[\uE002-\uE019]$/.test(part)) {
      text += part;
    }
  }
  return ranges.length ? { text, ranges } : { text };
}

// The parser knows all two thousand names, and is never given anything but one entity.
const decodeEntity = memoize(
  (entity) => new DOMParser().parseFromString(trustedHtml(`<p>${entity}`), 'text/html').body.textContent,
);

function decodeEntities(html: string): string {
  return html.replace(/&#?\w+;/g, decodeEntity);
}

/** Reads escaped text in which tags with a name that `tagName` matches bracket the hits. Other tags stay text. */
export function fromHtml(html: string, tagName: RegExp): MarkedText {
  const marked = html.replace(/<(\/?)([a-z][\w-]*)(?:\s[^<>]*)?>/gi, (tag, slash: string, name: string) =>
    tagName.test(name) ? (slash ? MARK_END : MARK_START) : tag,
  );
  return fromMarks(decodeEntities(marked));
}

/** A letter of a script that puts spaces between its words. */
const LETTER = String.raw`(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}])[\p{L}\p{N}\p{M}]`;
const WORD_EDGE = `(?:(?<!${LETTER})|(?!${LETTER}))`;

/** Finds the terms as they were typed, for text that the service left unmarked. */
export function termFinder(terms: readonly TermNode[]): (text: string) => TextRange[] {
  const patterns = terms
    .toSorted((a, b) => b.text.length - a.text.length)
    .map(({ kind, text }) => {
      const literal = text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&').replaceAll(' ', '\\s+');
      return kind === 'prefix' ? `${literal}(?:${LETTER})*` : literal;
    });
  const anyTerm = new RegExp(`${WORD_EDGE}(?:${patterns.join('|')})${WORD_EDGE}`, 'giu');
  return (text) =>
    Array.from(text.matchAll(anyTerm), (match) => [match.index, match.index + match[0].length]);
}
