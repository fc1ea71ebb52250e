import { css } from '@lit/reactive-element';

/** The results inside the modal. */
export const hitStyles = css`
  @layer databound {
    x-search-dialog[data-x] > dialog x-search-results[data-x] {
      .x-results > :not(.x-items) {
        margin-inline: 1rem;
      }

      .x-status,
      .x-notices p,
      .x-suggestions:has(*) {
        margin-block: 0.6rem 0;
        font-size: 0.8125rem;
      }

      [data-item-type='empty'] .x-status {
        margin-block: 1.75rem;
        font-size: 1rem;
        text-align: center;
      }

      [data-item-type='empty'] ~ * .x-suggestions:has(*) {
        align-items: baseline;
        justify-content: center;
        margin-block: 0.6rem 1.75rem;
        font-size: 0.9375rem;
      }

      .x-results > .x-items:has(*) {
        display: block;
        padding: 0.4rem 0.6rem 0.6rem;
        overflow-y: auto;
        outline: 0;
        overscroll-behavior: contain;
        scroll-padding-block: 0.6rem;

        > * + * {
          margin-top: 0.35rem;
          padding-top: 0.35rem;
          border-top: 1px solid var(--_line);
        }
      }

      a[aria-selected='true'] {
        border-radius: calc(var(--_radius) * 0.75);
        background: var(--_selected);

        @media (forced-colors: active) {
          outline: 2px solid Highlight;
        }
      }

      a.x-hit {
        position: relative;
        display: block;
        padding-block: 0.45rem;
        padding-inline: 2.4rem 2.25rem;
        /* A page's rule for its links beats any layer, and its colour may not suit the modal. */
        color: inherit !important;
        text-decoration: none !important;

        > * {
          display: block;
          overflow: hidden;
          text-overflow: ellipsis;
          white-space: nowrap;
        }

        small {
          color: var(--_muted);
          font-size: 0.8125rem;
        }

        mark {
          background: var(--x-mark, none);
          color: var(--_accent);
          font-weight: 600;
        }

        &::before,
        &::after {
          position: absolute;
          box-sizing: border-box;
          color: var(--_muted);
        }

        &[aria-selected='true'] {
          box-shadow: inset 0 0 0 1.5px var(--_accent);

          &::after {
            inset-block-start: calc(50% - 0.7em);
            inset-inline-end: 0.8rem;
            color: var(--_accent);
            content: '↵' / '';
          }
        }
      }

      a.x-hit-page {
        > span {
          font-weight: 600;
        }

        /* A sheet of paper. */
        &::before {
          inset-block-start: 0.65rem;
          inset-inline-start: 0.85rem;
          width: 0.8rem;
          height: 1rem;
          border: 1.5px solid;
          border-radius: 2px 6px 2px 2px;
          content: '';
        }
      }

      a.x-hit-section {
        padding-inline-start: 3.6rem;
        font-size: 0.9375rem;

        &::before {
          inset-inline-start: 2.4rem;
          content: '#' / '';
        }
      }

      @media (width < 40rem) {
        a.x-hit {
          padding-inline-end: 0.6rem;

          small {
            display: -webkit-box;
            white-space: normal;
            -webkit-box-orient: vertical;
            -webkit-line-clamp: 2;
          }

          &[aria-selected='true']::after {
            content: none;
          }
        }
      }
    }
  }
`;
