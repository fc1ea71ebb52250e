import { css } from '@lit/reactive-element';

export const boxStyles = css`
  @layer databound {
    x-search-box[data-x]:not([hidden]) {
      position: relative;
      display: flex;
      gap: 0.5rem;
      align-items: center;
      min-width: 0;

      > form {
        flex: 1;

        &[data-generated] {
          display: contents;
        }
      }

      :is(input, button):not([class]) {
        padding: var(--_padding);
      }

      input {
        flex: 1;
        min-width: 0;
      }
    }
  }
`;
