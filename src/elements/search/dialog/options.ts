import { setAttribute, setAttributes, uniqueId } from '../../../core/dom.js';

/** Set by the default template on the link that answers best, where that is not the first. */
const BEST = '[data-best]';

/** Makes the links of some results the options of an ARIA combobox, in a group for each result. */
export class Options {
  readonly #input: HTMLInputElement;
  readonly #id = uniqueId();
  #links: HTMLAnchorElement[] = [];
  #active?: HTMLAnchorElement;
  /** The address that the visitor moved to. It stays active while more results arrive for the same query. */
  #chosen?: { href: string; query: string | undefined };
  #query?: string;
  readonly #onPointer = ({ target }: Event): void => {
    const link = this.#links.find((candidate) => candidate.contains(target as Node));
    if (link && link !== this.#active) this.#choose(link);
  };

  constructor(input: HTMLInputElement) {
    this.#input = input;
    setAttributes(input, { role: 'combobox', 'aria-autocomplete': 'list', 'aria-expanded': 'false' });
  }

  /** Takes in the list as it has just been rendered. */
  read(list: HTMLElement, items: HTMLElement[], query: string | undefined): void {
    const links = (this.#links = items.flatMap((item) => [
      ...item.querySelectorAll<HTMLAnchorElement>('a[href]'),
    ]));
    const hasOptions = links.length > 0;
    setAttributes(list, { id: this.#id, role: hasOptions && 'listbox', tabindex: -1 });
    setAttributes(this.#input, { 'aria-expanded': String(hasOptions), 'aria-controls': this.#id });
    // Not `mouseover`, which also comes when the keys scroll the list under a resting pointer.
    list.addEventListener('pointermove', this.#onPointer);
    for (const item of items) {
      setAttributes(item, { role: 'group', 'aria-label': item.querySelector('[data-title]')?.textContent });
      // A listbox may hold no headings or lists, which an author's template may have.
      for (const part of item.querySelectorAll(':not(a[href], a[href] *, button, input, select, [role])'))
        setAttribute(part, 'role', 'none');
    }
    links.forEach((link, at) =>
      setAttributes(link, { id: `${this.#id}-${at}`, role: 'option', tabindex: -1 }),
    );

    if (query !== this.#query) list.scrollTop = 0;
    this.#query = query;
    const chosen = links.find(({ href }) => href === this.#chosen?.href && query === this.#chosen.query);
    this.#activate(
      chosen ?? links.find((link) => link.matches(BEST) && items[0]!.contains(link)) ?? links[0],
    );
  }

  /** The last option is followed by the first. */
  move(step: 1 | -1): void {
    const links = this.#links;
    if (!this.#active) return;
    this.#choose(links.at((links.indexOf(this.#active) + step) % links.length)!);
    this.#active.scrollIntoView({ block: 'nearest' });
  }

  /** Clicks the active link. With Ctrl or Command held, it opens in another tab. */
  follow({ ctrlKey, metaKey, shiftKey }: Partial<KeyboardEvent> = {}): void {
    const options = { bubbles: true, cancelable: true, composed: true, ctrlKey, metaKey, shiftKey };
    this.#active?.dispatchEvent(new MouseEvent('click', options));
  }

  #choose(link: HTMLAnchorElement): void {
    this.#chosen = { href: link.href, query: this.#query };
    this.#activate(link);
  }

  #activate(active: HTMLAnchorElement | undefined): void {
    this.#active = active;
    for (const link of this.#links) setAttribute(link, 'aria-selected', String(link === active));
    setAttribute(this.#input, 'aria-activedescendant', active?.id);
  }
}
