import type { QueryNode } from './query.js';

/** Brackets below this depth are ignored, so that no code that walks the tree can overflow the stack. */
const DEEPEST_GROUP = 16;

/** A minus sign negates only at the start of a term, so `e-mail` and `--force` are words. */
const MINUS = /(?<minus>(?<![^\s(])-(?=[^\s)-]))?/u;
/** Neither `https://…` nor `std::map` names a field. */
const FIELD = /(?:(?<field>\p{L}[\p{L}\p{N}_.]{0,63}):(?=[^\s):])(?!\/\/))?/u;
const BODY = /(?:"(?<phrase>[^"]*)"?|(?<bracket>[()])|(?<word>[^\s"()]+))/u;
const TOKEN = new RegExp(MINUS.source + FIELD.source + BODY.source, 'gu');

const SEARCHABLE = /[\p{L}\p{N}\p{So}]/u;

type Token = Partial<Record<'minus' | 'field' | 'phrase' | 'bracket' | 'word', string>>;

/** Undoes what word processors and East Asian keyboards make of punctuation. */
function plainPunctuation(text: string): string {
  return text
    .replace(/[“”„‟«»″＂]/g, '"')
    .replace(/[‘’‚‛′]/g, "'")
    .replace(/[‐-―−－]/g, '-')
    .replace(/[（）＊：]/g, (mark) => mark.normalize('NFKC'))
    .replace(/\p{Cc}/gu, ' ');
}

function isOperator({ minus, field, word }: Token): boolean {
  return !minus && !field && (word === 'OR' || word === 'AND');
}

function join(kind: 'and' | 'or', nodes: QueryNode[]): QueryNode | undefined {
  const operands = nodes.flatMap((node) => (node.kind === kind ? node.operands : node));
  return operands.length > 1 ? { kind, operands } : operands[0];
}

function term({ word = '', phrase }: Token, field?: string): QueryNode | undefined {
  const text = phrase?.trim().replace(/\s+/g, ' ') ?? word.replace(/[*:]+$/, '');
  if (!SEARCHABLE.test(text)) return undefined;
  if (field?.toLowerCase() === 'site') return { kind: 'site', site: text.replace(/^https?:\/\/(?=.)/i, '') };
  const kind = phrase ? 'phrase' : word.endsWith('*') ? 'prefix' : 'word';
  return field ? { kind, text, field } : { kind, text };
}

/** Reads terms up to the bracket that closes this group, or to the end. */
function group(
  tokens: Iterator<Token, undefined>,
  depth: number,
  groupField?: string,
): QueryNode | undefined {
  /** Each entry is a run of terms joined by `OR`. */
  const runs: QueryNode[][] = [];
  let followsOr = false;
  let ignoredBrackets = 0;
  for (let token; (token = tokens.next().value);) {
    const { minus, field = groupField, bracket, word } = token;
    let node: QueryNode | undefined;
    if (bracket === ')') {
      if (ignoredBrackets) ignoredBrackets--;
      else if (depth) break;
    } else if (bracket) {
      if (depth < DEEPEST_GROUP) node = group(tokens, depth + 1, field);
      else ignoredBrackets++;
    } else if (isOperator(token)) {
      followsOr = word === 'OR';
    } else {
      node = term(token, field);
    }
    if (!node) continue;
    if (minus) node = node.kind === 'not' ? node.operand : { kind: 'not', operand: node };
    if (followsOr && runs.length) runs.at(-1)!.push(node);
    else runs.push([node]);
    followsOr = false;
  }
  return join(
    'and',
    runs.map((run) => join('or', run)!),
  );
}

/**
 * Parses what a visitor typed. No input is a syntax error: quotes and brackets close at the end,
 * and stray operators are left out. As on web search engines, `a b OR c` means `a (b OR c)`.
 * The result is `undefined` when there is nothing to search for.
 */
export function parseQuery(text: string): QueryNode | undefined {
  const tokens = Array.from(plainPunctuation(text).matchAll(TOKEN), (match) => match.groups as Token);
  // With nothing to join, `OR` is a word: it may be Oregon.
  return group(tokens.values(), 0) ?? term(tokens.find(isOperator) ?? {});
}
