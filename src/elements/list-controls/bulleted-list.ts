import { h } from '../../core/dom.js';
import { ListControl } from './list-control.js';

/**
 * A `<ul>` with an item for each record.
 * @tag x-bulleted-list
 */
export class BulletedList extends ListControl {
  protected override createBox(): HTMLElement {
    return h('ul');
  }

  protected override createItem(): HTMLElement {
    return h('li');
  }
}
