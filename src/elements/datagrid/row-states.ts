import { css } from '@lit/reactive-element';
import type { ItemType } from '../../base/item-container.js';
import { adoptStyles } from '../../base/styles/adopt.js';
import type { Feature } from '../../binding/feature.js';
import { h } from '../../core/dom.js';
import { rowText } from '../../features/editing/row-texts.js';
import { boundText } from '../../features/templates/embed.js';
import type { TemplateBuilder } from '../../template/builder.js';
import { unseen } from './header.js';

const STATE_TEXTS = { added: 'rowAdded', modified: 'rowModified', deleted: 'rowDeleted' } as const;

const styles = css`
  @layer databound {
    .x-grid {
      .x-table .x-state {
        width: 0;
        padding-inline: 0;
      }

      [data-row-state] > .x-state > span {
        display: inline-block;
        margin-inline-start: 0.6rem;
        padding-inline: 0.5em;
        border: 1px solid;
        border-radius: 1em;
        color: var(--_accent);
        font-size: 0.75em;
        font-weight: 600;
        white-space: nowrap;
      }

      [data-row-state='deleted'] {
        --_accent: var(--_danger);
        text-decoration: line-through;

        .x-commands {
          visibility: hidden;
        }
      }
    }
  }
`;

/** A first column that says in words that a record was added, changed or deleted, and is not saved yet. */
export class RowStates implements Feature {
  readonly #host: Element;

  constructor(host: Element) {
    this.#host = host;
  }

  beforeRender(): void {
    adoptStyles(this.#host, styles);
  }

  createCell(builder: TemplateBuilder, type: ItemType): HTMLElement {
    const host = this.#host;
    if (type === 'header')
      return h('th', { scope: 'col', class: 'x-state' }, unseen(rowText(host, 'rowStateHeader')));
    if (!type.endsWith('item')) return h('td', { class: 'x-state' });
    const state = boundText(builder, ({ list: { environment }, dataItem }) => {
      const name = STATE_TEXTS[environment.rowStateOf?.(dataItem) as keyof typeof STATE_TEXTS];
      return name && rowText(environment.culture, name);
    });
    return h('td', { class: 'x-state' }, h('span', {}, state));
  }
}
