import { trustedHtml } from '../core/trusted-html.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const SHAPES = 'circle, ellipse, image, line, path, polygon, polyline, rect, stop, use';
const SHAPE_CHILDREN = 'title, desc, set, animate, animateMotion, animateTransform';

/** Elements next to which, or directly inside which, white space never shows. */
const BLOCKS = /^(t[rdh]|thead|tbody|tfoot|table|option|optgroup)$/;

export function isTemplate(node: Node): node is HTMLTemplateElement {
  return (node as Element).localName === 'template';
}

/** A template inside SVG, or one that a framework built with `appendChild`, has plain children. */
export function childrenOfTemplate(template: HTMLTemplateElement): NodeListOf<ChildNode> {
  return (template.content?.hasChildNodes() ? template.content : template).childNodes;
}

/** A copy of a template's content in a document where nothing loads or runs. */
export function copyContent(template: HTMLTemplateElement, isSvg: boolean): DocumentFragment {
  const { content } = document.createElement('template');
  const inert = content.ownerDocument;
  content.append(...Array.from(childrenOfTemplate(template), (node) => inert.importNode(node, true)));
  if (isSvg && [...content.children].some((child) => child instanceof HTMLElement)) {
    // Written outside <svg>, shapes were parsed as HTML. Only the parser can restore their names.
    const svg = inert.createElementNS(SVG_NAMESPACE, 'svg');
    const holder = inert.createElement('div');
    holder.append(content);
    svg.innerHTML = trustedHtml(holder.innerHTML.replaceAll('<img ', '<image '));
    // HTML has no self-closing tags, so `<circle />` swallowed whatever followed it.
    for (const shape of svg.querySelectorAll(SHAPES)) {
      if (shape.querySelector(`:scope > :not(${SHAPE_CHILDREN})`)) shape.after(...shape.childNodes);
    }
    content.append(...svg.childNodes);
  }
  return content;
}

/** Whether the children of this node are SVG. */
export function holdsSvg(parent: Node | null): boolean {
  return parent instanceof SVGElement && parent.localName !== 'foreignObject';
}

/** True for indentation that cannot show, and so need not be cloned for every row. */
export function isIdleSpace(text: Text): boolean {
  if (/[^ \t\r\n]/.test(text.data)) return false;
  const nameOf = (node: Node | null): string => (node as Element | null)?.localName ?? '';
  const { parentNode, previousSibling, nextSibling } = text;
  if (/^t[dh]$|^option$/.test(nameOf(parentNode))) return false;
  return [parentNode, previousSibling, nextSibling].some((node) => BLOCKS.test(nameOf(node)));
}
