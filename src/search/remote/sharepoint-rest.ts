import { DataboundError } from '../../core/errors.js';
import type { FacetValue, SearchReply, SearchSettings } from '../types.js';
import { namesIn } from './attributes.js';
import { localeOf } from './culture.js';
import { PROPERTY_NAME } from './kql.js';
import { ask, badReply, jsonOf, withParameters, withPath } from './request.js';
import { chosenFacets, type ServiceRequest } from './run-search.js';
import { sharepointHit, shownProperties } from './sharepoint-hit.js';

/** With `odata=verbose`, which is all that SharePoint 2013 speaks at first, each array is wrapped. */
type List<Entry> = Entry[] | { results: Entry[] } | null | undefined;

interface RefinerEntry {
  RefinementName: string;
  RefinementCount: string;
  /** The choice in FQL, such as `range(min, 4096)` for the name "Less than 4096". */
  RefinementToken?: string;
}

/** The tokens that the service has offered, by `tokenKey`. The address keeps the names, which people read. */
export type RefinementTokens = Map<string, string | undefined>;

const tokenKey = (field: string, name: string): string => `${field} ${name}`;

interface QueryResult {
  SpellingSuggestion?: string | null;
  PrimaryQueryResult?: {
    RelevantResults?: {
      TotalRows: number;
      Table?: { Rows: List<{ Cells: List<{ Key: string; Value: string | null }> }> } | null;
    } | null;
    RefinementResults?: {
      Refiners: List<{ Name: string; Entries: List<RefinerEntry> }>;
    } | null;
  } | null;
}

/** Windows locale numbers. For any other language, the site's own applies, or a `culture` in `src`. */
// prettier-ignore
const LCIDS: Record<string, number> = {
  ar: 1025, cs: 1029, da: 1030, de: 1031, el: 1032, en: 1033, es: 3082, fi: 1035, fr: 1036, he: 1037,
  hu: 1038, it: 1040, ja: 1041, ko: 1042, nb: 1044, nl: 1043, pl: 1045, ru: 1049, sv: 1053, tr: 1055,
};

function entriesOf<Entry>(list: List<Entry>): Entry[] {
  return Array.isArray(list) ? list : (list?.results ?? []);
}

function odataString(text: string): string | undefined {
  return text ? `'${text.replaceAll("'", "''")}'` : undefined;
}

/** Writes the chosen facet values in FQL, where a backslash escapes. */
function refinementFilter(request: ServiceRequest, tokens: RefinementTokens, except?: string): string {
  const join = (operator: string, parts: string[]): string =>
    parts.length > 1 ? `${operator}(${parts.join(',')})` : (parts[0] ?? '');
  const choose = (field: string, value: string): string =>
    `${field}:${tokens.get(tokenKey(field, value)) || `equals("${value.replace(/["\\]/g, '\\$&')}")`}`;
  const filters = chosenFacets(request, except).map(([field, values]) =>
    join(
      'or',
      values.map((value) => choose(field, value)),
    ),
  );
  return join('and', filters);
}

function choicesOf(result: QueryResult, field: string): RefinerEntry[] {
  const refiners = entriesOf(result.PrimaryQueryResult?.RefinementResults?.Refiners);
  const refiner = refiners.find(({ Name }) => Name.toLowerCase() === field.toLowerCase());
  return entriesOf(refiner?.Entries);
}

function countsOf(result: QueryResult, field: string): FacetValue[] {
  return choicesOf(result, field).map((entry) => ({
    value: entry.RefinementName,
    count: Number(entry.RefinementCount),
  }));
}

export async function searchByRest(
  src: string,
  querytext: string,
  request: ServiceRequest,
  settings: SearchSettings,
  tokens: RefinementTokens,
): Promise<SearchReply> {
  const fields = Object.keys(request.facets);
  const badField = fields.find((field) => !PROPERTY_NAME.test(field));
  if (badField !== undefined) {
    throw new DataboundError(
      'bad-attribute',
      `the facet "${badField}" is not the name of a managed property.`,
    );
  }
  const properties = new Set([...shownProperties(settings), 'Description', ...namesIn(settings, 'select')]);

  async function query(startrow: number, rowlimit: number, refinement: string): Promise<QueryResult> {
    const parameters = {
      querytext: odataString(querytext),
      startrow,
      rowlimit,
      selectproperties: odataString([...properties].join()),
      refiners: odataString(fields.join()),
      refinementfilters: odataString(refinement),
    };
    const defaults = { culture: LCIDS[localeOf(settings)?.language ?? ''] };
    const url = withParameters(withPath(src, '/_api/search/query'), parameters, defaults);
    const headers = { accept: 'application/json;odata=verbose' };
    const reply = await ask(settings, url, { headers, signal: request.signal });
    const json = jsonOf(reply) as (QueryResult & { d?: { query?: QueryResult } }) | null;
    const result = json?.d?.query ?? json;
    if (result?.PrimaryQueryResult === undefined) throw badReply(reply, '"PrimaryQueryResult"');
    for (const field of fields) {
      for (const { RefinementName, RefinementToken } of choicesOf(result, field))
        tokens.set(tokenKey(field, RefinementName), RefinementToken);
    }
    return result;
  }

  // A choice from a bookmark has not been offered yet, so its token must be asked for.
  const chosen = chosenFacets(request).flatMap(([field, names]) =>
    names.map((name) => tokenKey(field, name)),
  );
  if (chosen.some((key) => !tokens.has(key))) await query(0, 1, '');

  // A refinement narrows its own counts too. A facet with a choice is counted apart, to keep its alternatives.
  const [result, ...countedApart] = await Promise.all([
    query(request.start, request.pageSize, refinementFilter(request, tokens)),
    ...fields.map((field) =>
      request.facets[field]?.length ? query(0, 1, refinementFilter(request, tokens, field)) : undefined,
    ),
  ]);
  const relevant = result.PrimaryQueryResult?.RelevantResults;
  const records = entriesOf(relevant?.Table?.Rows).map((row) =>
    Object.fromEntries(entriesOf(row.Cells).map((cell) => [cell.Key, cell.Value])),
  );
  return {
    results: records.map((record) => sharepointHit(record, settings)),
    total: relevant?.TotalRows ?? 0,
    suggestions: result.SpellingSuggestion ? [result.SpellingSuggestion] : [],
    facets: Object.fromEntries(
      fields.map((field, at) => [field, countsOf(countedApart[at] ?? result, field)]),
    ),
  };
}
