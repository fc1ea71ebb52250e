import { CheckboxList } from '../elements/list-controls/checkbox-list.js';
import './field.js';
import './parameter.js';
import { register } from './register.js';

register('x-checkbox-list', CheckboxList);

export { CheckboxList };

declare global {
  interface HTMLElementTagNameMap {
    'x-checkbox-list': CheckboxList;
  }
}
