import { css } from '@lit/reactive-element';

export const markStyles = css`
  @layer databound {
    [data-x] mark {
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
