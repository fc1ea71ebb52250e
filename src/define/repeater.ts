import { Repeater } from '../elements/repeater/repeater.js';
import './field.js';
import './parameter.js';
import { register } from './register.js';

register('x-repeater', Repeater);

export { Repeater };

declare global {
  interface HTMLElementTagNameMap {
    'x-repeater': Repeater;
  }
}
