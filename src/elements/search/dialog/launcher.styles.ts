import { css } from '@lit/reactive-element';

export const launcherStyles = css`
  @layer databound {
    x-search-dialog[data-x] {
      > .x-search-button {
        display: flex;
        gap: 0.6em;
        align-items: center;
        box-sizing: border-box;
        width: min(100%, 20em);
        padding: 0.4em 0.5em 0.4em 0.75em;
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
        background: var(--_tint);
        color: var(--_muted);
        font: inherit;
        line-height: 1.4;
        cursor: pointer;

        &:hover {
          border-color: var(--_accent);
        }

        span {
          flex: 1;
          overflow: hidden;
          text-align: start;
          text-overflow: ellipsis;
          white-space: nowrap;
        }

        @media (hover: none) and (pointer: coarse) {
          kbd {
            display: none;
          }
        }
      }

      :is(.x-search-button, .x-search-keys) kbd {
        min-width: 1em;
        padding: 0 0.35em;
        border: 1px solid var(--_line);
        border-radius: 0.3em;
        background: var(--_tint);
        color: inherit;
        font:
          0.75rem/1.5 system-ui,
          sans-serif;
        text-align: center;
        white-space: nowrap;
      }

      /* Drawn with borders, since a content security policy may forbid an image. */
      .x-lens {
        position: relative;
        flex: none;
        box-sizing: border-box;
        width: 0.8em;
        height: 0.8em;
        margin: 0 0.15em 0.15em 0;
        border: 0.12em solid;
        border-radius: 50%;
        rotate: 45deg;

        &::after {
          position: absolute;
          top: calc(50% - 0.06em);
          left: 100%;
          width: 0.45em;
          border-top: 0.12em solid;
          content: '';
        }
      }
    }
  }
`;
