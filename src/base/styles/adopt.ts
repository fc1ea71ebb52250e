import type { CSSResult } from '@lit/reactive-element';

/** Adds styles, once, to the document or shadow root that an element is in. */
export function adoptStyles(element: Element, { styleSheet }: CSSResult): void {
  const sheets = (element.getRootNode() as Partial<Document>).adoptedStyleSheets;
  // A sheet cannot be shared with another document, such as that of a frame.
  if (element.ownerDocument === document && !sheets?.includes(styleSheet!)) sheets?.push(styleSheet!);
}
