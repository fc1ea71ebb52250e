import { Field } from '../elements/declarations/field.js';
import { register } from './register.js';

register('x-field', Field);

export { Field };

declare global {
  interface HTMLElementTagNameMap {
    'x-field': Field;
  }
}
