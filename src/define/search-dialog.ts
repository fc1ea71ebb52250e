import { SearchDialog } from '../elements/search/dialog/dialog.js';
import './search-results.js';
import { register } from './register.js';

register('x-search-dialog', SearchDialog);

export { SearchDialog };

declare global {
  interface HTMLElementTagNameMap {
    'x-search-dialog': SearchDialog;
  }
}
