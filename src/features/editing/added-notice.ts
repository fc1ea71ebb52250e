import type { BoundList } from '../../binding/bound-list.js';
import { h, setText } from '../../core/dom.js';
import { rowText } from './row-texts.js';

/** Says that a record was added where a grid does not show its row, or the visitor would add it again. */
export class AddedNotice {
  readonly #list: BoundList;
  readonly #element = h('p', { class: 'x-message', role: 'status' });
  #added?: { key: unknown };

  constructor(list: BoundList) {
    const host = list.element;
    this.#list = list;
    // Other lists have the author's markup, with no place for words of ours.
    if (host.localName !== 'x-datagrid') return;
    host.addEventListener('data-changed', ({ target, detail }) => {
      if (target === host && detail.action === 'insert') this.#added = { key: detail.key };
    });
    for (const type of ['item-command', 'query-changed'])
      host.addEventListener(type, () => (this.#added = undefined));
  }

  afterUpdate(): void {
    const list = this.#list;
    const element = this.#element;
    if (this.#added && list.isLoading) return;
    if (this.#added && list.containerFor(this.#added.key)) this.#added = undefined;
    if (!this.#added) return element.remove();
    if (element.parentNode) return;
    setText(element, '');
    list.element.append(element);
    // A live region must be on the page before it has anything to say.
    requestAnimationFrame(() => setText(element, rowText(list.element, 'rowAdded')));
  }
}
