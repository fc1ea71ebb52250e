import { focusedNear } from '../core/lookup.js';
import { restoreScrollingWithin, watchScrolling } from './scrolling.js';

/** Weak, since an element that leaves the page with the focus must still be collected. */
let lastFocused: WeakRef<HTMLElement> | undefined;

/** Where the caret was in the focused control's text. A morph that empties the control loses it. */
let caret: { value: string; start: number; end: number | null } | undefined;

function noteCaret(event: Event): void {
  const {
    value,
    type,
    selectionStart: start,
    selectionEnd: end,
  } = event.composedPath()[0] as HTMLInputElement;
  caret = typeof start === 'number' && type !== 'password' ? { value, start, end } : undefined;
}

function restoreCaret(control: HTMLInputElement): void {
  if (caret && control.value === caret.value && typeof control.selectionStart === 'number')
    control.setSelectionRange(caret.start, caret.end);
}

function noteFocus(event: Event): void {
  lastFocused = new WeakRef(event.composedPath()[0] as HTMLElement);
}

/** Chromium also raises `focusout` for an element that is being removed, which is known only afterwards. */
function noteBlur(): void {
  queueMicrotask(() => {
    const element = lastFocused?.deref();
    if (element?.isConnected && focusedNear(element) !== element) lastFocused = undefined;
  });
}

/** Returns a function that puts the focus back where it is now. */
export function holdFocus(near: Element): () => void {
  const focused = focusedNear(near);
  return () => {
    if (focused && focused !== near.ownerDocument.body) focused.focus({ preventScroll: true });
    else focusedNear(near)?.blur();
  };
}

/** A dialog that left the page while it was modal comes back open, but as a plain box. */
function reopenModals(area: Element): void {
  for (const dialog of area.querySelectorAll<HTMLDialogElement>('dialog[data-generated][open]:not(:modal)')) {
    dialog.removeAttribute('open');
    dialog.showModal();
  }
}

/** What nodes lose by leaving the page: the focus, scroll positions, and a select's choice among them. */
export class VisitorState {
  readonly #area: Element;
  readonly #select: HTMLSelectElement | null;
  readonly #listening = new AbortController();
  #chosen: HTMLOptionElement[] = [];

  constructor(area: Element) {
    this.#area = area;
    this.#select = area.closest('select');
    watchScrolling(area);
    this.#select?.addEventListener('change', () => this.noteChoice(), this.#listening);
    // Adding the same listener again does nothing.
    const root = area.getRootNode();
    root.addEventListener('focusin', noteFocus, true);
    root.addEventListener('focusout', noteBlur, true);
    for (const type of ['input', 'keyup', 'pointerup']) root.addEventListener(type, noteCaret, true);
    const focused = focusedNear(area);
    if (focused && area.contains(focused)) lastFocused = new WeakRef(focused);
  }

  noteChoice(): void {
    if (this.#select) this.#chosen = [...this.#select.selectedOptions];
  }

  /** Call it once the nodes are back. */
  restore(): void {
    const { activeElement, body } = this.#area.ownerDocument;
    const focused = activeElement === body ? lastFocused?.deref() : undefined;
    if (this.#chosen.length)
      for (const option of this.#select!.options) option.selected = this.#chosen.includes(option);
    reopenModals(this.#area);
    restoreScrollingWithin(this.#area);
    if (focused && this.#area.contains(focused)) {
      focused.closest<HTMLElement>('[popover]:not(:popover-open)')?.showPopover();
      focused.focus({ preventScroll: true });
    }
    const control = focusedNear(this.#area);
    if (this.#area.contains(control)) restoreCaret(control as HTMLInputElement);
  }

  dispose(): void {
    this.#listening.abort();
  }
}
