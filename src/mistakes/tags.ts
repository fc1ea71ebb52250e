import { warn } from '../core/diagnostics.js';
import { nearestName } from './nearest.js';

/** Every tag of the package, whether or not this page has defined it. */
export const TAGS = [
  'x-bulleted-list',
  'x-button-list',
  'x-checkbox-list',
  'x-column',
  'x-data-source',
  'x-datagrid',
  'x-datalist',
  'x-details-view',
  'x-dropdown-list',
  'x-field',
  'x-form-view',
  'x-list-box',
  'x-pager',
  'x-parameter',
  'x-radio-list',
  'x-repeater',
  'x-search-box',
  'x-search-dialog',
  'x-search-facet',
  'x-search-provider',
  'x-search-results',
];

/** These are one slip away from names that others may well use, such as `x-page` and `x-columns`. */
const PLAIN_WORDS = ['x-column', 'x-field', 'x-pager', 'x-parameter'];

const OUR_ATTRIBUTES = '[src], [source], [for], [field], [provider], [control]';

/** One with no parent was a child of a list, which took it for a placeholder. */
function isUsedLikeOurs(element: Element): boolean {
  const isInOurs = !element.parentNode || TAGS.includes(element.parentElement?.localName ?? '');
  return isInOurs || element.matches(`${OUR_ATTRIBUTES}, :has(> template)`);
}

/** Warns of an `x-` tag that nobody has defined and that is nearly one of ours. */
export function checkTag(element: Element, owner: object): void {
  const tag = element.localName;
  if (!tag.startsWith('x-') || customElements.get(tag)) return;
  const meant = isUsedLikeOurs(element)
    ? nearestName(tag, TAGS)
    : nearestName(
        tag,
        TAGS.filter((name) => !PLAIN_WORDS.includes(name)),
        1,
      );
  if (meant) warn(element, 'unknown-name', `there is no element <${tag}>. Did you mean <${meant}>?`, owner);
}
