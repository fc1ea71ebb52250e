import { css } from '@lit/reactive-element';

export const layoutStyles = css`
  @layer databound {
    .x-layout {
      gap: var(--_spacing, var(--_gap));
      overflow-wrap: break-word;

      > * {
        min-width: 0;
      }

      &[data-shape='grid'] {
        display: grid;
        grid-template-columns: var(--_columns);
        --_area: initial;

        > * {
          grid-area: var(--_area, auto);
        }
      }

      &[data-shape='row'] {
        display: flex;
      }

      &[data-shape='column'] > * + * {
        margin-top: var(--_spacing, 0);
      }

      &[data-layout='flow'] {
        --_gap: var(--x-gap, 0.4rem);
        flex-wrap: wrap;
        justify-content: var(--_align, start);
        align-items: baseline;

        > * {
          padding: var(--_cell-padding);
        }
      }

      &[data-layout='table'][data-shape='row'] > :not([data-item-type='separator']) {
        flex: 1;
        min-width: min-content;
      }

      > [data-line-end] {
        display: none;
      }
    }
  }
`;
