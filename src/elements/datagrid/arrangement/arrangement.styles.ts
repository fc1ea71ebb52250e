import { css } from '@lit/reactive-element';

export const arrangementStyles = css`
  @layer databound {
    .x-grid > .x-frame {
      scroll-padding-inline-start: var(--_pinned, auto);
    }

    .x-grid > .x-frame > table.x-table {
      > * > tr > [data-x-hidden],
      > colgroup > [data-x-hidden] {
        display: none;
      }

      > thead > tr > [data-sized] {
        box-sizing: border-box;
        width: var(--_chosen-width);
        min-width: var(--_chosen-width);
      }

      > thead > tr > :has(> .x-resize) {
        position: relative;
      }

      &[data-pins]:not([data-cards]) {
        > * > tr > [data-pinned] {
          position: sticky;
          inset-inline-start: var(--_pin);
        }

        .x-group-title {
          position: sticky;
          inset-inline-start: 0.85rem;
        }

        /* Over the cells that scroll by, which a handle makes positioned too. */
        > thead > tr > [data-pinned] {
          z-index: 1;
        }

        > tbody > tr > [data-pinned] {
          background: var(--_surface);
        }

        > tbody > [data-selected] > [data-pinned] {
          background: linear-gradient(var(--_selected) 0 0), var(--_surface);
        }
      }

      &[data-fixed] {
        width: var(--_sum);
        min-width: 100%;
        table-layout: fixed;

        > colgroup:not(.x-widths) {
          display: none;
        }

        > * > tr > * {
          max-width: none;
          overflow: clip;
          text-overflow: ellipsis;
        }

        .x-editor.x-editor {
          min-width: 0;
        }

        .x-commands {
          flex-wrap: wrap;
        }
      }

      &[data-cards] {
        min-width: 0;
      }
    }

    .x-grid > [data-wide] > [data-pins] > * > tr > [data-pinned='last'] {
      border-inline-end: 1px solid var(--_line);
    }

    .x-grid .x-resize {
      position: absolute;
      inset-block: 0;
      inset-inline-end: 0;
      width: 0.5rem;
      cursor: col-resize;
      touch-action: none;

      @media (pointer: coarse) {
        width: 0.9rem;
      }

      &::after {
        content: '';
        position: absolute;
        inset-block: 28%;
        inset-inline-end: 0;
        border-inline-end: 1px solid var(--_line);
      }

      &:is(:hover, :active, :focus-visible)::after {
        inset-block: 0;
        border-inline-end: 2px solid var(--_accent);
      }

      &:focus-visible {
        outline-offset: -2px;
      }
    }

    .x-toolbar .x-column-menu {
      display: contents;

      ul {
        margin: 0 0 0.5rem;
        padding: 0;
        list-style: none;
      }

      li {
        display: flex;
        align-items: center;
      }

      label {
        display: flex;
        flex: 1;
        gap: 0.5em;
        align-items: center;
        padding-block: 0.2rem;
        padding-inline-end: 1rem;
      }

      .x-move {
        display: grid;
        place-content: center;
        width: 1.9em;
        height: 1.9em;
        padding: 0;
        border: 0;
        border-radius: 0.25rem;
        background: none;
        color: var(--_muted);
        font: inherit;
        cursor: pointer;

        &::after {
          content: '';
          width: 0.4em;
          height: 0.4em;
          border: solid currentColor;
          border-width: 1.5px 0 0 1.5px;
          translate: 0 0.1em;
          rotate: 45deg;
        }

        & + .x-move {
          rotate: 180deg;
        }

        &:hover {
          background: var(--_selected);
        }

        &[aria-disabled='true'] {
          background: none;
          opacity: 0.3;
          cursor: default;
        }
      }
    }
  }

  /* Resets give every label a display of their own. */
  label:where(.x-column-menu *) {
    display: revert-layer;
  }
`;
