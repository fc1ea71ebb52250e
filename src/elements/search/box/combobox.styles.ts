import { css } from '@lit/reactive-element';

export const comboboxStyles = css`
  @layer databound {
    x-search-box .x-suggest {
      position: absolute;
      inset: calc(100% + 0.3rem) 0 auto;
      z-index: 10;
      max-height: 70vh;
      padding: 0.3rem;
      overflow-y: auto;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      background: var(--_surface);
      box-shadow: 0 0.5rem 1.5rem #0003;

      &[popover] {
        position: fixed;
        inset: auto;
        box-sizing: border-box;
        margin: 0;
        color: inherit;
      }

      a[role='option'] {
        display: block;
        padding: 0.4rem 0.6rem;
        border-radius: calc(var(--_radius) * 0.75);
        color: inherit;
        text-decoration: none;
        cursor: pointer;

        &:hover,
        &[aria-selected='true'] {
          background: var(--_selected);
        }

        &[aria-selected='true'] {
          outline: 2px solid var(--_accent);
          outline-offset: -2px;
        }
      }

      small {
        display: block;
        overflow: hidden;
        color: var(--_muted);
        text-overflow: ellipsis;
        white-space: nowrap;
      }
    }
  }
`;
