import { DataList } from '../elements/datalist/datalist.js';
import './field.js';
import './pager.js';
import './parameter.js';
import { register } from './register.js';

register('x-datalist', DataList);

export { DataList };

declare global {
  interface HTMLElementTagNameMap {
    'x-datalist': DataList;
  }
}
