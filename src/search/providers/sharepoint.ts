import { DataboundError } from '../../core/errors.js';
import { isOpenField } from '../remote/attributes.js';
import { kql, PROPERTY_NAME } from '../remote/kql.js';
import { notice } from '../remote/messages.js';
import { requireSrc } from '../remote/request.js';
import { NO_RESULTS, runSearch, type ServiceRequest } from '../remote/run-search.js';
import { searchByRest, type RefinementTokens } from '../remote/sharepoint-rest.js';
import { searchBySoap } from '../remote/sharepoint-soap.js';
import type { SearchBackend, SearchReply, SearchSettings } from '../types.js';

const LONGEST_QUERY = 4096;
const LAST_START_ROW = 50_000;

/** SharePoint's search, by REST or by the older `search.asmx`. Both take KQL. */
export function createSharepointBackend(settings: SearchSettings): SearchBackend {
  const src = requireSrc(settings, 'sharepoint', '/sites/team');
  const protocol = settings.attribute('protocol')?.toLowerCase() ?? 'rest';
  if (protocol !== 'rest' && protocol !== 'soap') {
    throw new DataboundError('bad-attribute', `protocol="${protocol}" must be "rest" or "soap".`);
  }
  const addresses = [settings.site, src, globalThis.location?.href];
  const scheme = addresses.map((address) => /^https?:/i.exec(address ?? '')?.[0]).find(Boolean) ?? 'https:';
  const tokens: RefinementTokens = new Map();

  async function search(request: ServiceRequest): Promise<SearchReply> {
    const text = kql(request, scheme);
    if (text.length > LONGEST_QUERY) {
      request.notices.add(notice(settings.lang, 'searchTooLong'));
      return NO_RESULTS;
    }
    const reply = await (protocol === 'soap'
      ? searchBySoap(src, text, request, settings)
      : searchByRest(src, text, request, settings, tokens));
    const { length } = reply.results;
    // The total is an estimate, until a page comes up short and shows where the results end.
    const isLastPage = length < request.pageSize && (length > 0 || !request.start);
    // The correction is of the KQL. Only plain words can be taken back out of it with their meaning.
    const suggestions = request.isPlain ? reply.suggestions : [];
    return {
      ...reply,
      total: isLastPage ? request.start + length : reply.total,
      totalIsExact: isLastPage,
      suggestions: suggestions?.map(wordsOf),
    };
  }

  return {
    search(request) {
      const field = (name: string): boolean =>
        PROPERTY_NAME.test(name) && isOpenField(name, settings, request.facets);
      const service = {
        operators: { or: true, not: true, phrase: true, prefix: true, site: true, field },
        hasFacets: protocol === 'rest',
        largestPage: 500,
        maxPages: (pageSize: number) => Math.floor(LAST_START_ROW / pageSize) + 1,
        search,
      };
      return runSearch(service, settings, request);
    },
  };
}

/** Leaves out what `kql` added: the scope, the operators and the prefix for a word that is being typed. */
function wordsOf(corrected: string): string {
  const bare = corrected.replace(/path:"[^"]*"|[^\s(]+\*|\b(AND|OR)\b|[()"]/g, ' ');
  return bare.trim().replace(/\s+/g, ' ');
}
