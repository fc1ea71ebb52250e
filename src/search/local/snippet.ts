import type { SearchHit, TextRange } from '../types.js';
import type { Column, Corpus } from './corpus.js';
import { positionsOf, type Pattern } from './pattern.js';
import { locateWords, UNSPACED } from './words.js';

const PASSAGE_WORDS = 30;
/** In scripts where each character is indexed as a word. */
const PASSAGE_CHARACTERS = 80;
/** Bounds a snippet of text that is not prose, such as encoded data or a long rule of dashes. */
const LONGEST_SNIPPET = 400;
const SHORTEST_PROSE = 5;
const SENTENCE_END = /[.!?]["'”’)]*\s|[。！？]/;

/** A match, counted in words. `term` tells which term of the query it is. */
interface Occurrence {
  start: number;
  end: number;
  term: readonly Pattern[];
}

interface Passage {
  column: Column;
  occurrences: Occurrence[];
  /** The words from the first match of the passage to the end of its last. */
  start: number;
  end: number;
  length: number;
  score: number;
}

interface Marked {
  text: string;
  ranges: TextRange[];
}

function occurrencesIn(
  column: Column,
  document: number,
  terms: readonly Pattern[][],
  corpus: Corpus,
): Occurrence[] {
  const applies = ({ columns }: Pattern): boolean => columns === corpus.searched || columns.includes(column);
  return terms
    .flatMap((term) =>
      term.filter(applies).flatMap((pattern) =>
        positionsOf(pattern, column.wordIds[document]!).map((start) => ({
          start,
          end: start + pattern.slots.length,
          term,
        })),
      ),
    )
    .sort((a, b) => a.start - b.start);
}

/** The window of a field that has the most, and the rarest, of the query's terms. */
function bestPassage(column: Column, document: number, terms: readonly Pattern[][], corpus: Corpus): Passage {
  const occurrences = occurrencesIn(column, document, terms, corpus);
  const sample = column.wordIds[document]![occurrences[0]?.start ?? 0] ?? -1;
  const length = UNSPACED.test(corpus.vocabulary.words[sample]?.text ?? '')
    ? PASSAGE_CHARACTERS
    : PASSAGE_WORDS;
  let best = { start: 0, end: 0, score: 0 };
  occurrences.forEach(({ start, end, term }, first) => {
    const found = new Set([term]);
    for (let at = first + 1; at < occurrences.length && occurrences[at]!.end <= start + length; at++) {
      found.add(occurrences[at]!.term);
      end = Math.max(end, occurrences[at]!.end);
    }
    const score = terms.reduce((sum, other) => sum + (found.has(other) ? other.at(-1)!.rarity : 0), 0);
    if (score > best.score) best = { start, end, score };
  });
  return { column, occurrences, length, ...best };
}

/** The character ranges of the first words of a text. */
function wordRanges(text: string, count: number): TextRange[] {
  const ranges: TextRange[] = [];
  for (const { index, 0: word } of locateWords(text))
    if (ranges.push([index, index + word.length]) >= count) break;
  return ranges;
}

/** Marks the matches between two characters of a text. Matches that touch become one range. */
function mark(
  text: string,
  words: TextRange[],
  occurrences: Occurrence[],
  from = 0,
  to = text.length,
): Marked {
  const lead = from > 0 ? '… ' : '';
  const shift = lead.length - from;
  const ranges: TextRange[] = [];
  for (const occurrence of occurrences) {
    const start = Math.max(words[occurrence.start]?.[0] ?? to, from) + shift;
    const end = Math.min(words[occurrence.end - 1]?.[1] ?? to, to) + shift;
    const previous = ranges.at(-1);
    if (start >= end) continue;
    if (previous && start <= previous[1])
      ranges[ranges.length - 1] = [previous[0], Math.max(previous[1], end)];
    else ranges.push([start, end]);
  }
  return { text: (lead + text.slice(from, to) + (to < text.length ? ' …' : '')).toWellFormed(), ranges };
}

/** Cuts the passage out, from the start of its sentence if that is near. */
function excerpt(
  { column, occurrences, start, end, length }: Passage,
  document: number,
  record: unknown,
): Marked {
  const text = column.textOf(record).replace(/\s+/g, ' ').trim();
  const words = wordRanges(text, Math.max(end, start + length) + 1);
  const wordCount = Math.min(column.wordIds[document]!.length, words.length);
  const earliest = Math.max(0, Math.min(start, end - length));
  const startsSentence = (at: number): boolean =>
    !at || SENTENCE_END.test(text.slice(words[at - 1]?.[1], words[at]?.[0]));
  let first = start;
  while (first > earliest && !startsSentence(first)) first--;
  if (!startsSentence(first)) first = Math.ceil((earliest + start) / 2);
  first = Math.max(0, Math.min(first, wordCount - length));
  const last = Math.max(end, first + length);
  let from = first ? words[first]![0] : 0;
  const matchEnd = words[start]?.[1] ?? 0;
  if (matchEnd - from > LONGEST_SNIPPET) from = words[start]![0];
  const to = last < wordCount ? words[last - 1]![1] : text.length;
  return mark(text, words, occurrences, from, Math.min(to, from + LONGEST_SNIPPET));
}

/** A document as a result. Its description is kept unless another field has a better passage. */
export function createHit(corpus: Corpus, document: number, terms: readonly Pattern[][]): SearchHit {
  const record = corpus.records[document];
  const titleText = corpus.title.textOf(record);
  const title = mark(
    titleText,
    wordRanges(titleText, Infinity),
    occurrencesIn(corpus.title, document, terms, corpus),
  );
  const lengthOf = (column: Column): number => column.wordIds[document]!.length;
  const others = corpus.searched.filter((column) => column !== corpus.title && column !== corpus.description);
  const passages = [corpus.description, ...others.sort((a, b) => lengthOf(b) - lengthOf(a))]
    .filter(lengthOf)
    .map((column) => bestPassage(column, document, terms, corpus));
  // A match in a tag or a category says less about a page than its prose does.
  const prose = passages.filter(({ column }, at) => !at || lengthOf(column) >= SHORTEST_PROSE);
  const [best] = prose.sort((a, b) => b.score - a.score);
  const description = best ? excerpt(best, document, record) : { text: '', ranges: [] };
  return {
    url: corpus.urlOf(record),
    title: title.text,
    titleRanges: title.ranges,
    description: description.text,
    descriptionRanges: description.ranges,
    record,
  };
}
