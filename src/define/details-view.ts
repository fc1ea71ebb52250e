import { DetailsView } from '../elements/details-view/details-view.js';
import './column.js';
import './field.js';
import './pager.js';
import './parameter.js';
import { register } from './register.js';

register('x-details-view', DetailsView);

export { DetailsView };

declare global {
  interface HTMLElementTagNameMap {
    'x-details-view': DetailsView;
  }
}
