import { h } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';

/** Empty space that stands for rows which are not rendered, in markup that is valid where it is. */
export class Spacer {
  readonly element: HTMLElement;
  readonly #sized: HTMLElement;
  #height = -1;

  constructor(parent: Element) {
    if (!(parent instanceof HTMLElement) || parent.matches('select, optgroup, datalist, tr')) {
      throw new DataboundError(
        'bad-virtual',
        `virtual cannot work inside <${parent.localName}>. Use page-size instead.`,
      );
    }
    const isTable = parent.matches('table, thead, tbody, tfoot');
    this.#sized = h(isTable ? 'td' : parent.matches('ul, ol, menu') ? 'li' : 'div');
    const row = isTable ? h('tr', {}, this.#sized) : this.#sized;
    this.element = parent.matches('table') ? h('tbody', {}, row) : row;
    this.element.ariaHidden = 'true';
    this.element.dataset.spacer = '';
    this.#sized.style.cssText =
      'margin:0;padding:0;border:0;min-height:0;max-height:none;list-style:none;flex:none;grid-column:1/-1;visibility:hidden;transition:none';
    this.height = 0;
  }

  get first(): ChildNode {
    return this.element;
  }

  get last(): ChildNode {
    return this.element;
  }

  get height(): number {
    return this.#height;
  }

  set height(pixels: number) {
    if (pixels === this.#height) return;
    this.#height = pixels;
    this.#sized.style.height = `${pixels}px`;
    // With no height it would still add a gap or a border.
    this.element.style.display = pixels > 0 ? '' : 'none';
  }
}
