// What a search box does with its text, where it has no provider to give it to.
import type { ListLink } from '../../../base/list-link.js';
import { DataboundError } from '../../../core/errors.js';
import { fillUrl } from '../../../data/url-template.js';
import type { QueryHost } from '../../../features/query/query-host.js';
import { isSafeUrl } from '../../../template/safety.js';
import { MatchAnnouncer } from './match-announcer.js';

function announcerOf(list: QueryHost, box: Element): MatchAnnouncer {
  const announcer = MatchAnnouncer.of(list);
  announcer.moveTo(box);
  return announcer;
}

/** One Escape does one thing, so a modal around the box hears of it only once the box is empty. */
function emptyOnEscape(event: KeyboardEvent): void {
  const input = event.target as HTMLInputElement;
  if (event.key !== 'Escape' || event.isComposing || input.type !== 'search' || !input.value) return;
  event.preventDefault();
  event.stopPropagation();
  input.value = '';
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

export async function prepareList({ list }: ListLink<QueryHost>, box: HTMLElement): Promise<void> {
  if (!list) return;
  box.addEventListener('keydown', emptyOnEscape);
  announcerOf(list, box);
  await (await list.loadQuery()).prepare();
}

/** The same words again are a way to try a failed load once more. */
export async function searchList(link: ListLink<QueryHost>, query: string, box: Element): Promise<void> {
  const list = link.find();
  if (!list) return;
  if (list.query === query && list.boundList.loadError) list.reload();
  list.query = query;
  await announcerOf(list, box).announce();
}

export function openResultsPage(address: string, query: string): void {
  const url = fillUrl(address, { query })!;
  if (!isSafeUrl(url)) {
    throw new DataboundError(
      'bad-attribute',
      'redirect must be the address of a page, as in /search?q={query}.',
    );
  }
  if (query) location.assign(url);
}
