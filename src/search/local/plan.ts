import type { QueryNode } from '../query.js';
import type { SearchRequest } from '../types.js';
import type { Corpus } from './corpus.js';
import { createPattern, type Pattern } from './pattern.js';
import { queryWords } from './query-words.js';
import { siteTest } from '../site.js';
import { addVariants, createTerm, type Term } from './term.js';
import { fusedVariants, occurs } from './variants.js';

/** A query in the terms of one corpus. */
export type Clause =
  | Term
  | { kind: 'filter'; accepts(record: unknown): boolean }
  | { kind: 'not'; operand: Clause }
  | { kind: 'and' | 'or'; operands: Clause[] };

const FUSED_LENGTHS = [2, 3];
const SHORT_FLAG = /^[a-z]{1,2}$/i;

type TextNode = Extract<QueryNode, { text: string }>;

function textNodesOf(node: QueryNode): TextNode[] {
  if (node.kind === 'not') return textNodesOf(node.operand);
  return 'operands' in node ? node.operands.flatMap(textNodesOf) : node.kind === 'site' ? [] : [node];
}

function lastOf(node: QueryNode): QueryNode {
  return 'operands' in node && node.operands.length ? lastOf(node.operands.at(-1)!) : node;
}

function combine(kind: 'and' | 'or', clauses: (Clause | undefined)[]): Clause | undefined {
  const operands = clauses.flatMap((clause) => (clause?.kind === kind ? clause.operands : (clause ?? [])));
  return operands.length > 1 ? { kind, operands } : operands[0];
}

/** Lets each of two or three neighbouring words find them written as one, such as `ThreadPool`. */
function fuseNeighbours(corpus: Corpus, operands: readonly Clause[]): void {
  const isFusable = (clause: Clause): clause is Term =>
    clause.kind === 'text' && clause.isPlain && clause.typed.length === 1;
  for (let start = 0; start < operands.length; start++) {
    for (const length of FUSED_LENGTHS) {
      const run = operands.slice(start, start + length);
      // "no table" is not "notable".
      if (run.length < length || !run.every(isFusable) || run[0]!.isStopWord) break;
      const pieces = run.map(({ typed }) => typed[0]!.written);
      // Nor is "1 2" twelve.
      if (/\d \d/.test(pieces.join(' '))) break;
      for (const term of run) addVariants(term, fusedVariants(corpus, pieces, corpus.searched));
    }
  }
}

function termClause(corpus: Corpus, term: TextNode, isUnfinished: boolean): Clause | undefined {
  const column = term.field ? corpus.column(term.field) : undefined;
  if (term.field && !column) {
    // Text such as "error:timeout" names no field of these records, so it is two words.
    return combine('and', [
      termClause(corpus, { kind: 'word', text: term.field }, false),
      termClause(corpus, { kind: term.kind, text: term.text }, isUnfinished),
    ]);
  }
  const columns = column ? [column] : corpus.searched;
  if (term.kind === 'phrase') return createTerm(corpus, term, columns, isUnfinished);
  const words = queryWords(term.text);
  const clauses = words.map(({ text, isParticle }, at) => {
    const isLast = at === words.length - 1;
    const kind = isLast ? term.kind : 'word';
    const clause = createTerm(corpus, { kind, text }, columns, isLast && isUnfinished);
    const isStopWord = kind === 'word' && !column && (isParticle || corpus.vocabulary.isStopWord(text));
    return clause && { ...clause, isStopWord };
  });
  return combine('and', clauses);
}

/** In `rebase -i` the dash excludes nothing, if the documents have such a flag. */
function flagClause(corpus: Corpus, excluded: QueryNode): Term | undefined {
  if (excluded.kind !== 'word' || excluded.field || !SHORT_FLAG.test(excluded.text)) return undefined;
  const flag = createTerm(corpus, { kind: 'word', text: `-${excluded.text}` }, corpus.searched, false)!;
  return occurs(corpus, flag.forms[0]!) ? flag : undefined;
}

/** Resolves the words of a query against the corpus. `undefined` means that it has none. */
export async function planQuery(
  corpus: Corpus,
  { tree, query, isTyping, signal }: Pick<SearchRequest, 'tree' | 'query' | 'isTyping' | 'signal'>,
): Promise<Clause | undefined> {
  if (!tree) return undefined;
  for (const field of new Set(textNodesOf(tree).map((term) => term.field)))
    if (field) await corpus.loadColumn(field, signal);
  const unfinished = isTyping && /[\p{L}\p{N}\p{M}]$/u.test(query) ? lastOf(tree) : undefined;
  const plan = (node: QueryNode): Clause | undefined => {
    if ('operands' in node) {
      const clause = combine(node.kind, node.operands.map(plan));
      if (node.kind === 'and' && clause?.kind === 'and') fuseNeighbours(corpus, clause.operands);
      return clause;
    }
    if ('text' in node) return termClause(corpus, node, node === unfinished);
    if (node.kind === 'site') {
      const isInSite = siteTest(node.site);
      return { kind: 'filter', accepts: (record) => isInSite(corpus.urlOf(record)) };
    }
    const flag = flagClause(corpus, node.operand);
    if (flag) return flag;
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
export function soughtTerms(clause: Clause): Term[] {
  if (clause.kind === 'text') return [clause];
  if (!('operands' in clause)) return [];
  const { kind, operands } = clause;
  return operands
    .filter(
      (operand) =>
        kind === 'or' || ('completions' in operand && operand.completions) || !isNeedless(operand, operands),
    )
    .flatMap(soughtTerms);
}

/** A query with stop words as one phrase. They are not required, but "IT support" is about more than support. */
export function phraseWithStopWords(corpus: Corpus, clause: Clause): Pattern | undefined {
  if (clause.kind !== 'and') return undefined;
  const words = clause.operands.filter((operand) => operand.kind === 'text');
  if (words.length < 2 || !words.some((word) => word.isStopWord)) return undefined;
  const slots = words.flatMap((word) => (word.completions ?? word.forms[0]!).slots);
  return createPattern(corpus, slots, corpus.searched);
}
