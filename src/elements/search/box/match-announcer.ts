import { setAttributes } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';
import type { QueryHost } from '../../../features/query/query-host.js';
import { format } from '../../../format/format.js';
import { Announcer } from '../announcer.js';
import { GENERATED } from './form.js';

const text = defineMessages({
  matchCount: ({ count, number }) => (count === 1 ? '1 match' : `${count ? number : 'No'} matches`),
  matchCountAtLeast: 'At least {number} matches',
});

/** How many records a list's query matches, in words. */
export function matchCountOf({ boundList: { count, page, environment } }: QueryHost): string {
  const number = format(count, 'n0', environment);
  return text(page.isCountExact ? 'matchCount' : 'matchCountAtLeast', { count, number });
}

/** Tells a screen reader how many records a box's search has left. */
export class MatchAnnouncer {
  readonly #box: Element;
  readonly #announcer = new Announcer();

  constructor(box: Element) {
    this.#box = box;
    setAttributes(this.#announcer.region, GENERATED);
    box.append(this.#announcer.region);
  }

  /** Says the count once the list has it, unless a newer search has begun by then. */
  async announce(list: QueryHost): Promise<void> {
    const { query, boundList } = list;
    const { region } = this.#announcer;
    if (!region.isConnected) this.#box.append(region);
    this.#announcer.say('');
    await list.updateComplete;
    if (list.query === query && boundList.hasData && !boundList.environment.error)
      this.#announcer.say(matchCountOf(list));
  }
}
