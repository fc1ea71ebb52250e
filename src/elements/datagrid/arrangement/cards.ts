import { css } from '@lit/reactive-element';
import { setAttribute, setAttributes } from '../../../core/dom.js';

/** `responsive`: shows each row as a card of labels and values, while the table does not fit its box. */
export class Cards {
  #table?: HTMLTableElement;
  /** The box's width and the columns for which the table was last found too wide. */
  #decidedFor = '';
  #columns = '';
  // A frame later, because a change of size made in the callback is reported as an error.
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#decide()));

  /** @param columns Any text that changes when the columns do. */
  follow(table: HTMLTableElement | undefined, columns: string): void {
    if (table !== this.#table) {
      this.#observer.disconnect();
      if (this.#table) setAttributes(this.#table, { 'data-responsive': false, 'data-cards': false });
      table?.setAttribute('data-responsive', '');
      if (table) this.#observer.observe(table.parentElement!);
    }
    this.#table = table;
    this.#columns = columns;
    this.#decide();
  }

  #decide(): void {
    const table = this.#table;
    const width = table?.parentElement?.offsetWidth;
    if (!table || !width) return;
    const inputs = `${width} ${this.#columns}`;
    // Editors widen a table, which must not change its form under the visitor's hands.
    const isEditing = table.querySelector(
      ':scope > tbody > :is([data-item-type=edit-item], [data-item-type=insert-item])',
    );
    if (inputs === this.#decidedFor && (isEditing || table.hasAttribute('data-cards'))) return;
    this.#decidedFor = inputs;
    table.removeAttribute('data-cards');
    setAttribute(table, 'data-cards', table.offsetWidth > width);
  }
}

export const cardStyles = css`
  @layer databound {
    /* A column's usual width is then only a wish, so that a table which can be squeezed stays a table. */
    .x-grid
      > .x-frame
      > table[data-responsive]
      > thead
      > tr
      > th:not([data-sized], .x-lead, .x-narrow, .x-state) {
      width: var(--_width, auto);
      min-width: 0;
    }

    /* As specific as the table's own rules, which these replace. */
    .x-grid > .x-frame > table.x-table[data-cards] {
      --_label-width: 7.5em;
      display: block;
      width: auto !important;

      > :where(caption, thead, tbody:not([hidden]), tfoot),
      > * > :where(tr:not([hidden])),
      > * > tr > :where(:not([data-x-hidden])) {
        display: block;
      }

      > * > tr > * {
        position: static;
        width: auto !important;
        min-width: 0 !important;
        max-width: none;
        padding-block: 0.15rem;
        border: 0;
        background: none;
        box-shadow: none;
        text-align: start;
        white-space: normal;
        overflow-wrap: anywhere;
      }

      > :is(tbody, tfoot) > tr:not([data-spacer]) {
        position: relative;
        padding-block: 0.5rem;
        border-top: 1px solid var(--_line);

        > [data-label] {
          display: flow-root;
          /* A page's own cell padding would push the label out of the card. */
          padding-inline-start: calc(var(--_label-width) + 1.25rem) !important;

          /* The header says this to a screen reader already. */
          &::before {
            content: attr(data-label) / '';
            float: inline-start;
            width: var(--_label-width);
            margin-inline-start: calc(-0.5rem - var(--_label-width));
            color: var(--_muted);
            font-weight: normal;
          }
        }

        > .x-lead {
          float: inline-end;
          padding-inline: 0 0.6rem;

          label {
            padding: 0.2rem;
          }
        }

        > :is(:empty, .x-state:has(> :empty)) {
          display: none;
        }

        .x-commands {
          margin-block: 0.25rem 0;
        }

        .x-editor {
          contain: none;
          margin: 0;
        }
      }

      > tfoot {
        background: var(--_tint);
      }

      /* What is left of the header is a line of its sort buttons, filters and other controls. */
      > thead {
        position: static;
        background: var(--_tint);

        > tr {
          display: flex;
          position: relative;
          overflow-x: auto;
          align-items: center;
          padding: 0.25rem;

          > .x-tick label {
            padding: 0;
          }

          > * {
            flex: none;
            padding: 0.35rem 0.5rem;
            font-size: 0.875em;

            &:not([colspan], :has(a, button, input, select)) {
              position: absolute;
              clip-path: inset(50%);
            }
          }
        }

        &:not(:has(a, button, input, select, [colspan])) {
          margin-bottom: -1px;

          > tr {
            padding: 0;
          }
        }

        .x-sort {
          flex-direction: row;
        }

        .x-resize {
          display: none;
        }
      }
    }
  }
`;
