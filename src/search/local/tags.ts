/** An element of a page's content, as a plain object. */
export interface Tag {
  name: string;
  /** As the browser writes them: ` name="value"` for each. */
  attributes: string;
  parent: Tag | undefined;
  children: (Tag | string)[];
}

const ESCAPES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' };

/** These are the only entities that a browser writes. */
export function unescape(text: string): string {
  return text.includes('&')
    ? text.replace(/&(amp|lt|gt|quot|nbsp);/g, (_, name: string) => ESCAPES[name]!)
    : text;
}

export function attributeOf({ attributes }: Tag, name: string): string | undefined {
  if (!attributes.includes(` ${name}="`)) return undefined;
  for (const [, found, value] of attributes.matchAll(/ (\S+?)="([^"]*)"/g))
    if (found === name) return unescape(value!);
  return undefined;
}

export function textOf(node: Tag | string): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}

/** The tag itself, or the nearest one around it, that passes a test. */
export function closest(start: Tag | undefined, test: (tag: Tag) => boolean): Tag | undefined {
  let tag = start;
  while (tag && !test(tag)) tag = tag.parent;
  return tag;
}

/** The first tag inside this one that passes a test. */
export function findInside({ children }: Tag, test: (tag: Tag) => boolean): Tag | undefined {
  for (const child of children) {
    const found = typeof child === 'string' ? undefined : test(child) ? child : findInside(child, test);
    if (found) return found;
  }
  return undefined;
}

export function previousTag(tag: Tag): Tag | undefined {
  const siblings = tag.parent?.children ?? [];
  for (let at = siblings.indexOf(tag) - 1; at >= 0; at--) {
    const sibling = siblings[at]!;
    if (typeof sibling !== 'string') return sibling;
  }
  return undefined;
}
