import { property } from 'lit/decorators/property.js';
import { h, setAttributes } from '../../core/dom.js';
import { LayoutController, type RepeatLayout } from '../../features/layout/layout.js';
import { layoutStyles } from '../../features/layout/layout.styles.js';
import type { RepeatDirection } from '../../features/layout/placement.js';
import { ListControl } from './list-control.js';

/**
 * A button for each record. It raises `item-command`, with the item's value as the argument.
 * @tag x-button-list
 */
export class ButtonList extends ListControl {
  static override styles = [ListControl.styles, layoutStyles];

  /** The name of the command that the buttons raise. */
  @property({ attribute: 'command-name' }) commandName = 'select';

  /** Turns every button off. */
  @property({ type: Boolean }) disabled = false;

  /** How many columns the items fill. 0 gives a single column, or a single row when horizontal. */
  @property({ type: Number, attribute: 'repeat-columns' }) repeatColumns = 0;

  /** Whether items run down the columns or along the rows. */
  @property({ attribute: 'repeat-direction' }) repeatDirection: RepeatDirection = 'vertical';

  /** `table` gives equal cells. `flow` gives items their natural size, and lets a row wrap. */
  @property({ attribute: 'repeat-layout' }) repeatLayout: RepeatLayout = 'table';

  readonly #layout = new LayoutController(this);

  /** @internal */
  override beforeRender(): void {
    this.#layout.read();
    super.beforeRender();
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    this.#layout.applyInOrder(this.box, this.allItems);
  }

  protected override createBox(): HTMLElement {
    return h('div', { role: 'group' });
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
