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

    /* Paper does not scroll, so every row needs room of its own. */
    @media print {
      x-datagrid,
      .x-grid > .x-frame {
        height: auto !important;
        max-height: none !important;
        overflow: visible !important;
      }

      .x-grid [data-spacer] {
        display: none;
      }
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

            > table > tbody > [data-selected] > .x-narrow:last-child {
              background: var(--_selected);
            }
          }
        }
      }

      > .x-frame > table {
        > * > tr > * {
          max-width: 60ch;
          overflow-wrap: break-word;
          /* Baselines make a long table slower to lay out. */
          vertical-align: middle;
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

        /* Many columns stand closer, and wrap before any of them is pushed out of view. */
        &[data-dense] {
          --_padding: var(--x-padding, 0.55rem);

          > thead > tr > * {
            min-width: calc(var(--_width, 0px) * 0.65);
            font-size: 0.875em;
            line-height: 1.25;
            white-space: normal;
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

      .x-end {
        text-align: end;
      }

      .x-center {
        text-align: center;
      }

      .x-narrow {
        width: 0;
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

      .x-sort {
        display: inline-flex;
        gap: 0.3em;
        align-items: center;
        margin: -0.25rem;
        padding: 0.25rem;
        border: 0;
        border-radius: 0.25rem;
        background: none;
        color: inherit;
        font: inherit;
        text-align: inherit;
        cursor: pointer;

        &::after {
          content: '↕' / '';
          opacity: 0.45;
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
    }
  }

  /* A column's align attribute outlasts a reset's rule for all cells. See resets.ts. */
  :is(td, th):where(.x-aligned) {
    text-align: revert-layer;
  }
`;
