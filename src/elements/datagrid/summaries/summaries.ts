import { css } from '@lit/reactive-element';
import { adoptStyles } from '../../../base/styles/adopt.js';
import type { Feature } from '../../../binding/feature.js';
import { createFooterCells } from './footer.js';
import { createHeadingCells } from './heading.js';

const styles = css`
  @layer databound {
    .x-grid {
      tr[data-group=''] {
        background: var(--_tint);
        font-weight: 600;

        small {
          margin-inline-start: 0.25em;
          color: var(--_muted);
          font-weight: normal;
        }
      }

      .x-total {
        color: var(--_muted);
        font-weight: normal;
      }
    }
  }
`;

/** The rows that sum up others: the headings of groups, and the footer with its totals. */
export class Summaries implements Feature {
  readonly createFooterCells = createFooterCells;
  readonly createHeadingCells = createHeadingCells;
  readonly #host: Element;

  constructor(host: Element) {
    this.#host = host;
  }

  beforeRender(): void {
    adoptStyles(this.#host, styles);
  }
}
