import { css } from '@lit/reactive-element';

export const datalistStyles = css`
  @layer databound {
    x-datalist {
      /* A nested list has settings of its own. */
      --_cell-padding: initial;
      --_spacing: initial;
      --_align: initial;
    }

    .x-list {
      text-align: var(--_align, inherit);

      > :is([data-item-type='header'], [data-item-type='footer'], [data-item-type$='item']) {
        margin-block: var(--_gap);

        &:first-child {
          margin-top: 0;
        }
      }

      > [data-item-type$='item'],
      > * > [data-layout='table'][data-shape='column']:has(> *),
      &:not([data-lines]) > * > [data-layout='table']:not([data-shape='column']) > [data-item-type$='item'] {
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
      }

      > * > [data-layout='table'] {
        &[data-shape='column'] {
          overflow: clip;

          > :first-child {
            border-start-start-radius: inherit;
            border-start-end-radius: inherit;
          }

          > :last-child {
            border-end-start-radius: inherit;
            border-end-end-radius: inherit;
          }

          > [data-item-type='alternating-item'] {
            background: var(--_tint);
          }
        }

        &[data-shape='row'] {
          overflow-x: auto;
        }

        > [data-selected] {
          box-shadow: inset 0 0 0 1px var(--_accent);
        }
      }

      > [data-item-type$='item'],
      > * > [data-layout='table'] > :not([data-item-type='separator']) {
        padding: var(--_cell-padding, var(--_padding));
      }

      [data-item-type='group'] {
        font-weight: 600;
      }

      [data-item-type='separator'] > hr {
        margin: 0;
        border: 0;
        border-top: 1px solid var(--_line);
      }

      [data-item-type] > :is(p, h2, h3, h4, figure) {
        margin: 0;
      }

      [data-item-type] img {
        max-width: 100%;
      }

      &[data-clickable] [aria-selected='false'] {
        cursor: default;

        &:hover {
          background: color-mix(in srgb, currentColor 8%, transparent);
        }
      }

      .x-table > [data-item-type='alternating-item'] {
        background: var(--_tint);
      }

      /* Each cell draws the lines at its end, and the box clips those at its own edge. */
      &[data-lines] > * > .x-layout {
        gap: var(--_spacing, 0);
      }

      &[data-lines] > * > .x-layout:has(> *) {
        overflow: clip;
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
      }

      &:is([data-lines='horizontal'], [data-lines='both']) > * {
        > .x-layout > * {
          margin-bottom: -1px;
          border-bottom: 1px solid var(--_line);
        }

        > .x-table > :not(:first-child) > :first-child > * {
          border-top: 1px solid var(--_line);
        }
      }

      &:is([data-lines='vertical'], [data-lines='both']) > * {
        > .x-layout > * {
          margin-inline-end: -1px;
          border-inline-end: 1px solid var(--_line);

          /* When a reset is undone, WebKit finds only a physical border to go back to. */
          &:dir(ltr) {
            border-right: 1px solid var(--_line);
          }

          &:dir(rtl) {
            border-left: 1px solid var(--_line);
          }
        }

        > .x-table > * > tr > * + * {
          border-inline-start: 1px solid var(--_line);
        }
      }
    }
  }
`;
