import { css } from '@lit/reactive-element';

export const datagridStyles = css`
  @layer databound {
    /* A column, so that a height given to the grid goes to its rows and leaves the pager in view. */
    x-datagrid[data-x]:not([hidden]),
    .x-grid {
      display: flex;
      flex-direction: column;
      min-width: 0;
      min-height: 0;
    }

    .x-grid {
      --_cell-padding: initial;
      --_spacing: initial;
      --_align: initial;
      font-variant-numeric: tabular-nums;

      > [data-error] {
        order: -1;
      }

      > .x-frame {
        --_top: 0;
        min-height: 0;

        &[data-fits] {
          --_top: var(--x-sticky-top, 0);
          overflow: clip;
        }

        &[data-wide] {
          max-height: var(--x-max-height, 85svh);
        }

        /* Save must not be a long scroll away from what it saves. A phone has no room for that. */
        @media (width > 40rem) {
          &[data-wide] {
            scroll-padding-inline-end: 10rem;

            > table > * > tr > .x-narrow:last-child {
              position: sticky;
              inset-inline-end: 0;
              box-shadow: -1px 0 var(--_line);
            }

            > table > tbody > tr > .x-narrow:last-child {
              background: var(--_surface);
            }
          }
        }

        @media print {
          overflow: visible !important;
          max-height: none !important;
        }
      }

      > .x-frame > table {
        > * > tr > * {
          max-width: 60ch;
          overflow-wrap: break-word;
          /* Baselines make a long table slower to lay out. */
          vertical-align: middle;
        }

        > caption {
          padding: var(--_padding);
          font-weight: 600;
          text-align: start;
        }

        > thead {
          position: sticky;
          top: var(--_top);
          z-index: 1;
          /* Far down a long table, rounding leaves a gap above it. */
          box-shadow: 0 -2px var(--_surface);

          > tr > * {
            box-sizing: content-box;
            min-width: var(--_width, 0);
            border-bottom: 1px solid var(--_line);
            white-space: nowrap;
          }
        }

        > :is(thead, tfoot) > tr > td[colspan] {
          font-weight: inherit;
          white-space: normal;
        }

        /* Not tr + tr, with which every row is styled again whenever one moves. */
        > :is(tbody, tfoot) > tr > * {
          border-top: 1px solid var(--_line);
        }

        /* A message makes one cell taller, and the editors beside it must stay in line. */
        > tbody > [data-faulty] > * {
          vertical-align: baseline;
        }

        > tbody > tr:first-child > * {
          border-top: 0;
        }

        /* The keyboard must not leave a row under the header. */
        > tbody > tr,
        > tbody :focus {
          scroll-margin-top: calc(var(--x-sticky-top, 0px) + 3.5rem);
        }

        &[data-clickable] > tbody > [aria-selected='false']:hover {
          background: var(--_tint);
          cursor: default;
        }
      }

      /* Not a shadow, which would have the browser work out the overflow of the whole table again. */
      [data-selected] > td:first-child {
        background: linear-gradient(var(--_accent) 0 0) left / 3px 100% no-repeat;

        &:dir(rtl) {
          background-position: right;
        }
      }

      tr[data-group=''] {
        background: var(--_tint);
        font-weight: 600;

        small {
          margin-inline-start: 0.25em;
          color: var(--_muted);
          font-weight: normal;
        }
      }

      .x-end {
        text-align: end;
      }

      .x-center {
        text-align: center;
      }

      .x-narrow,
      .x-state {
        width: 0;
      }

      .x-total {
        color: var(--_muted);
        font-weight: normal;
      }

      /* A button that made its row taller would have every other cell laid out twice. */
      td > button {
        margin-block: calc(-0.25em - 1px);
      }

      .x-commands {
        margin-block: -0.25rem;
        font-size: 0.875em;
        font-weight: normal;
      }

      /* A crowded table would squeeze an author's own controls until nothing in them showed. */
      select,
      textarea,
      input:not([type]) {
        min-width: 9em;
      }

      [type='number'] {
        min-width: 5.5em;
      }

      /* An editor takes the width that its column has, so that opening one moves little. */
      .x-editor {
        contain: inline-size;
        min-width: 5.5em;
        margin: -0.3rem -0.4rem;
        text-align: start;

        &:has([type='checkbox']) {
          min-width: 0;
          margin: 0;
        }

        &:has(
          [type='text']:where(:not([data-number])),
          [type='email'],
          [type='url'],
          [type='tel'],
          select,
          textarea,
          .x-fault
        ) {
          min-width: 9em;
        }

        &:has([type='date']) {
          min-width: 10.5em;
        }

        &:has([type='datetime-local']) {
          min-width: 14.5em;
        }
      }

      .x-sort {
        display: inline-flex;
        gap: 0.3em;
        align-items: baseline;
        margin: -0.25rem;
        padding: 0.25rem;
        border: 0;
        border-radius: 0.25rem;
        background: none;
        color: inherit;
        font: inherit;
        cursor: pointer;

        &::after {
          content: '↕' / '';
          opacity: 0.35;
        }

        &:hover::after {
          opacity: 0.7;
        }

        .x-end > & {
          flex-direction: row-reverse;
        }

        [aria-sort] > &::after {
          content: '↑' attr(data-rank) / '';
          color: var(--_accent);
          opacity: 1;
        }

        [aria-sort='descending'] > &::after {
          content: '↓' attr(data-rank) / '';
        }
      }

      .x-table .x-state {
        padding-inline: 0;
      }

      [data-row-state] > .x-state > span {
        display: inline-block;
        margin-inline-start: 0.6rem;
        padding-inline: 0.5em;
        border: 1px solid;
        border-radius: 1em;
        color: var(--_accent);
        font-size: 0.75em;
        font-weight: 600;
        white-space: nowrap;
      }

      [data-row-state='deleted'] {
        --_accent: var(--_danger);
        text-decoration: line-through;

        .x-commands {
          visibility: hidden;
        }
      }
    }
  }
`;
