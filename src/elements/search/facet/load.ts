// All that a facet needs once it has something to show.
import type { ListQuery } from '../../../features/query/list-query.js';
import type { QueryHost } from '../../../features/query/query-host.js';
import type { SearchProvider } from '../provider/provider.js';
import { ListModel } from './list-model.js';
import type { FacetModel } from './model.js';
import { ProviderModel } from './provider-model.js';

export { FacetView } from './view.js';

/** @param query The list's, if the subject is a list. */
export function createModel(
  subject: QueryHost | SearchProvider,
  field: string,
  query?: ListQuery,
): FacetModel {
  if (!('loadQuery' in subject)) return new ProviderModel(subject, field);
  // The address may have a filter that the list could not take until this facet offered it.
  subject.requestUpdate();
  return new ListModel(subject, query!, field);
}
