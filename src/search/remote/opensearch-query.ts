import type { Fields } from '../../core/values.js';
import type { QueryNode } from '../query.js';
import type { SearchSettings } from '../types.js';
import { localeOf } from './culture.js';
import type { ServiceRequest } from './run-search.js';
import { coversHost, parseSite, type Site } from '../site.js';

const MATCH_TYPES = { word: 'best_fields', phrase: 'phrase', prefix: 'phrase_prefix' };

/** The name under which a field can be matched whole and counted. */
export function keywordField(name: string, settings: SearchSettings): string {
  const suffix = settings.attribute('keyword-suffix') ?? '';
  return name.endsWith(suffix) ? name : name + suffix;
}

/** A cluster tries only the first 50 words that a prefix may become, so it may miss matches. */
export function hasPrefix(node: QueryNode): boolean {
  if (node.kind === 'not') return hasPrefix(node.operand);
  return 'operands' in node ? node.operands.some(hasPrefix) : node.kind === 'prefix';
}

function anyOf(should: Fields[]): Fields {
  return { bool: { should, minimum_should_match: 1 } };
}

function siteClause({ host, port, path }: Site, settings: SearchSettings): Fields {
  const literal = (text: string): string => text.replace(/\W/g, '\\$&');
  const origin = `(https?://([^/]*\\.)?${literal(host)}${port ? `:${port}` : '(:[0-9]+)?'})`;
  const mayBeRelative = coversHost(host, globalThis.location?.hostname ?? '');
  const pattern = `${origin}${mayBeRelative ? '?' : ''}${literal(path)}([/?\\#].*)?`;
  return { regexp: { [keywordField(settings.urlField, settings)]: pattern } };
}

function languageClause(settings: SearchSettings): Fields | undefined {
  const language = localeOf(settings)?.language;
  if (!language || !settings.languageField) return undefined;
  const field = keywordField(settings.languageField, settings);
  return anyOf([
    { term: { [field]: language } },
    { prefix: { [field]: `${language}-` } },
    { bool: { must_not: [{ exists: { field } }] } },
  ]);
}

/** Builds the query from clauses. Visitors' text is only ever a `multi_match` value, which has no syntax. */
export function opensearchQuery({ tree, scope }: ServiceRequest, settings: SearchSettings): Fields {
  const weighted = settings.fields.map(({ name, boost }) => (boost === 1 ? name : `${name}^${boost}`));

  function sideBySide(operands: QueryNode[]): Fields {
    const must = operands.map((operand) => clause(operand, true));
    const sought = operands.filter(({ kind }) => kind !== 'not' && kind !== 'site');
    // A stop word beside others matches everything. So one term must truly match, or `to be` would too.
    const filter = sought.length ? [anyOf(sought.map((operand) => clause(operand)))] : [];
    return { bool: { must, filter } };
  }

  function clause(node: QueryNode, isBesideOthers = false): Fields {
    switch (node.kind) {
      case 'and':
        return sideBySide(node.operands);
      case 'or':
        return anyOf(node.operands.map((operand) => clause(operand)));
      case 'not':
        return { bool: { must_not: [clause(node.operand)] } };
      case 'site':
        return siteClause(parseSite(node.site)!, settings);
    }
    const named = settings.fields.find(({ name }) => name.toLowerCase() === node.field?.toLowerCase());
    return {
      multi_match: {
        query: node.text,
        type: MATCH_TYPES[node.kind],
        fields: node.field ? [named?.name ?? node.field] : weighted.length ? weighted : undefined,
        operator: 'and',
        // Text must not fail against a number or a date.
        lenient: true,
        // Otherwise a stop word, which the analyser drops, would leave "the kite" with no results.
        zero_terms_query: isBesideOthers && !node.field ? 'all' : 'none',
      },
    };
  }

  const filter = scope ? [siteClause(scope, settings)] : [];
  const should: Fields[] = [];
  const language = languageClause(settings);
  if (language && settings.languageMode === 'filter') filter.push(language);
  else if (language) should.push({ constant_score: { filter: language, boost: 2 } });
  return { bool: { must: [clause(tree)], filter, should } };
}
