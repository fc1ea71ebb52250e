import type { SearchHit, TextRange } from '../types.js';
import type { Column, Corpus } from './corpus.js';
import { occurrencesAmong, rarityOf, type Occurrence, type Term } from './term.js';
import { GLUE_BITS, type Tokens } from './tokens.js';
import { forEachWord, tidy, isUnspaced } from './words.js';

const PASSAGE_WORDS = 30;
/** In scripts where each character is indexed as a word. */
const PASSAGE_CHARACTERS = 80;
/** Bounds a snippet of text that is not prose, such as encoded data or a long rule of dashes. */
const LONGEST_SNIPPET = 400;
const SHORTEST_PROSE = 5;
const SENTENCE_END = /[.!?]["'”’)]*\s|[。！？]/;

/** A field of a document, or a stretch of one. */
export interface Source {
  column: Column;
  tokens: Tokens;
  text(): string;
}

interface Passage {
  source: Source;
  occurrences: Occurrence[];
  /** The words from the first match of the passage to the end of its last. */
  start: number;
  end: number;
  length: number;
  score: number;
}

export interface Marked {
  text: string;
  ranges: TextRange[];
}

function allOccurrences(corpus: Corpus, { column, tokens }: Source, terms: readonly Term[]): Occurrence[] {
  return terms
    .flatMap((term) => occurrencesAmong(corpus, term, column, tokens))
    .sort((a, b) => a.start - b.start);
}

/** The window of a text that has the most, and the rarest, of the query's terms. */
function bestPassage(corpus: Corpus, source: Source, terms: readonly Term[]): Passage {
  const occurrences = allOccurrences(corpus, source, terms);
  const sample = source.tokens[occurrences[0]?.start ?? 0]! >>> GLUE_BITS;
  const length = isUnspaced(corpus.vocabulary.wordAt(sample).text) ? PASSAGE_CHARACTERS : PASSAGE_WORDS;
  let best = { start: 0, end: 0, score: 0 };
  occurrences.forEach(({ start, end, term, weight }, first) => {
    const found = new Map([[term, weight]]);
    for (let at = first + 1; at < occurrences.length && occurrences[at]!.end <= start + length; at++) {
      const next = occurrences[at]!;
      found.set(next.term, Math.max(found.get(next.term) ?? 0, next.weight));
      end = Math.max(end, next.end);
    }
    const score = terms.reduce((sum, other) => sum + (found.get(other) ?? 0) * rarityOf(other), 0);
    if (score > best.score) best = { start, end, score };
  });
  return { source, occurrences, length, ...best };
}

/** The character ranges of the first words of a text. */
function wordRanges(text: string, count: number): TextRange[] {
  const ranges: TextRange[] = [];
  forEachWord(text, (word, _, start) => ranges.push([start, start + word.length]), count);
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
function excerpt({ source, occurrences, start, end, length }: Passage): Marked {
  const text = tidy(source.text());
  const words = wordRanges(text, Math.max(end, start + length) + 1);
  const wordCount = Math.min(source.tokens.length, words.length);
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

/** A whole text, with its matches marked. */
export function markAll(corpus: Corpus, source: Source, terms: readonly Term[]): Marked {
  const text = source.text();
  return mark(text, wordRanges(text, Infinity), allOccurrences(corpus, source, terms));
}

/** The best passage of some texts. The earlier text wins a tie. */
export function snippetOf(corpus: Corpus, sources: Source[], terms: readonly Term[]): Marked {
  const [best] = sources
    .map((source) => bestPassage(corpus, source, terms))
    .sort((a, b) => b.score - a.score);
  return best ? excerpt(best) : { text: '', ranges: [] };
}

/**
 * A document as a result. Its description is kept unless another field has a better passage.
 * @param narrow Gives the stretch of a field to quote from, if any.
 */
export function createHit(
  corpus: Corpus,
  document: number,
  terms: readonly Term[],
  narrow = (source: Source): Source | undefined => source,
): SearchHit {
  const record = corpus.records[document];
  const sourceOf = (column: Column): Source => ({
    column,
    tokens: column.tokens[document]!,
    text: () => column.textOf(record),
  });
  const others = corpus.searched
    .filter((column) => column !== corpus.title && column !== corpus.description)
    .flatMap((column) => narrow(sourceOf(column)) ?? [])
    .sort((a, b) => b.tokens.length - a.tokens.length);
  // A match in a tag or a category says less about a page than its prose does.
  const prose = [sourceOf(corpus.description), ...others]
    .filter(({ tokens }) => tokens.length)
    .filter(({ tokens }, at) => !at || tokens.length >= SHORTEST_PROSE);
  const title = markAll(corpus, sourceOf(corpus.title), terms);
  const description = snippetOf(corpus, prose, terms);
  return {
    url: corpus.urlOf(record),
    title: title.text,
    titleRanges: title.ranges,
    description: description.text,
    descriptionRanges: description.ranges,
    record,
  };
}
