import type { CSSResult } from '@lit/reactive-element';

/** Adds styles that came with a part which loaded after its element was connected. */
export function adoptLateStyles(element: Element, { styleSheet }: CSSResult): void {
  const sheets = (element.getRootNode() as Partial<Document>).adoptedStyleSheets;
  if (element.ownerDocument === document && !sheets?.includes(styleSheet!)) sheets?.push(styleSheet!);
}
