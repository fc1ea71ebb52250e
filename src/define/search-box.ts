import { SearchBox } from '../elements/search/box/box.js';
import './search-provider.js';
import { register } from './register.js';

register('x-search-box', SearchBox);

export { SearchBox };

declare global {
  interface HTMLElementTagNameMap {
    'x-search-box': SearchBox;
  }
}
