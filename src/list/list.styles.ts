import { css } from '@lit/reactive-element';

export const listStyles = css`
  @layer databound {
    [data-x] {
      &[aria-busy] .x-items,
      [aria-busy] {
        opacity: 0.6;
        transition: opacity 0s 0.2s;
      }

      .x-message {
        margin: 0;
        padding: 1.5rem 1rem;
        color: var(--_muted);
        text-align: center;
      }

      /* It stays in view above a long list. */
      [data-error] {
        position: sticky;
        top: 0;
        z-index: 3;
      }

      .x-error {
        display: flex;
        flex-wrap: wrap;
        gap: 0.25rem 0.75rem;
        align-items: baseline;
        margin-block: 0.5rem;
        padding: var(--_padding);
        border: 1px solid var(--_danger);
        border-radius: var(--_radius);
        background: color-mix(in srgb, var(--_danger) 9%, var(--_surface));
        overflow-wrap: anywhere;

        strong {
          color: var(--_danger);
        }
      }

      [data-selected] {
        background: var(--_selected);

        @media (forced-colors: active) {
          outline: 3px double Highlight;
          outline-offset: -3px;
        }
      }

      .x-commands {
        display: flex;
        gap: 0.4rem;
      }

      > x-pager:not(:empty) {
        margin-top: var(--_gap);
      }
    }
  }
`;
