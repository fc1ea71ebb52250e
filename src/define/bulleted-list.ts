import { BulletedList } from '../elements/list-controls/bulleted-list.js';
import './field.js';
import './parameter.js';
import { register } from './register.js';

register('x-bulleted-list', BulletedList);

export { BulletedList };

declare global {
  interface HTMLElementTagNameMap {
    'x-bulleted-list': BulletedList;
  }
}
