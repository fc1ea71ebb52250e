import type { ItemContainer } from '../base/item-container.js';
import { DataboundError } from '../core/errors.js';
import { ITEMS_MARK } from '../template/compile.js';
import { nodesOf, removeRange } from '../template/ranges.js';
import { reconcile } from '../template/reconcile.js';
import type { NodeRange } from '../template/template.js';

/** A place that holds a run of containers. */
export class Region {
  /** The containers lie in front of this node. */
  readonly end = new Comment();
  rows: readonly ItemContainer[] = [];

  /** @param outlet All of the list's output, for whatever has only its regions to go by. */
  constructor(readonly outlet?: NodeRange) {}

  show(rows: readonly ItemContainer[]): void {
    reconcile(this.rows, rows, this.end);
    this.rows = rows;
  }
}

/** `status` holds the `empty`, `loading` or `error` slot. */
export type Regions = Readonly<Record<'header' | 'status' | 'items' | 'footer', Region>>;

const START = 'x-output';
const END = '/x-output';
const liveOutputs = new WeakSet<Node>();

/** Output that came back as markup, from a snapshot or a clone, has no element that owns it. */
function removeStaleOutput(parent: Element): void {
  let first: Comment | undefined;
  for (const node of Array.from(parent.childNodes)) {
    if (!(node instanceof Comment)) continue;
    if (node.data === START) first = liveOutputs.has(node) ? undefined : node;
    else if (node.data === END && first) removeRange({ first, last: node });
  }
}

function findItemsMark(layout: NodeRange): ChildNode {
  for (const root of nodesOf(layout)) {
    const comments = document.createNodeIterator(root, NodeFilter.SHOW_COMMENT);
    for (let node = comments.nextNode(); node; node = comments.nextNode()) {
      if (node.nodeValue === ITEMS_MARK) return node as Comment;
    }
  }
  throw new DataboundError(
    'bad-template',
    'the layout slot needs a <template items> to mark the place of the rows.',
  );
}

/** All that a list has put on the page, between two marks in one parent. */
export class Outlet implements NodeRange {
  readonly first = new Comment(START);
  readonly last = new Comment(END);
  readonly regions: Regions = {
    header: new Region(),
    status: new Region(),
    items: new Region(this),
    footer: new Region(),
  };

  /** @param createFrame Makes the list's own markup, with the end of every region somewhere in it. */
  constructor(parent: Element, layout: ItemContainer | undefined, createFrame: (regions: Regions) => Node[]) {
    const place = layout ? findItemsMark(layout) : this.last;
    removeStaleOutput(parent);
    liveOutputs.add(this.first);
    parent.append(this.first, ...(layout?.nodes ?? []), this.last);
    place.before(...createFrame(this.regions));
  }
}
