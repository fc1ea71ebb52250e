// A dialect refuses what its server cannot do before it sends anything. So it can be asked with no request.
import { DataboundError } from '../../core/errors.js';
import type { Fields } from '../../core/values.js';
import type { Filters, ListSource } from '../../data/data-source.js';
import { loadDialect } from '../../data/source/dialects/built-in.js';
import { pageUrlDialect } from '../../data/source/dialects/page-url.js';
import { ownDialects } from '../../data/source/dialects/registry.js';
import type { Dialect, ServerField } from '../../data/source/dialects/types.js';
import type { PropertyDescription } from '../../descriptors/types.js';

/** An `<x-data-source>` has these, and any other source leaves them out. */
export type RemoteSource = ListSource & { dialect?: string; pageUrl?: string; notes?: Fields };

export interface Question {
  query?: string;
  filters?: Filters;
  /** The field that `filters` is about. */
  field?: PropertyDescription;
}

const REFUSALS = ['unsupported-query', 'bad-page-url'];

async function dialectOf({ dialect = '', pageUrl, params }: RemoteSource): Promise<Dialect | undefined> {
  if (pageUrl) return pageUrlDialect({ pageUrl, params, totalField: '', followNext: true });
  // A page's own dialect might send a request by other means than `load`.
  return ownDialects().has(dialect.toLowerCase()) ? undefined : loadDialect(dialect.toLowerCase());
}

/** The error with which the source would answer this search or filter, if it would. */
export async function refusalOf(
  source: RemoteSource,
  { query = '', filters = {}, field }: Question,
): Promise<Error | undefined> {
  const described: ServerField = {
    name: field?.name ?? 'text',
    type: field?.type ?? 'string',
    isDeclared: true,
    samples: [],
  };
  try {
    await (
      await dialectOf(source)
    )?.readPage({
      url: source.src ?? '',
      member: '',
      start: 0,
      pageIndex: 0,
      count: 1,
      sortKeys: [],
      query,
      words: query ? [{ text: query, isExcluded: false }] : [],
      filters,
      notes: { ...source.notes },
      fieldOf: async () => described,
      searchFields: async () => [described],
      load: () => Promise.reject(new Error('A dry run ends where the request would be sent.')),
    });
    return undefined;
  } catch (error) {
    return error instanceof DataboundError && REFUSALS.includes(error.code) ? error : undefined;
  }
}
