import type { QueryNode } from '../query.js';
import type { ServiceRequest } from './run-search.js';
import { siteText } from '../site.js';
import type { TermNode } from './tree.js';

/** A word that KQL cannot read as anything else. Quoting every word would turn off stemming. */
const PLAIN_WORD = /^(?!(AND|OR|NOT|O?NEAR|XRANK|ALL|ANY|NONE|WORDS)$)[\p{L}\p{N}\p{M}]+$/u;

export const PROPERTY_NAME = /^[a-z]\w*$/i;

/** KQL has no dependable escape for a quote, and its word breaker would drop these signs anyway. */
function unquoted(text: string): string {
  return text.replace(/["“”„＂*\p{Cc}]/gu, ' ').trim();
}

function writeTerm({ kind, text, field }: TermNode): string {
  const star = kind === 'prefix' ? '*' : '';
  const value = kind !== 'phrase' && PLAIN_WORD.test(text) ? text + star : `"${unquoted(text)}${star}"`;
  return field ? `${field}:${value}` : value;
}

/** Writes SharePoint's Keyword Query Language. `scheme`, such as `https:`, is that of the indexed addresses. */
export function kql({ tree, scope }: ServiceRequest, scheme: string): string {
  const path = (site: string): string => `path:"${scheme}//${unquoted(readable(site))}"`;

  function write(node: QueryNode): string {
    if (node.kind === 'site') return path(node.site);
    if (node.kind === 'not') return `NOT ${write(node.operand)}`;
    // With no explicit AND, a visitor's own `path:` would be an alternative to the scope.
    if ('operands' in node) return `(${node.operands.map(write).join(` ${node.kind.toUpperCase()} `)})`;
    return writeTerm(node);
  }

  return scope ? `${write(tree)} AND ${path(siteText(scope))}` : write(tree);
}

/** SharePoint indexes `Shared Documents`, not `Shared%20Documents`. */
function readable(site: string): string {
  try {
    return decodeURI(site);
  } catch {
    return site;
  }
}
