import { css } from '@lit/reactive-element';

export const ticksStyles = css`
  @layer databound {
    .x-grid .x-table > * > tr > .x-tick {
      width: 0;
      padding: 0;
      /* The header's tick is as large as the rows', also where its text is smaller. */
      font-size: 1em !important;

      label {
        display: flex;
        margin: 0;
        padding: var(--_padding);
        padding-inline-end: 0.25rem;
      }

      input {
        width: 1em;
        height: 1em;
        margin: 0;
        font: inherit;
      }
    }

    .x-toolbar {
      .x-bulk {
        display: flex;
        flex-wrap: wrap;
        gap: 0.5rem;
        align-items: center;
        /* As tall as its buttons, so that the first tick does not push the rows from under the pointer. */
        min-height: calc(0.875 * (1lh + 0.8em) + 2px);

        @media (width < 30rem) {
          flex-basis: 100%;
          order: 1;

          &:has(> :only-child:empty) {
            position: absolute;
          }
        }

        > [role='status'] {
          font-size: 0.875em;
          font-weight: 600;
        }

        > [aria-busy] {
          cursor: progress;
          opacity: 0.6;
        }
      }
    }
  }

  /* Resets give every label a display of their own. */
  label:where(.x-tick > *) {
    display: revert-layer;
  }
`;
