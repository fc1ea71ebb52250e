import { Column } from '../elements/declarations/column.js';
import { register } from './register.js';

register('x-column', Column);

export { Column };

declare global {
  interface HTMLElementTagNameMap {
    'x-column': Column;
  }
}
