/** Keys mean text here, or choose an entry by its first letter. */
const TAKES_TEXT = `textarea, select, [role=textbox], [role=searchbox], [role=combobox],
  input:not([type=checkbox], [type=radio], [type=button], [type=submit], [type=reset], [type=range])`;

export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

function isTyping(event: KeyboardEvent): boolean {
  let target = event.composedPath()[0] ?? event.target;
  // An event that is over has no path, but the focus is still where it was.
  while (target instanceof Element && target.shadowRoot?.activeElement)
    target = target.shadowRoot.activeElement;
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(TAKES_TEXT));
}

/** Ctrl+K or Command+K. On a keyboard with no Latin letters, it is the key in the place of K. */
export function isToggleKey(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, altKey, shiftKey, key, code } = event;
  if (!(ctrlKey || metaKey) || altKey || shiftKey) return false;
  return /^[ -~]$/.test(key) ? key.toLowerCase() === 'k' : code === 'KeyK';
}

/** Shift is allowed, since many keyboards need it for a slash. */
export function isSlashKey(event: KeyboardEvent): boolean {
  return event.key === '/' && !event.ctrlKey && !event.metaKey && !event.altKey && !isTyping(event);
}

/** What some keys would have typed into the dialog, or `undefined` if they would have left it shut. */
export function replay(keys: readonly KeyboardEvent[]): string | undefined {
  let typed: string | undefined;
  for (const event of keys) {
    const { key, ctrlKey, metaKey } = event;
    if (typed === undefined) typed = isToggleKey(event) || isSlashKey(event) ? '' : undefined;
    else if (isToggleKey(event) || key === 'Escape') typed = undefined;
    else if (key === 'Backspace') typed = typed.slice(0, -1);
    else if (key?.length === 1 && !ctrlKey && !metaKey) typed += key;
  }
  return typed;
}
