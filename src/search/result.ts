import { fragmentOf, h } from '../core/dom.js';
import { RichText } from '../core/rich-text.js';
import { toText } from '../core/text.js';
import { isSafeUrl } from '../template/safety.js';
import { MOST_SECTIONS } from './limits.js';
import type { SearchHit, SearchResult, SearchSection, SectionHit, TextRange } from './types.js';

export interface ResultOptions {
  highlights: boolean;
  sections?: boolean;
}

/** Ranges may come from a page's own backend, so they may overlap, be out of order or pass the end. */
function markedText(text: string, ranges: readonly TextRange[] = []): RichText {
  /** Plain and marked pieces by turns. */
  const pieces: string[] = [];
  let at = 0;
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const [start, end] = [Math.max(from, at), Math.min(to, text.length)];
    if (!(start < end)) continue;
    pieces.push(text.slice(at, start), text.slice(start, end));
    at = end;
  }
  pieces.push(text.slice(at));
  const build = (): Node =>
    fragmentOf(...pieces.map((piece, index) => (index % 2 ? h('mark', {}, piece) : piece)));
  return new RichText(text, build, JSON.stringify(pieces));
}

function toSection(hit: SectionHit, { highlights }: ResultOptions): SearchSection {
  const [url, title, description] = [toText(hit.url), toText(hit.title), toText(hit.description)];
  return {
    url: isSafeUrl(url) ? url : '',
    title,
    marked: {
      title: markedText(title, highlights ? hit.titleRanges : []),
      description: markedText(description, highlights ? hit.descriptionRanges : []),
    },
  };
}

/** A backend's hit as templates see it, safe to show whatever the backend gave. */
export function toResult(hit: SearchHit, options: ResultOptions): SearchResult {
  const { url, title, marked } = toSection(hit, options);
  const result = { url, title, description: marked.description.text, marked, record: hit.record };
  if (!options.sections) return result;
  const sections = (hit.sections ?? []).map((section) => toSection(section, options));
  return { ...result, sections: sections.filter((section) => section.url).slice(0, MOST_SECTIONS) };
}
