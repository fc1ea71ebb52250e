import { SearchProvider } from '../elements/search/provider/provider.js';
import './field.js';
import { register } from './register.js';

register('x-search-provider', SearchProvider);

export { SearchProvider };

declare global {
  interface HTMLElementTagNameMap {
    'x-search-provider': SearchProvider;
  }
}
