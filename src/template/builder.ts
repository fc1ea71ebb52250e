import { USES_DATA } from '../expression/scope.js';
import { CompiledTemplate, type PlacedPart } from './block.js';
import type { Part, Template } from './template.js';

function pathTo(node: Node, root: Node): number[] {
  const parent = node.parentNode!;
  return node === root ? [] : [...pathTo(parent, root), [...parent.childNodes].indexOf(node as ChildNode)];
}

/** Collects the parts of a template while its nodes are being made, from markup or from code. */
export class TemplateBuilder {
  /** `USES_*` bits. */
  uses = USES_DATA;
  readonly #parts: [Node, Part][] = [];
  readonly #anchors = new Set<Node | null>([null]);

  /** Parts run in the order in which they are added. */
  add<Target extends Node>(node: Target, part: Part): Target {
    this.#parts.push([node, part]);
    return node;
  }

  /** Adds a node in front of which others will appear. */
  addAnchor<Anchor extends Node>(anchor: Anchor, part?: Part): Anchor {
    this.#anchors.add(anchor);
    return part ? this.add(anchor, part) : anchor;
  }

  build(content: DocumentFragment): Template {
    // A range needs a first node that nothing is ever put in front of.
    if (this.#anchors.has(content.firstChild)) content.prepend('');
    const root = content.childNodes.length === 1 ? (content.firstElementChild ?? content) : content;
    const parts = this.#parts.map(([node, part]): PlacedPart => ({ part, path: pathTo(node, root) }));
    return new CompiledTemplate(root, parts, this.uses);
  }
}
