import { css } from '@lit/reactive-element';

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

          /* In line with the text in the editor. */
          &:has(> .x-editor > :not([type='checkbox'], .x-fault))::before {
            padding-top: calc(0.25em + 1px);
          }
        }

        > .x-lead {
          float: inline-end;
          /* It is a little taller than a line, and must not narrow the next. */
          margin-bottom: -0.6rem;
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
          min-width: 0;
          margin: 0;
          font-size: inherit;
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
          /* A shade at each end that has more beyond it. The covers scroll with the controls. */
          --_cover: linear-gradient(var(--_tint) 0 0), linear-gradient(var(--_surface) 0 0);
          --_shade: color-mix(in srgb, currentColor 22%, transparent), transparent;
          background-image:
            var(--_cover), var(--_cover), linear-gradient(to right, var(--_shade)),
            linear-gradient(to left, var(--_shade));
          background-position: left, left, right, right, left, right;
          background-size: 1rem 100%;
          background-repeat: no-repeat;
          background-attachment: local, local, local, local, scroll, scroll;

          > .x-tick label {
            padding: 0;
          }

          > * {
            flex: none;
            padding: 0.35rem 0.5rem;
            font-size: 0.875em;
            white-space: nowrap;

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

  /* Without its line a card would run into the next, and resets take the lines off all rows. */
  tr:where([data-cards] > * > *) {
    padding: revert-layer;
    border: revert-layer;
  }
`;
