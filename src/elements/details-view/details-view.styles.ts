import { css } from '@lit/reactive-element';

export const detailsStyles = css`
  @layer databound {
    .x-details {
      overflow: clip;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);

      > dl {
        display: grid;
        grid-template-columns: fit-content(40%) minmax(0, 1fr);
        margin: 0;

        > .x-row {
          display: grid;
          grid-column: 1 / -1;
          grid-template-columns: subgrid;
          gap: 1.5rem;
          align-items: baseline;
          padding: var(--_padding);
          overflow-wrap: anywhere;

          & + .x-row {
            border-top: 1px solid var(--_line);
          }

          > dt {
            color: var(--_muted);
          }

          > dd {
            margin: 0;
          }
        }
      }

      > .x-commands {
        padding: var(--_padding);
        border-top: 1px solid var(--_line);
        background: var(--_tint);
      }
    }
  }
`;
