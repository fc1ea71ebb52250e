import { css, type ReactiveElement } from '@lit/reactive-element';
import { h, setStyle, setText, uniqueId } from '../core/dom.js';
import { asOwnChange } from './own-changes.js';
import { adoptStyles } from './styles/adopt.js';

/** The space between the button and its panel, and the least between the panel and the window's edge. */
const GAP = 6;

const panelStyles = css`
  @layer databound {
    [data-x] .x-dropdown-panel {
      position: absolute;
      inset: auto;
      box-sizing: border-box;
      width: max-content;
      min-width: 12rem;
      max-width: min(18rem, 100vw - 1rem);
      max-height: min(26rem, 70vh);
      margin: 0;
      padding: 0.6rem 0.85rem;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: inherit;
      box-shadow: 0 0.5rem 1.5rem #0003;
      font-weight: normal;
      text-align: start;
      white-space: normal;
    }
  }
`;

/** A button that opens a panel in the top layer, where no scrolling box or dialog clips it. */
export class Dropdown {
  readonly panel = h('div', { class: 'x-dropdown-panel', id: uniqueId(), popover: 'auto' });
  readonly #name = h('span');
  readonly #chosen = h('span', { class: 'x-chosen' });
  readonly button = h(
    'button',
    { type: 'button', popovertarget: this.panel.id },
    this.#name,
    ' ',
    this.#chosen,
  );
  isOpen = false;

  /** @param fill Brings the panel's content up to date, which is left undone while it is closed. */
  constructor(fill: () => void) {
    this.panel.addEventListener('beforetoggle', ({ newState }) => {
      this.isOpen = newState === 'open';
      if (!this.isOpen) return removeEventListener('keydown', this.#keepEscape, true);
      addEventListener('keydown', this.#keepEscape, true);
      adoptStyles(this.panel, panelStyles);
      // As a render, so that text which a page translator has replaced is brought up to date too.
      const host = this.panel.closest<ReactiveElement>('[data-x]');
      if (host) asOwnChange(host, fill);
      else fill();
      // It has no size until it is open, which it is by the next frame.
      requestAnimationFrame(() => this.#place());
    });
    this.panel.addEventListener('focusout', ({ relatedTarget }) => {
      const hasLeft =
        relatedTarget instanceof Node &&
        relatedTarget !== this.button &&
        !this.panel.contains(relatedTarget) &&
        !relatedTarget.contains(this.panel);
      if (hasLeft && this.isOpen) this.panel.hidePopover();
    });
  }

  /** @param chosen What is chosen, in brief, or nothing. */
  show(name: string, chosen: string): void {
    setText(this.#name, name);
    setText(this.#chosen, chosen);
    this.#chosen.hidden = !chosen;
  }

  /**
   * Escape closes the panel, so an editor or a modal around it must not hear of it. It is caught on its way
   * down, since the control that it goes to may close the panel itself, and in Safari may be outside it.
   */
  readonly #keepEscape = (event: KeyboardEvent): void => {
    // A panel that leaves the page is closed with no event.
    if (!this.panel.matches(':popover-open')) return removeEventListener('keydown', this.#keepEscape, true);
    if (event.key !== 'Escape') return;
    const target = event.composedPath()[0] as Node;
    if (this.panel.contains(target))
      target.addEventListener('keydown', () => event.stopPropagation(), { once: true });
    else event.stopPropagation();
  };

  /** Under the button, or over it where there is more room. It then scrolls with the page. */
  #place(): void {
    const button = this.button.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = this.panel;
    const { clientWidth } = document.documentElement;
    const start = this.button.matches(':dir(rtl)') ? button.right - width : button.left;
    const left = Math.max(GAP, Math.min(start, clientWidth - width - GAP));
    const goesAbove = button.bottom + GAP + height > innerHeight && button.top > height + GAP;
    const top = goesAbove ? button.top - GAP - height : button.bottom + GAP;
    setStyle(this.panel, 'left', `${left + scrollX}px`);
    setStyle(this.panel, 'top', `${top + scrollY}px`);
  }
}
