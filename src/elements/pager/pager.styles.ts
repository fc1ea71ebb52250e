import { css } from '@lit/reactive-element';

export const pagerStyles = css`
  @layer databound {
    x-pager nav {
      display: flex;
      flex-wrap: wrap;
      gap: 0.3rem;
      align-items: center;
      font-variant-numeric: tabular-nums;

      .x-button {
        min-width: 2.2em;
        text-align: center;
      }

      a.x-button:not([aria-current]) {
        color: inherit;
      }

      [aria-current] {
        font-weight: 600;

        @media (forced-colors: active) {
          text-decoration: underline;
        }
      }

      @media (width < 30rem) {
        [data-far] {
          display: none;
        }

        [data-far] + .x-button:not([data-far]) {
          position: relative;
          margin-inline-start: 1.1em;

          &::before {
            content: '…' / '';
            position: absolute;
            inset-inline-end: calc(100% + 0.35em);
          }
        }
      }
    }
  }

  /* A page's colour for all links could not be read on the current page's fill. */
  a:where(.x-button[aria-current]) {
    background: revert-layer;
    color: revert-layer;
  }
`;
