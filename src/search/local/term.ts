import type { Column, Corpus } from './corpus.js';
import { createPattern, positionsIn, positionsOf, type Choice, type Pattern } from './pattern.js';
import { Glue, type Tokens } from './tokens.js';
import { typedWords, variantsOf, type TypedWord } from './variants.js';

/** One word, prefix or phrase of a query, with every pattern that counts as a match of it. */
export interface Term {
  kind: 'text';
  typed: TypedWord[];
  /** What was typed comes first. A document is scored by the best of them. */
  forms: Pattern[];
  /** For the word being typed: the words that it may become. */
  completions?: Pattern;
  /** Never required beside another word. */
  isStopWord?: boolean;
  /** It is a word with no operator on it. */
  isPlain: boolean;
}

/** A match of a term, counted in words. */
export interface Occurrence {
  start: number;
  end: number;
  weight: number;
  term: Term;
}

/** A word as it was typed counts for more than what it may become. */
const COMPLETION_WEIGHT = 0.5;
/** What `force` counts for when `--force` was typed, or `init` when `__init__` was. */
const BARE_WEIGHT = 0.3;

/** A rare way to write a common word is no better a match than the word. */
export function addVariants({ forms }: Term, variants: Pattern[]): void {
  for (const variant of variants)
    forms.push({ ...variant, rarity: Math.min(variant.rarity, forms[0]!.rarity) });
}

/** `text` is a phrase, or one word of the query, which may have pieces as `e-mail` has. */
export function createTerm(
  corpus: Corpus,
  { kind, text }: { kind: 'word' | 'prefix' | 'phrase'; text: string },
  columns: readonly Column[],
  isUnfinished: boolean,
): Term | undefined {
  const { vocabulary } = corpus;
  const typed = typedWords(text);
  if (!typed.length) return undefined;
  const choices: Choice[] = typed.map(({ written }) => ({
    words: kind === 'phrase' ? vocabulary.spelledAs(written) : vocabulary.formsOf(written),
  }));
  const completed = (weight: number): Pattern => {
    const words = vocabulary.startingWith(typed.at(-1)!.written);
    return createPattern(corpus, choices.with(-1, { words }), columns, weight);
  };
  const isPlain = kind === 'word' && columns === corpus.searched;
  if (kind === 'prefix') return { kind: 'text', typed, isPlain, forms: [completed(1)] };

  const pattern = createPattern(corpus, choices, columns);
  const completions = isUnfinished ? completed(COMPLETION_WEIGHT) : undefined;
  const term: Term = { kind: 'text', typed, isPlain, forms: [pattern], completions };
  if (kind === 'phrase') return term;
  const { glue } = typed[0]!;
  if (glue !== Glue.none) {
    const slots = pattern.slots.with(0, { ...pattern.slots[0]!, glue });
    term.forms = [
      { ...pattern, slots },
      { ...pattern, weight: BARE_WEIGHT },
    ];
  }
  if (typed.length > 1 || !vocabulary.isStopWord(text)) addVariants(term, variantsOf(corpus, typed, columns));
  return term;
}

export function patternsOf({ forms, completions }: Term): Pattern[] {
  return completions ? [...forms, completions] : forms;
}

/** The inverse document frequency of the term's commonest form. An unfinished word may be in no document yet. */
export function rarityOf({ forms, completions }: Term): number {
  const isInDocuments = forms[0]!.slots.every(({ words }) => words.length);
  if (isInDocuments) return forms[0]!.rarity;
  return Math.min(...[...forms, completions ?? []].flat().map(({ rarity }) => rarity));
}

/** In order. Where several patterns match at one place, the best one counts. */
function occurrences(term: Term, find: (pattern: Pattern) => number[]): Occurrence[] {
  const found: Occurrence[] = [];
  for (const pattern of patternsOf(term)) {
    const { slots, weight } = pattern;
    for (const start of find(pattern)) found.push({ start, end: start + slots.length, weight, term });
  }
  return found
    .sort((a, b) => a.start - b.start || b.weight - a.weight)
    .filter(({ start }, at) => start !== found[at - 1]?.start);
}

function appliesTo(corpus: Corpus, { forms }: Term, column: Column): boolean {
  return forms[0]!.columns === corpus.searched || forms[0]!.columns.includes(column);
}

/** The matches of a term in one field of a document. */
export function occurrencesIn(corpus: Corpus, term: Term, column: Column, document: number): Occurrence[] {
  if (!appliesTo(corpus, term, column)) return [];
  return occurrences(term, (pattern) => positionsIn(corpus, pattern, column, document));
}

/** The matches of a term in a text that belongs to a column, such as one section of a page's body. */
export function occurrencesAmong(corpus: Corpus, term: Term, column: Column, tokens: Tokens): Occurrence[] {
  return appliesTo(corpus, term, column) ? occurrences(term, (pattern) => positionsOf(pattern, tokens)) : [];
}
