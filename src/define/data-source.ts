import { DataSourceElement } from '../elements/data-source/data-source.js';
import './field.js';
import './parameter.js';
import { register } from './register.js';

register('x-data-source', DataSourceElement);

export { DataSourceElement };

declare global {
  interface HTMLElementTagNameMap {
    'x-data-source': DataSourceElement;
  }
}
