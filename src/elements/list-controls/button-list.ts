import { property } from 'lit/decorators/property.js';
import { h, setAttributes } from '../../core/dom.js';
import { Layout } from '../../features/layout/layout.js';
import { layoutStyles } from '../../features/layout/layout.styles.js';
import { withRepeatLayout } from '../../list/repeat-layout.js';
import { ListControl } from './list-control.js';

/**
 * A button for each record. It raises `item-command`, with the item's value as the argument.
 * @tag x-button-list
 */
export class ButtonList extends withRepeatLayout(ListControl) {
  static override styles = [ListControl.styles, layoutStyles];

  /** The name of the command that the buttons raise. */
  @property({ attribute: 'command-name' }) commandName = 'select';

  /** Turns every button off. */
  @property({ type: Boolean }) disabled = false;

  readonly #layout = new Layout(this.boundList, this);

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    this.#layout.applyInOrder(this.box, this.allItems);
  }

  protected override createBox(): HTMLElement {
    return h('div', { role: 'group' });
  }

  protected override controls(): Iterable<Element> {
    return this.box.children;
  }

  protected override createItem(): HTMLElement {
    return h('button', { type: 'button' });
  }

  protected override fillItem(button: HTMLElement, value: string, isDisabled: boolean): void {
    setAttributes(button, {
      'data-command': this.commandName || 'select',
      'data-argument': value,
      disabled: isDisabled || this.disabled,
    });
  }
}
