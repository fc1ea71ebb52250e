// The other ways to write what was typed: `wifi` for `Wi-Fi`, the reverse, and `sensor` for `readSensor`.
import { sameEntries } from '../../core/values.js';
import type { Column, Corpus } from './corpus.js';
import { createPattern, positionsIn, type Choice, type Pattern } from './pattern.js';
import { Glue } from './tokens.js';
import { LONGEST_NATURAL_WORD, type Vocabulary, type Word } from './vocabulary.js';
import { fold, forEachWord, normalize, partsOf, isUnspaced } from './words.js';

export interface TypedWord {
  written: string;
  glue: Glue;
}

/** The same letters, with or without marks between them, are nearly what was typed. */
const RESPELLED_WEIGHT = 0.9;
/** Low enough that many uses inside longer names stay below one use of the whole word. */
const PART_WEIGHT = 0.3;

const MOST_PIECES = 4;
/** Each way to cut a word costs a look at the documents. */
const MOST_CUTS = 6;

export function typedWords(text: string): TypedWord[] {
  const words: TypedWord[] = [];
  forEachWord(text, (written, glue) => words.push({ written, glue }));
  return words;
}

/** The ways to cut a text into so many words, each of which follows a joining mark somewhere. */
function joinedPieces(vocabulary: Vocabulary, text: string, count: number, isFirst: boolean): Choice[][] {
  const choiceOf = (words: Word[]): Choice =>
    isFirst ? { words } : { words: words.filter((word) => word.isEverJoined), glue: Glue.joined };
  if (count === 1) {
    const last = choiceOf(vocabulary.formsOf(text));
    return last.words.length ? [[last]] : [];
  }
  const cuts: Choice[][] = [];
  // Long pieces first, since every single letter is a word somewhere.
  for (let length = text.length - 1; length > 0 && cuts.length < MOST_CUTS; length--) {
    const head = choiceOf(vocabulary.spelledAs(text.slice(0, length)));
    if (!head.words.length) continue;
    for (const rest of joinedPieces(vocabulary, text.slice(length), count - 1, false))
      cuts.push([head, ...rest]);
  }
  return cuts;
}

export function occurs(corpus: Corpus, pattern: Pattern): boolean {
  const { counts, columns } = pattern;
  const isIndexed = columns === corpus.searched;
  for (let document = 0; document < counts.length; document++) {
    if (isIndexed && !counts[document]) continue;
    if (columns.some((column) => positionsIn(corpus, pattern, column, document).length)) return true;
  }
  return false;
}

/** `Wi-Fi` for `wifi`: the cuts into the fewest pieces that the documents have. */
function cutVariants(corpus: Corpus, written: string, columns: readonly Column[]): Pattern[] {
  const text = normalize(written);
  if (text.length > LONGEST_NATURAL_WORD || isUnspaced(text)) return [];
  const forms = corpus.vocabulary.formsOf(text);
  const isPlainWord = forms.length > 0 && !forms.some(({ parts }) => parts);
  for (let count = 2; count <= (isPlainWord ? 2 : MOST_PIECES); count++) {
    const found = joinedPieces(corpus.vocabulary, text, count, true)
      .slice(0, MOST_CUTS)
      .map((choices) => createPattern(corpus, choices, columns, RESPELLED_WEIGHT))
      .filter((pattern) => occurs(corpus, pattern));
    if (found.length) return found;
  }
  return [];
}

/** `wifi` for `Wi-Fi`, and `ThreadPool` for `thread pool`. */
export function fusedVariants(corpus: Corpus, pieces: string[], columns: readonly Column[]): Pattern[] {
  const { vocabulary } = corpus;
  // The last piece must be more than an ending: `vitamin e` is no form of `vitamin`.
  const withoutLast = vocabulary.formsOf(pieces.slice(0, -1).join(''));
  const words = vocabulary.formsOf(pieces.join('')).filter((word) => !withoutLast.includes(word));
  return words.length ? [createPattern(corpus, [{ words }], columns, RESPELLED_WEIGHT)] : [];
}

/** The words that have all of these among their parts. */
function wordsWithParts(vocabulary: Vocabulary, parts: string[]): Word[] {
  const [first = [], ...others] = parts.map((part) => vocabulary.containing(part));
  return first.filter((word) => others.every((words) => words.includes(word)));
}

/** `readSensorValue` for `sensor`, for `read_sensor` and for `readSensor`. */
function partVariants(corpus: Corpus, pieces: string[], columns: readonly Column[]): Pattern[] {
  const { vocabulary } = corpus;
  const parts = pieces
    .flatMap((piece) => (partsOf(piece).length ? partsOf(piece) : piece))
    .filter((part) => !vocabulary.isStopWord(part));
  // Stop words and single letters are not indexed as parts, so the spelling must show that they are there.
  const spelling = fold(normalize(pieces.join('')));
  const bySpelling = sameEntries(parts, pieces)
    ? []
    : wordsWithParts(vocabulary, parts).filter(
        ({ folded }) => folded !== spelling && folded.includes(spelling),
      );
  const words = [...new Set([...wordsWithParts(vocabulary, pieces), ...bySpelling])];
  return words.length ? [createPattern(corpus, [{ words }], columns, PART_WEIGHT)] : [];
}

/** What else one word of a query finds, apart from its inflections. */
export function variantsOf(corpus: Corpus, typed: TypedWord[], columns: readonly Column[]): Pattern[] {
  const pieces = typed.map(({ written }) => written);
  if (!pieces.length || typed.slice(1).some(({ glue }) => glue !== Glue.joined)) return [];
  const respelled =
    pieces.length > 1 ? fusedVariants(corpus, pieces, columns) : cutVariants(corpus, pieces[0]!, columns);
  return [...respelled, ...partVariants(corpus, pieces, columns)];
}
