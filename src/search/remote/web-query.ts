import type { QueryNode } from '../query.js';
import type { Operators } from './adapt-query.js';
import { notice } from './messages.js';
import type { ServiceRequest } from './run-search.js';
import { siteText } from '../site.js';
import { clausesOf, isAboutSites, isTerm, wantedTerms, type TermNode } from './tree.js';

export const WEB_OPERATORS: Operators = { or: true, not: true, phrase: true, site: true };

/** A word that no engine reads as an operator. */
const PLAIN_WORD = /^(?!(AND|OR|NOT)$)[\p{L}\p{N}][\p{L}\p{N}\p{M}'+#._-]*$/u;

/** Signs that start an exclusion, or one of the commands that engines obey even between quotes. */
const LEADING_SIGNS = /(?<=^| )[-!?:<\\]+/g;

function writeTerm({ kind, text, field }: TermNode, can: Operators): string {
  const words = text
    .replace(/["\s\p{Cc}]+/gu, ' ')
    .replace(LEADING_SIGNS, '')
    .trim();
  const isQuoted = can.phrase && (kind === 'phrase' || !PLAIN_WORD.test(words));
  return `${field ? `${field}:` : ''}${isQuoted ? `"${words}"` : words}${kind === 'prefix' ? '*' : ''}`;
}

/** Splits `-(a OR b)` into `-a -b`. */
function flatClauses(node: QueryNode): QueryNode[] {
  return clausesOf(node).flatMap((clause) =>
    clause.kind === 'not' && clause.operand.kind === 'or'
      ? clause.operand.operands.flatMap((operand) =>
          flatClauses(operand.kind === 'not' ? operand.operand : { kind: 'not', operand }),
        )
      : clause,
  );
}

/**
 * Writes a query as web engines read it: words, `"phrases"`, `-word`, `OR` and `site:`, with no
 * brackets. A group that needs them is loosened to any of its words, or dropped if it is an exclusion.
 */
export function webQuery({ tree, scope, notices, lang }: ServiceRequest, can = WEB_OPERATORS): string {
  const isSimple = (node: QueryNode): boolean => isTerm(node) || node.kind === 'site';

  function write(node: QueryNode): string {
    if (isTerm(node)) return writeTerm(node, can);
    if (node.kind === 'site') return `site:${node.site}`;
    if (node.kind === 'not' && isSimple(node.operand)) return `-${write(node.operand)}`;
    if (node.kind === 'or' && node.operands.every(isSimple)) return node.operands.map(write).join(' OR ');
    notices.add(notice(lang, 'searchCannotGroup'));
    return wantedTerms(node).map(write).join(' OR ');
  }

  const clauses = flatClauses(tree);
  // Engines read two `site:` as alternatives. The visitor's is already cut down to the scope, so it is enough.
  const hasSite = clauses.some((clause) => clause.kind === 'site');
  const hasSiteChoice = clauses.some(
    (clause) => clause.kind === 'or' && isAboutSites(clause) && clause.operands.every(isSimple),
  );
  const prefix = scope && can.site && !hasSite && !hasSiteChoice ? `site:${siteText(scope)}` : '';
  return [prefix, ...clauses.map(write)].filter(Boolean).join(' ');
}

/** Takes the scope back out of a query that the engine corrected. */
export function withoutScope(corrected: string, { scope }: ServiceRequest): string {
  const added = scope && `site:${siteText(scope)}`.toLowerCase();
  const parts = corrected.trim().split(/\s+/);
  return parts.filter((part) => part.toLowerCase() !== added).join(' ');
}
