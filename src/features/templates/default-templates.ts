import { html, nothing } from 'lit/html.js';
import type { ItemContainer, ItemType } from '../../base/item-container.js';
import type { ListHost } from '../../binding/bound-list.js';
import { fragmentOf, h } from '../../core/dom.js';
import type { DataboundError } from '../../core/errors.js';
import { defineMessages, type Place } from '../../core/messages.js';
import { USES_DATA } from '../../expression/scope.js';
import { TemplateBuilder } from '../../template/builder.js';
import { litTemplate } from '../../template/lit-template.js';
import { textPart } from '../../template/parts/text.js';
import type { Template } from '../../template/template.js';

export const listText = defineMessages({
  items: 'Items',
  empty: 'Nothing to show.',
  loading: 'Loading…',
  loadFailed: 'This could not be shown.',
  saveFailed: 'The change was not saved.',
  errorReason: '{reason}',
  retry: 'Try again',
});

const reasons = new WeakMap<DataboundError, string>();

/** Has the default error slot say this, where a visitor is better served by it than by the error's own words. */
export function showReason(error: DataboundError, reason: string): void {
  reasons.set(error, reason);
}

/** What to tell a visitor. The cause says the same as the error, without the element's name and the code. */
export function reasonOf(place: Place, error: DataboundError): string {
  const sentence = (error.cause as Error).message.replace(/^[a-z](?=[a-z]* )/, (letter) =>
    letter.toUpperCase(),
  );
  return listText(place, 'errorReason', { reason: reasons.get(error) ?? sentence, code: error.code });
}

function errorView(error: DataboundError, { list }: ItemContainer): unknown {
  const host = list.environment.element as ListHost;
  const isOfSave = error !== list.environment.error;
  return html`<div class="x-error" role="alert">
    <strong>${listText(host, isOfSave ? 'saveFailed' : 'loadFailed')}</strong>
    <span>${reasonOf(host, error)}</span>
    ${host.boundList.loadError ? html`<button type="button" @click=${() => host.reload()}>${listText(host, 'retry')}</button>` : nothing}
  </div>`;
}

/** Built on first use, since a module may load where there is no document. */
function messageTemplate(name: 'empty' | 'loading'): Template {
  let built: Template | undefined;
  const build = (): Template => {
    const builder = new TemplateBuilder();
    const text = builder.addAnchor(
      new Text(),
      textPart(({ list }) => listText(list.environment.culture, name)),
    );
    return builder.build(fragmentOf(h('p', { class: 'x-message', role: 'status' }, text)));
  };
  return { uses: USES_DATA, instantiate: (scope) => (built ??= build()).instantiate(scope) };
}

export const DEFAULT_TEMPLATES: Partial<Record<ItemType, Template>> = {
  empty: messageTemplate('empty'),
  loading: messageTemplate('loading'),
  error: litTemplate(errorView),
};
