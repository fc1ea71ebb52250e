import { ButtonList } from '../elements/list-controls/button-list.js';
import './field.js';
import './parameter.js';
import { register } from './register.js';

register('x-button-list', ButtonList);

export { ButtonList };

declare global {
  interface HTMLElementTagNameMap {
    'x-button-list': ButtonList;
  }
}
