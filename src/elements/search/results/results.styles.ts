import { css } from '@lit/reactive-element';

export const resultsStyles = css`
  @layer databound {
    x-search-results[data-x] {
      scroll-margin-top: 1rem;
      overflow-wrap: anywhere;

      /* It takes the focus only to keep a keyboard user's place. */
      .x-results:focus-visible {
        outline: none;
      }

      .x-results > .x-items {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: calc(var(--_gap) * 1.6);
      }

      .x-status {
        margin-block: 1rem;
        color: var(--_muted);
      }

      .x-notices p {
        margin-block: 1rem;
        padding: var(--_padding);
        border-inline-start: 3px solid var(--_accent);
        background: var(--_tint);
      }

      .x-notices progress {
        display: block;
        width: 100%;
        height: 0.5rem;
        margin-top: 0.25rem;
      }

      .x-as-typed {
        padding: 0;
        border: 0;
        background: none;
        color: var(--_accent);
        font: inherit;
        text-decoration: underline;
        cursor: pointer;
      }

      .x-suggestions:has(*) {
        display: flex;
        flex-wrap: wrap;
        gap: 0.25rem 0.75rem;
        margin-block: 1rem;
      }

      .x-result-title {
        font-size: 1.125em;
        font-weight: 600;
        line-height: 1.35;

        a:not(:hover, :focus-visible) {
          text-decoration: none;
        }

        a:focus-visible {
          outline-offset: 2px;
        }
      }

      .x-result-url {
        overflow: hidden;
        color: var(--_muted);
        font-size: 0.85em;
        text-overflow: ellipsis;
        white-space: nowrap;
      }

      .x-result-text {
        max-width: 75ch;
        margin: 0.15rem 0 0;
      }

      .x-result-sections {
        display: grid;
        gap: 0.5rem;
        margin: 0.5rem 0 0;
        padding: 0;
        padding-inline-start: 0.9rem;
        border-inline-start: 2px solid var(--_line);
        font-size: 0.9375em;
        list-style: none;

        a:not(:hover, :focus-visible) {
          text-decoration: none;
        }
      }

      /* A quick search is over before its message shows. */
      .x-searching {
        transition: opacity 0s 0.2s;

        @starting-style {
          opacity: 0;
        }

        progress {
          display: block;
          width: min(16rem, 100%);
          margin: 0.5rem auto 0;
        }
      }

      > x-pager:has(nav) {
        margin-top: calc(var(--_gap) * 2);
      }
    }
  }
`;
