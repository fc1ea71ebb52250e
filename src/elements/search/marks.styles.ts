import { css } from '@lit/reactive-element';

export const markStyles = css`
  @layer databound {
    :is(x-search-results, x-search-box) mark {
      border-radius: 0.2em;
      background: var(--x-mark, light-dark(#ffdf6b80, #ffd54a2e));
      color: inherit;

      @media (forced-colors: active) {
        background: Mark;
        color: MarkText;
      }
    }
  }
`;
