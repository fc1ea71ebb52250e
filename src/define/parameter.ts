import { Parameter } from '../elements/declarations/parameter.js';
import { register } from './register.js';

register('x-parameter', Parameter);

export { Parameter };

declare global {
  interface HTMLElementTagNameMap {
    'x-parameter': Parameter;
  }
}
