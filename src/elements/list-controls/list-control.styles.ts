import { css } from '@lit/reactive-element';

export const listControlStyles = css`
  @layer databound {
    [data-x] > option {
      display: none;
    }

    :is(x-dropdown-list, x-list-box)[data-x]:not([hidden]) {
      display: inline-grid;
      max-width: 100%;

      > select {
        width: 100%;
        min-width: 4em;
      }
    }

    [data-x] > [data-list-part] {
      > .x-message {
        padding: 0;
        text-align: start;
      }

      &.x-layout {
        /* A list around this one has its own, which would be inherited. */
        --_spacing: var(--x-gap, 0.4rem);
        --_cell-padding: 0.25em 0.65em;
        --_align: start;
        flex-wrap: wrap;

        > :not([hidden]) {
          display: block;
        }

        > button {
          white-space: normal;
        }

        &[data-layout='table'] > button {
          width: 100%;
        }

        /* Long text wraps beside the input, not under it. */
        > label {
          padding: 0;
          padding-inline: 1.5em 0.75em;

          &:has(> :disabled) {
            opacity: 0.6;
          }

          > input:first-child {
            width: 1em;
            height: 1em;
            margin-block: 0;
            margin-inline: -1.5em 0.5em;
            font: inherit;
            vertical-align: -0.125em;
            outline-offset: 2px;
          }
        }
      }
    }
  }
`;
