import { css } from '@lit/reactive-element';

export const facetStyles = css`
  @layer databound {
    x-search-facet {
      fieldset {
        min-width: 0;
        margin: 1rem 0;
        padding: 0;
        border: 0;
      }

      legend {
        margin-bottom: 0.25rem;
        padding: 0;
        font-weight: 600;
      }

      label {
        display: flex;
        gap: 0.5rem;
        align-items: center;
        /* One to a line, also where a page's reset makes labels inline. */
        width: 100%;
        padding-block: 0.2rem;
        overflow-wrap: anywhere;
        cursor: pointer;
      }

      &[data-x] [type='checkbox'] {
        flex: none;
        width: 1em;
        height: 1em;
        margin: 0;
        font: inherit;
        outline-offset: 2px;
      }

      .x-count {
        flex: none;
        margin-inline-start: auto;
        color: var(--_muted);
        font-size: 0.875em;
        font-variant-numeric: tabular-nums;
      }

      fieldset > [type='search'] {
        width: 100%;
        margin-bottom: 0.35rem;
      }

      fieldset > button {
        margin-top: 0.4rem;
      }

      .x-range {
        display: flex;
        flex-wrap: wrap;
        gap: 0.25rem 0.5rem;

        label {
          flex: 1 1 4.5em;
          flex-direction: column;
          gap: 0.1rem;
          align-items: stretch;
          padding: 0;
          cursor: auto;

          &:has([type='date']) {
            flex-basis: 9.5em;
          }
        }

        span {
          color: var(--_muted);
          font-size: 0.875em;
        }

        input {
          width: 100%;
        }
      }

      &[data-x]:not([hidden]):has(> .x-dropdown-panel) {
        display: inline-block;
        margin-bottom: 0.5rem;
      }

      &[data-x] > button[popovertarget] {
        display: inline-flex;
        gap: 0.5em;
        align-items: center;
        padding: var(--_padding);

        &::after {
          content: '';
          width: 0.4em;
          height: 0.4em;
          border: solid currentColor;
          border-width: 0 1.5px 1.5px 0;
          translate: 0 -0.15em;
          rotate: 45deg;
        }
      }

      .x-chosen {
        padding-inline: 0.5em;
        border-radius: 1em;
        background: var(--_accent);
        color: var(--_on-accent);
        font-size: 0.8em;
        font-variant-numeric: tabular-nums;
      }

      .x-dropdown-panel {
        fieldset {
          margin: 0;
        }
      }
    }
  }

  /* Resets make a legend a heading, which is too much for a menu. */
  legend:where(.x-dropdown-panel *) {
    all: revert-layer;
  }
`;
