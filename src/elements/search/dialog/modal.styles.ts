import { css } from '@lit/reactive-element';

export const modalStyles = css`
  @layer databound {
    x-search-dialog[data-x] > dialog {
      box-sizing: border-box;
      width: min(42rem, 100% - 2rem);
      max-width: none;
      max-height: min(44rem, 84dvh);
      margin: 8dvh auto auto;
      padding: 0;
      overflow: hidden;
      border: 1px solid var(--_line);
      border-radius: calc(var(--_radius) * 1.5);
      background: var(--_surface);
      box-shadow: 0 1.5rem 4rem #0005;
      color: CanvasText;
      font-size: 1rem;
      font-weight: normal;
      line-height: 1.4;
      text-align: start;
      text-transform: none;
      font-style: normal;
      letter-spacing: normal;
      white-space: normal;
      overscroll-behavior: contain;

      &::backdrop {
        overflow: hidden;
        overscroll-behavior: contain;
        background: #10121a80;
        backdrop-filter: blur(2px);
      }

      /* Only the list scrolls, so each box around it gives way. */
      &[open],
      .x-search-body,
      x-search-results[data-x],
      .x-results {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }

      .x-search-field {
        display: flex;
        gap: 0.5rem;
        align-items: center;
        padding: 0 1rem 0 1.1rem;
        border-bottom: 1px solid var(--_line);

        .x-lens {
          color: var(--_accent);
          font-size: 1.2rem;
        }
      }

      .x-search-input {
        flex: 1;
        min-width: 0;
        /* It leaves room for a focus ring that the page gives every input. */
        height: 2.4rem;
        margin: 0.55rem 0;
        padding: 0 0.35rem;
        border: 0;
        border-radius: calc(var(--_radius) * 0.75);
        outline: 0;
        background: none;
        color: inherit;
        font: inherit;
        font-size: 1.125rem;
        appearance: none;

        &::placeholder {
          color: var(--_muted);
        }

        &::-webkit-search-cancel-button {
          display: none;
        }
      }

      .x-search-close {
        padding: 0.3rem 0.6rem;
        border: 1px solid var(--_line);
        border-radius: calc(var(--_radius) * 0.75);
        background: none;
        color: var(--_muted);
        font: inherit;
        font-size: 0.8125rem;
        cursor: pointer;

        &:hover {
          background: var(--_selected);
        }
      }

      .x-search-body {
        flex: auto;
        min-height: 5rem;
      }

      .x-search-keys {
        display: flex;
        gap: 1.25rem;
        padding: 0.6rem 1rem;
        border-top: 1px solid var(--_line);
        background: var(--_tint);
        color: var(--_muted);
        font-size: 0.8125rem;

        span {
          display: flex;
          gap: 0.35rem;
          align-items: center;
        }
      }

      @media (width < 40rem) or (height < 28rem) {
        width: 100%;
        height: 100dvh;
        max-height: none;
        margin: 0;
        border: 0;
        border-radius: 0;
      }

      @media (hover: none) and (pointer: coarse) {
        .x-search-keys {
          display: none;
        }
      }
    }
  }
`;
