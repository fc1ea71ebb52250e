import { SearchResults } from '../elements/search/results/results.js';
import './pager.js';
import './parameter.js';
import './search-provider.js';
import { register } from './register.js';

register('x-search-results', SearchResults);

export { SearchResults };

declare global {
  interface HTMLElementTagNameMap {
    'x-search-results': SearchResults;
  }
}
