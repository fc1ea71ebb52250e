import type { QueryNode } from '../query.js';
import type { SearchRequest, SearchSettings } from '../types.js';
import { isShownField } from './attributes.js';
import { notice } from './messages.js';
import { overlap, parseSite, scopeOf, siteTest, siteText, type Site } from '../site.js';
import { clausesOf, isAboutSites, wantedTerms, type TermNode } from './tree.js';

/** The operators that a service understands. */
export interface Operators {
  or?: boolean;
  not?: boolean;
  phrase?: boolean;
  prefix?: boolean;
  site?: boolean;
  field?(name: string): boolean;
}

export interface AdaptedQuery {
  /** Has only operators that the service understands. `undefined` when nothing is left to search for. */
  tree: QueryNode | undefined;
  scope: Site | undefined;
  /** Tests a result's address against the scope and the query's `site:`. Absent when any will do. */
  allows?(url: string): boolean;
  notices: Set<string>;
}

/** `true` matches every document, and `false` none. */
type Condition = QueryNode | boolean;

function join(kind: 'and' | 'or', conditions: Condition[]): Condition {
  const decisive = kind === 'or';
  if (conditions.includes(decisive)) return decisive;
  const operands = conditions.flatMap((condition) =>
    typeof condition === 'boolean' ? [] : condition.kind === kind ? condition.operands : condition,
  );
  return operands.length > 1 ? { kind, operands } : (operands[0] ?? !decisive);
}

function matchesAddress(node: QueryNode, url: string): boolean {
  const matches = (operand: QueryNode): boolean => matchesAddress(operand, url);
  if (node.kind === 'not') return !matches(node.operand);
  if (node.kind === 'and') return node.operands.every(matches);
  if (node.kind === 'or') return node.operands.some(matches);
  const site = node.kind === 'site' && parseSite(node.site);
  return !!site && siteTest(siteText(site))(url);
}

/** Lets the word that is being typed match longer words too. */
function withUnfinishedWord(tree: QueryNode, query: string): QueryNode {
  const operands = clausesOf(tree);
  const last = operands.at(-1);
  if (last?.kind !== 'word' || !query.endsWith(last.text)) return tree;
  const either: QueryNode = { kind: 'or', operands: [last, { ...last, kind: 'prefix' }] };
  return { kind: 'and', operands: operands.with(-1, either) };
}

/**
 * Rewrites a query in the operators that a service has, with a notice for each that it lacks.
 * An exclusion that cannot be sent exactly is dropped whole, so it never hides more than was asked.
 */
export function adaptQuery(request: SearchRequest, settings: SearchSettings, can: Operators): AdaptedQuery {
  const scope = scopeOf(settings);
  const notices = new Set<string>();
  if (!request.tree) return { tree: undefined, scope, notices };

  function lacking(message: string, instead: Condition): Condition {
    notices.add(message);
    return instead;
  }

  function adaptTerm(node: TermNode, isWanted: boolean): Condition {
    const { kind, text, field } = node;
    if (field && !can.field?.(field)) {
      // In `error:timeout` the name is one of the words. In `title:kite` it is not.
      const name: QueryNode[] = isShownField(field, settings) ? [] : [{ kind: 'word', text: field }];
      const words = isWanted && join('and', [...name, adaptTerm({ kind, text }, true)]);
      return lacking(notice(settings.lang, 'searchCannotField', { field }), words);
    }
    if (kind === 'prefix' && !can.prefix) {
      return lacking(notice(settings.lang, 'searchCannotPrefix'), { ...node, kind: 'word' });
    }
    if (kind === 'phrase' && !can.phrase) {
      const words = text.split(' ').map((word): QueryNode => ({ ...node, kind: 'word', text: word }));
      return lacking(notice(settings.lang, 'searchCannotPhrase'), isWanted && join('and', words));
    }
    return node;
  }

  function adaptSite(text: string, isWanted: boolean): Condition {
    if (!can.site) return lacking(notice(settings.lang, 'searchCannotGroup'), isWanted);
    const named = parseSite(text);
    const site = named && scope ? overlap(named, scope) : named;
    if (site) return { kind: 'site', site: siteText(site) };
    return scope && isWanted
      ? lacking(notice(settings.lang, 'searchOutsideSite', { site: siteText(scope) }), false)
      : false;
  }

  function adaptAll(operands: QueryNode[], isWanted: boolean): Condition {
    const each = (nodes: QueryNode[]): Condition[] => nodes.map((node) => adapt(node, isWanted));
    const choices = operands.filter((node) => node.kind !== 'not' && !isAboutSites(node));
    if (settings.match === 'all' || !can.or || !choices.length) return join('and', each(operands));
    const limits = operands.filter((node) => !choices.includes(node));
    return join('and', [join('or', each(choices)), ...each(limits)]);
  }

  /** `isWanted` is false under a minus sign. */
  function adapt(node: QueryNode, isWanted: boolean): Condition {
    switch (node.kind) {
      case 'site':
        return adaptSite(node.site, isWanted);
      case 'not': {
        if (!can.not) return lacking(notice(settings.lang, 'searchCannotExclude'), true);
        const operand = adapt(node.operand, !isWanted);
        if (typeof operand === 'boolean') return !operand;
        return operand.kind === 'not' ? operand.operand : { kind: 'not', operand };
      }
      case 'and':
        return adaptAll(node.operands, isWanted);
      case 'or': {
        const alternatives = node.operands.map((operand) => adapt(operand, isWanted));
        // `-(a OR b)` can be sent as `-a -b`.
        if (can.or || !isWanted) return join('or', alternatives);
        return lacking(notice(settings.lang, 'searchCannotOr'), alternatives[0]!);
      }
      default:
        return adaptTerm(node, isWanted);
    }
  }

  const whole =
    request.isTyping && can.prefix && can.or ? withUnfinishedWord(request.tree, request.query) : request.tree;
  const clauses = clausesOf(whole);
  const siteClauses = clauses.filter(isAboutSites);
  const sent = adaptAll(can.site ? clauses : clauses.filter((clause) => !isAboutSites(clause)), true);
  const tree = typeof sent === 'object' && wantedTerms(sent).length ? sent : undefined;
  if (sent && !tree) notices.add(notice(settings.lang, 'searchNeedsWord'));
  const allows = (url: string): boolean =>
    (!scope || siteTest(siteText(scope))(url)) && siteClauses.every((clause) => matchesAddress(clause, url));
  return { tree, scope, notices, allows: scope || siteClauses.length ? allows : undefined };
}
