import { css } from '@lit/reactive-element';

export const toolbarStyles = css`
  @layer databound {
    .x-toolbar {
      display: flex;
      flex: none;
      flex-wrap: wrap;
      position: relative;
      gap: 0.5rem;
      align-items: center;
      margin-bottom: var(--_gap);

      @media print {
        display: none;
      }

      > x-search-box[data-x] {
        flex: 0 1 18rem;
        width: 8rem;
        margin: 0;

        @media (width < 30rem) {
          flex: 1 1 8rem;
        }

        /* The rows follow the typing. */
        button {
          display: none;
        }

        input:not([class]) {
          padding: 0.35em 0.65em;
        }
      }

      .x-row-count {
        color: var(--_muted);
        font-size: 0.875em;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }

      .x-gap {
        flex: 1;
        margin-inline-end: -0.5rem;
      }

      :is(.x-export, .x-bulk, .x-column-menu) > button:not([class]) {
        display: inline-flex;
        gap: 0.4em;
        align-items: center;
        padding: 0.4em 0.7em;
        font-size: 0.875em;

        /* On a phone the icons have to do, so that the toolbar stays one line. */
        @media (width < 30rem) {
          &:has(> svg) {
            padding-block: 0.65em;
          }

          svg + span {
            position: absolute;
            width: 1px;
            clip-path: inset(50%);
            overflow: hidden;
          }
        }
      }

      .x-export {
        display: flex;
        gap: 0.5rem;
        align-items: center;

        progress {
          width: 5rem;
        }
      }

      .x-notice {
        display: contents;

        &:not(:empty) {
          display: block;
          flex-basis: 100%;
          padding: var(--_padding);
          border: 1px solid var(--_danger);
          border-radius: var(--_radius);
        }

        ul {
          max-height: 8lh;
          margin: 0.25rem 0 0;
          overflow: auto;
        }
      }

      .x-chips:not(:empty) {
        display: flex;
        flex-basis: 100%;
        flex-wrap: wrap;
        gap: 0.4rem;
        min-width: 0;
      }

      .x-chips:empty {
        display: none;
      }

      .x-chip {
        display: inline-flex;
        gap: 0.3em;
        align-items: center;
        max-width: 100%;
        padding: 0.2em 0.5em 0.2em 0.75em;
        border: 1px solid color-mix(in srgb, var(--_accent) 40%, transparent);
        border-radius: 1em;
        background: var(--_selected);
        color: inherit;
        font: inherit;
        font-size: 0.875em;
        text-align: start;
        overflow-wrap: anywhere;
        cursor: pointer;

        bdi {
          font-weight: 600;
        }

        &:hover {
          border-color: var(--_accent);
        }
      }
    }

    /* A header stays beside its filter, also one that wraps or that the page has put in a block. */
    .x-grid > .x-frame > table.x-table > thead > tr > th:has(> [data-of-grid]) {
      white-space: nowrap;

      > div {
        display: inline-block;
      }

      &:where([data-dense]:not([data-cards]) *) > .x-sort {
        max-width: calc(100% - 0.9em);
        white-space: normal;
        vertical-align: middle;
      }
    }

    .x-grid .x-message > button {
      margin-inline-start: 0.5em;
    }

    .x-grid thead th > x-search-facet[data-x][data-of-grid] {
      display: inline-flex;
      align-items: center;
      height: 1em;
      margin: 0;
      vertical-align: middle;

      > button[popovertarget] {
        display: inline-grid;
        place-content: center;
        width: 1.75em;
        height: 1.75em;
        max-width: none;
        margin-inline: 0.15em -0.5em;
        padding: 0;
        border: 0;
        background: none;
        color: var(--_muted);

        /* No sort mark stands between it and the text. */
        &:where(.x-end *) {
          margin-inline-start: 0.35em;
        }

        &::after,
        > span {
          display: none;
        }

        &:hover {
          background: var(--_selected);
        }

        &:has(> .x-chosen:not([hidden])) {
          background: var(--_accent);
          color: var(--_on-accent);

          @media (forced-colors: active) {
            outline: 2px solid;
          }
        }
      }
    }
  }
`;
