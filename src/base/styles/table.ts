import { css } from '@lit/reactive-element';

/** The look of a real table, and of the frame that scrolls it sideways. */
export const tableStyles = css`
  @layer databound {
    .x-frame {
      position: relative;
      overflow: auto;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
    }

    .x-table {
      width: 100%;
      border-spacing: var(--_spacing, 0);
      border-collapse: separate;

      > * > tr > * {
        padding: var(--_cell-padding, var(--_padding));
        text-align: var(--_align, start);
        vertical-align: baseline;
      }

      > :is(thead, tfoot) > tr > * {
        background: linear-gradient(var(--_tint) 0 0), var(--_surface);
        font-weight: 600;
      }
    }
  }
`;
