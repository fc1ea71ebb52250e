import { css } from '@lit/reactive-element';

export const ownTableStyles = css`
  @layer databound {
    .x-grid > .x-frame > table > caption {
      padding: var(--_padding);
      font-weight: 600;
      text-align: start;
    }
  }
`;
