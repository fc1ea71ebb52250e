import { css } from '@lit/reactive-element';
import { h } from '../../core/dom.js';
import { icon } from '../../features/toolbar/icons.js';

/** A button that opens and closes something under its row. Its `aria-expanded` turns the arrow. */
export const createDisclosure = (): HTMLElement =>
  h('button', { type: 'button', class: 'x-disclosure' }, icon('chevron'));

export const disclosureStyles = css`
  @layer databound {
    .x-grid .x-table {
      .x-disclosure {
        display: inline-grid;
        place-content: center;
        width: 1.75em;
        height: 1.75em;
        margin: -0.4em;
        padding: 0;
        border: 0;
        border-radius: 0.25rem;
        background: none;
        color: var(--_muted);
        font: inherit;
        vertical-align: middle;
        cursor: pointer;

        &:hover {
          background: var(--_selected);
        }

        &:dir(rtl) > svg {
          rotate: 180deg;
        }

        &[aria-expanded='true'] > svg {
          rotate: 90deg;
        }
      }

      > tbody > [data-foldable] {
        cursor: pointer;

        > td:has(> .x-total) {
          white-space: nowrap;
        }

        .x-disclosure {
          margin-inline-end: 0.1em;
        }

        .x-total {
          margin: 0;
        }
      }

      > * > tr > .x-opener {
        width: 0;
        padding-inline-end: 0.1rem;
      }

      > tbody > [data-item-type='detail'] {
        background: var(--_tint);

        > * {
          max-width: none;
        }
      }
    }
  }
`;
