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
        padding-block: 0.2rem;
        overflow-wrap: anywhere;
        cursor: pointer;
      }

      &[data-x] input {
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

      button {
        margin-top: 0.4rem;
      }
    }
  }
`;
