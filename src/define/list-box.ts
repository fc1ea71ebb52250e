import { ListBox } from '../elements/list-controls/list-box.js';
import './field.js';
import './parameter.js';
import { register } from './register.js';

register('x-list-box', ListBox);

export { ListBox };

declare global {
  interface HTMLElementTagNameMap {
    'x-list-box': ListBox;
  }
}
