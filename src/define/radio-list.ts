import { RadioList } from '../elements/list-controls/radio-list.js';
import './field.js';
import './parameter.js';
import { register } from './register.js';

register('x-radio-list', RadioList);

export { RadioList };

declare global {
  interface HTMLElementTagNameMap {
    'x-radio-list': RadioList;
  }
}
