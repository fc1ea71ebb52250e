import { html, nothing } from 'lit/html.js';
import type { DataboundError } from '../../core/errors.js';
import { defineMessages } from '../../core/messages.js';
import { litTemplate } from '../../template/lit-template.js';
import type { Template } from '../../template/template.js';
import type { DataBoundElement } from '../base/data-bound-element.js';
import type { ItemContainer, ItemType } from '../base/item-container.js';

export const listText = defineMessages({
  items: 'Items',
  empty: 'Nothing to show.',
  loading: 'Loading…',
  loadFailed: 'This could not be shown.',
  saveFailed: 'The change was not saved.',
  errorReason: '{reason}',
  retry: 'Try again',
});

function errorView(error: DataboundError, { list }: ItemContainer): unknown {
  const host = list.environment.element as DataBoundElement;
  const { saveError, data } = host.binder;
  // The cause says the same without the element's name and the code, which are for the author.
  const reason = (error.cause as Error).message.replace(/^[a-z](?=[a-z]* )/, (letter) =>
    letter.toUpperCase(),
  );
  return html`<div class="x-error" role="alert">
    <strong>${listText(error === saveError ? 'saveFailed' : 'loadFailed')}</strong>
    <span>${listText('errorReason', { reason, code: error.code })}</span>
    ${data.error ? html`<button type="button" @click=${() => host.reload()}>${listText('retry')}</button>` : nothing}
  </div>`;
}

const messageView = (name: 'empty' | 'loading') => (): unknown =>
  html`<p class="x-message" role="status">${listText(name)}</p>`;

export const DEFAULT_TEMPLATES: Partial<Record<ItemType, Template>> = {
  empty: litTemplate(messageView('empty')),
  loading: litTemplate(messageView('loading')),
  error: litTemplate(errorView),
};
