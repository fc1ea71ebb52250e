import type { CSSResult } from '@lit/reactive-element';

export interface Styles extends CSSResult {
  /** An element with these styles sets `data-x` on itself. */
  isTheme?: true;
  /** Runs whenever an element in `root` asks for these styles. */
  onUse?(root: Document | ShadowRoot): void;
}

/** Adds styles, once, to the document or shadow root that an element is in. */
export function adoptStyles(element: Element, { styleSheet, onUse }: Styles): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const sheets = root.adoptedStyleSheets;
  // A sheet cannot be shared with another document, such as that of a frame.
  if (!sheets || element.ownerDocument !== document) return;
  if (!sheets.includes(styleSheet!)) sheets.push(styleSheet!);
  onUse?.(root);
}
