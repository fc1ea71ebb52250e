import type { ReactiveController } from 'lit';
import { adoptStyles } from '../../../base/styles/adopt.js';
import { theme } from '../../../base/styles/theme.js';
import { settingsListeners } from '../../../core/config.js';
import { h, setAttribute, setAttributes, setText } from '../../../core/dom.js';
import type { SearchDialog } from './dialog.js';
import { launcherStyles } from './launcher.styles.js';
import { Modal } from './modal.js';
import { IS_APPLE, isSlashKey, isToggleKey, replay } from './shortcut.js';
import { text } from './texts.js';

/** The button and the keys that open the modal. */
export class Launcher implements ReactiveController {
  readonly #host: SearchDialog;
  readonly #label = h('span');
  readonly #keys = h('kbd', { 'aria-hidden': 'true' });
  readonly #button = h(
    'button',
    { type: 'button', class: 'x-search-button', 'data-generated': true },
    h('i', { class: 'x-lens' }),
    this.#label,
    this.#keys,
  );
  readonly #refresh = (): void => this.#host.requestUpdate();
  /** Frameworks add the author's button late, and a morph takes ours away. */
  readonly #children = new MutationObserver(this.#refresh);
  #modal?: Modal;

  constructor(host: SearchDialog) {
    this.#host = host;
    host.addEventListener('click', (event) => this.#onClick(event));
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    for (const styles of [theme, launcherStyles]) adoptStyles(host, styles);
    host.ownerDocument.addEventListener('keydown', this.#onKey);
    this.#children.observe(host, { childList: true, attributeFilter: ['data-x'] });
    settingsListeners().add(this.#refresh);
    this.#refresh();
  }

  hostDisconnected(): void {
    this.#host.ownerDocument.removeEventListener('keydown', this.#onKey);
    this.#children.disconnect();
    settingsListeners().delete(this.#refresh);
    this.#modal?.close();
  }

  hostUpdated(): void {
    const host = this.#host;
    const own = host.querySelector(':scope > button:not([data-generated])');
    const wanted: unknown[] = [own ?? this.#button, this.#modal?.dialog];
    // Restored markup has copies that nothing listens to.
    for (const part of host.querySelectorAll(':scope > [data-generated]'))
      if (!wanted.includes(part)) part.remove();
    if (!own && this.#button.parentNode !== host) host.append(this.#button);
    setAttribute(host, 'data-x', true);
    setAttributes(own ?? this.#button, {
      'aria-haspopup': 'dialog',
      'aria-keyshortcuts': 'Control+K Meta+K /',
    });
    setText(this.#label, host.label || text(host, 'searchOpen'));
    setText(this.#keys, IS_APPLE ? '⌘ K' : text(host, 'searchShortcut'));
    this.#children.takeRecords();
  }

  /** Does what the keys asked for that came before this code. */
  catchUp(keys: readonly KeyboardEvent[]): void {
    const typed = replay(keys);
    // Another dialog may have taken the same keys.
    const isFree = this.#host.checkVisibility() && !document.querySelector('x-search-dialog > :modal');
    if (typed !== undefined && isFree) this.#open(typed);
  }

  #open(typed?: string): void {
    (this.#modal ??= new Modal(this.#host)).open(typed);
  }

  #onClick({ target }: Event): void {
    const button = (target as Element).closest('button');
    if (button?.parentNode !== this.#host) return;
    // Safari gives a clicked button no focus, and then there would be none to return.
    button.focus();
    this.#open();
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.isComposing) return;
    const isOpen = this.#modal?.dialog.open;
    if (!isToggleKey(event) && (isOpen || !isSlashKey(event))) return;
    // A hidden element's modal would be invisible, and still block the page.
    if (!this.#host.checkVisibility()) return;
    event.preventDefault();
    if (isOpen) this.#modal!.close();
    else this.#open();
  };
}
