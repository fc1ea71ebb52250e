import { Pager } from '../elements/pager/pager.js';
import { register } from './register.js';

register('x-pager', Pager);

export { Pager };

declare global {
  interface HTMLElementTagNameMap {
    'x-pager': Pager;
  }
}
