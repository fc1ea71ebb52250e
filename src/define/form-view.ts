import { FormView } from '../elements/form-view/form-view.js';
import './field.js';
import './pager.js';
import './parameter.js';
import { register } from './register.js';

register('x-form-view', FormView);

export { FormView };

declare global {
  interface HTMLElementTagNameMap {
    'x-form-view': FormView;
  }
}
