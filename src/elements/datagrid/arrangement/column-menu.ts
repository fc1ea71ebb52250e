import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { html, nothing, render } from 'lit/html.js';
import { Dropdown } from '../../../base/dropdown.js';
import { h } from '../../../core/dom.js';
import { focusedNear } from '../../../core/lookup.js';
import { defineMessages } from '../../../core/messages.js';
import { icon } from '../../../features/toolbar/icons.js';
import type { GridHost } from '../grid-host.js';
import { hasChoices, NO_CHOICES, type Chooser } from './column-choices.js';
import { isPinned, type NamedColumn } from './column-order.js';

const text = defineMessages({
  columns: 'Columns',
  columnsReset: 'Reset columns',
  columnEarlier: 'Move {label} earlier',
  columnLater: 'Move {label} later',
});

/** The toolbar's Columns menu, or where there is none, a button that resets the widths. */
export class ColumnMenu {
  readonly element = h('div', { class: 'x-column-menu' });
  readonly #host: GridHost;
  readonly #chooser: Chooser;
  readonly #dropdown = new Dropdown(() => this.#fill());

  constructor(host: GridHost, chooser: Chooser) {
    this.#host = host;
    this.#chooser = chooser;
    this.#dropdown.button.prepend(icon('columns'));
  }

  /** A column with no header, as of buttons, has no name to list it by. */
  get #listed(): NamedColumn[] {
    return this.#chooser.ordered.filter(({ plan }) => plan.header);
  }

  show(): void {
    const { choices, canRearrange } = this.#chooser;
    const { button, panel, isOpen } = this.#dropdown;
    const hasMenu = this.#host.columnMenu && canRearrange;
    const hadFocus = this.element.matches(':focus-within');
    this.#dropdown.show(text(this.#host, 'columns'), '');
    const reset = this.#host.resizable && hasChoices(choices) ? this.#resetButton() : nothing;
    render(hasMenu ? html`${button}${panel}` : reset, this.element);
    if (isOpen) this.#fill();
    if (hadFocus && !hasMenu && reset === nothing)
      this.#host.querySelector<HTMLElement>('.x-resize')?.focus();
  }

  #fill(): void {
    const focused = focusedNear(this.#host);
    const listed = this.#listed;
    render(
      html`<ul aria-label=${text(this.#host, 'columns')}>
          ${repeat(
            listed,
            ({ id }) => id,
            (column, at) => this.#entry(column, listed[at - 1], listed[at + 1]),
          )}
        </ul>
        ${this.#resetButton()}`,
      this.#dropdown.panel,
    );
    // An entry that is moved loses the focus.
    if (focused instanceof HTMLElement && this.#dropdown.panel.contains(focused)) focused.focus();
  }

  #entry(column: NamedColumn, before: NamedColumn | undefined, after: NamedColumn | undefined): unknown {
    const { hidden } = this.#chooser.choices;
    const label = column.plan.header;
    const isShown = !hidden.includes(column.id);
    const isLastShown = isShown && this.#listed.filter(({ id }) => !hidden.includes(id)).length === 1;
    const toggle = (): void =>
      this.#chooser.choose({
        hidden: isShown ? [...hidden, column.id] : hidden.filter((id) => id !== column.id),
      });
    return html`<li>
      <label
        ><input type="checkbox" .checked=${live(isShown)} ?disabled=${isLastShown} @change=${toggle} />
        ${label}</label
      >
      ${this.#moveButton(column, before, text(this.#host, 'columnEarlier', { label }))}
      ${this.#moveButton(column, after, text(this.#host, 'columnLater', { label }))}
    </li>`;
  }

  /** At the end of the list it is marked as off and not disabled, so that it keeps the focus. */
  #moveButton(column: NamedColumn, other: NamedColumn | undefined, name: string): unknown {
    const canMove = other !== undefined && !isPinned(column) && !isPinned(other);
    const swapped = (one: NamedColumn): string => (one === column ? other! : one === other ? column : one).id;
    const listed = this.#listed;
    const move = (): unknown => canMove && this.#chooser.choose({ order: listed.map(swapped) });
    return html`<button
      type="button"
      class="x-move"
      aria-label=${name}
      aria-disabled=${!canMove}
      @click=${move}
    ></button>`;
  }

  #resetButton(): unknown {
    return html`<button type="button" @click=${() => this.#chooser.choose(NO_CHOICES)}>
      ${text(this.#host, 'columnsReset')}
    </button>`;
  }
}
