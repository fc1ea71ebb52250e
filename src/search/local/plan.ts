import type { QueryNode } from '../query.js';
import type { SearchRequest } from '../types.js';
import type { Column, Corpus } from './corpus.js';
import { createPattern, type Pattern } from './pattern.js';
import { queryWords } from './query-words.js';
import { siteTest } from '../site.js';
import { splitWords } from './words.js';

export interface TextClause {
  kind: 'text';
  pattern: Pattern;
  /** For the word being typed: the words that it may become. */
  completions?: Pattern;
  /** Never required beside another word. */
  isStopWord?: boolean;
}

/** A query in the terms of one corpus. */
export type Clause =
  | TextClause
  | { kind: 'filter'; accepts(record: unknown): boolean }
  | { kind: 'not'; operand: Clause }
  | { kind: 'and' | 'or'; operands: Clause[] };

type Term = Extract<QueryNode, { text: string }>;

function termsOf(node: QueryNode): Term[] {
  if (node.kind === 'not') return termsOf(node.operand);
  return 'operands' in node ? node.operands.flatMap(termsOf) : node.kind === 'site' ? [] : [node];
}

function lastOf(node: QueryNode): QueryNode {
  return 'operands' in node && node.operands.length ? lastOf(node.operands.at(-1)!) : node;
}

function combine(kind: 'and' | 'or', clauses: (Clause | undefined)[]): Clause | undefined {
  const operands = clauses.flatMap((clause) => (clause?.kind === kind ? clause.operands : (clause ?? [])));
  return operands.length > 1 ? { kind, operands } : operands[0];
}

/** `text` is a phrase, or one word of the query, which may have parts as `e-mail` has. */
function textClause(
  corpus: Corpus,
  { kind, text }: Pick<Term, 'kind' | 'text'>,
  columns: readonly Column[],
  isUnfinished: boolean,
): TextClause | undefined {
  const { vocabulary } = corpus;
  const parts = splitWords(text);
  if (!parts.length) return undefined;
  const choices = parts.map((part) =>
    kind === 'phrase' ? vocabulary.spelledAs(part) : vocabulary.formsOf(part),
  );
  const completed = (): Pattern =>
    createPattern(corpus, choices.with(-1, vocabulary.startingWith(parts.at(-1)!)), columns);
  if (kind === 'prefix') return { kind: 'text', pattern: completed() };
  return {
    kind: 'text',
    pattern: createPattern(corpus, choices, columns, kind === 'word' && parts.length === 1),
    completions: isUnfinished ? completed() : undefined,
  };
}

function termClause(corpus: Corpus, term: Term, isUnfinished: boolean): Clause | undefined {
  const column = term.field ? corpus.column(term.field) : undefined;
  if (term.field && !column) {
    // Text such as "error:timeout" names no field of these records, so it is two words.
    return combine('and', [
      termClause(corpus, { kind: 'word', text: term.field }, false),
      termClause(corpus, { kind: term.kind, text: term.text }, isUnfinished),
    ]);
  }
  const columns = column ? [column] : corpus.searched;
  if (term.kind === 'phrase') return textClause(corpus, term, columns, isUnfinished);
  const words = queryWords(term.text);
  const clauses = words.map(({ text, isParticle }, at) => {
    const isLast = at === words.length - 1;
    const kind = isLast ? term.kind : 'word';
    const clause = textClause(corpus, { kind, text }, columns, isLast && isUnfinished);
    const isStopWord = kind === 'word' && !column && (isParticle || corpus.vocabulary.isStopWord(text));
    return clause && { ...clause, isStopWord };
  });
  return combine('and', clauses);
}

/** Resolves the words of a query against the corpus. `undefined` means that it has none. */
export async function planQuery(
  corpus: Corpus,
  { tree, query, isTyping, signal }: Pick<SearchRequest, 'tree' | 'query' | 'isTyping' | 'signal'>,
): Promise<Clause | undefined> {
  if (!tree) return undefined;
  for (const field of new Set(termsOf(tree).map((term) => term.field)))
    if (field) await corpus.loadColumn(field, signal);
  const unfinished = isTyping && /[\p{L}\p{N}\p{M}]$/u.test(query) ? lastOf(tree) : undefined;
  const plan = (node: QueryNode): Clause | undefined => {
    if ('operands' in node) return combine(node.kind, node.operands.map(plan));
    if ('text' in node) return termClause(corpus, node, node === unfinished);
    if (node.kind === 'site') {
      const isInSite = siteTest(node.site);
      return { kind: 'filter', accepts: (record) => isInSite(corpus.urlOf(record)) };
    }
    const operand = plan(node.operand);
    return operand && { kind: 'not', operand };
  };
  return plan(tree);
}

/** Whether a clause looks for text, as opposed to only ruling documents out. */
export function seeksText(clause: Clause): boolean {
  return 'operands' in clause ? clause.operands.some(seeksText) : clause.kind === 'text';
}

/** Whether an operand of `and` is a stop word that the other operands make needless. */
export function isNeedless(operand: Clause, operands: readonly Clause[]): boolean {
  const isStopWord = (clause: Clause): boolean => clause.kind === 'text' && !!clause.isStopWord;
  return isStopWord(operand) && operands.some((other) => seeksText(other) && !isStopWord(other));
}

/** What the visitor is looking for, in the order of the query, for ranking and highlighting. */
export function soughtPatterns(clause: Clause): Pattern[][] {
  if (clause.kind === 'text')
    return [clause.completions ? [clause.pattern, clause.completions] : [clause.pattern]];
  if (!('operands' in clause)) return [];
  const { kind, operands } = clause;
  return operands
    .filter(
      (operand) =>
        kind === 'or' || ('completions' in operand && operand.completions) || !isNeedless(operand, operands),
    )
    .flatMap(soughtPatterns);
}

/** A query with stop words as one phrase. They are not required, but "IT support" is about more than support. */
export function phraseWithStopWords(corpus: Corpus, clause: Clause): Pattern | undefined {
  if (clause.kind !== 'and') return undefined;
  const words = clause.operands.filter((operand) => operand.kind === 'text');
  if (words.length < 2 || !words.some((word) => word.isStopWord)) return undefined;
  const slots = words.flatMap((word) => (word.completions ?? word.pattern).slots);
  return createPattern(
    corpus,
    slots.map((slot) => slot.words),
    corpus.searched,
  );
}
