import '../../../src/define/datalist.ts';
import '../../../src/define/repeater.ts';
import '../../../src/define/search-box.ts';
import '../../../src/define/search-facet.ts';
import '../../../src/define/search-results.ts';
import { registerSearchProvider } from '../../../src/search/registry.ts';
import { place, settle, text, texts, waitUntil } from '../../support/page.js';

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const until = (condition) => waitUntil(condition, `Never true: ${condition}`);

/** Apple 1, Apple 2 and so on, of which every third is red. */
export function apples(count = 23) {
  return Array.from({ length: count }, (_, at) => ({
    url: `#apple-${at + 1}`,
    title: `Apple ${at + 1}`,
    description: 'A crisp fruit from the orchard.',
    colour: at % 3 ? 'green' : 'red',
  }));
}

/** Renders search markup, after giving its provider `properties`. */
export async function mountSearch(markup, properties = {}) {
  const stage = place(markup);
  const find = (name) => stage.querySelector(`x-search-${name}`);
  Object.assign(find('provider') ?? {}, properties);
  await settle(stage);
  return {
    stage,
    provider: find('provider'),
    box: find('box'),
    results: find('results'),
    facet: find('facet'),
    input: find('box')?.querySelector('input'),
    titles: () => texts(stage, '.x-result-title'),
    status: () => texts(stage, '.x-status').join(),
    async search(query) {
      await find('provider')
        .search(query)
        .catch(() => {});
      await settle(stage);
    },
  };
}

export const threeTags = (provider = '', box = '') =>
  `<x-search-provider ${provider}></x-search-provider><x-search-box ${box}></x-search-box><x-search-results></x-search-results>`;

export const hit = (title) => ({ url: `#${title}`, title, description: '' });

/** Registers `type="test"`, and returns the requests that it gets. Without `answer`, each waits for its `reply()`. */
export function backend(answer) {
  const requests = [];
  registerSearchProvider('test', () => ({
    search: (request) =>
      new Promise((reply) => {
        requests.push({ ...request, reply });
        if (answer) reply(answer(request));
      }),
  }));
  return requests;
}

/** Collects what the live regions in `root` say. */
export function listen(root) {
  const said = [];
  new MutationObserver((records) => {
    const regions = records.flatMap(({ target, addedNodes }) => [
      (target.closest ? target : target.parentElement)?.closest('[role=status], [aria-live]'),
      ...[...addedNodes].flatMap((node) => [...(node.querySelectorAll?.('[role=status]') ?? [])]),
    ]);
    for (const region of new Set(regions)) if (region && text(region)) said.push(text(region));
  }).observe(root, { subtree: true, childList: true, characterData: true });
  return said;
}
