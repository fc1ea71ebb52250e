import { SearchFacet } from '../elements/search/facet/facet.js';
import './search-provider.js';
import { register } from './register.js';

register('x-search-facet', SearchFacet);

export { SearchFacet };

declare global {
  interface HTMLElementTagNameMap {
    'x-search-facet': SearchFacet;
  }
}
