import { DropdownList } from '../elements/list-controls/dropdown-list.js';
import './field.js';
import './parameter.js';
import { register } from './register.js';

register('x-dropdown-list', DropdownList);

export { DropdownList };

declare global {
  interface HTMLElementTagNameMap {
    'x-dropdown-list': DropdownList;
  }
}
