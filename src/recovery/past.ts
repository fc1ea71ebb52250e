/** Turns the children that a parent has after a change into those that it had before. */
function reverse(children: Node[], { addedNodes, removedNodes, previousSibling }: MutationRecord): Node[] {
  const at = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
  // Too many arguments for `splice` when a long list is emptied at once.
  if (removedNodes.length > 1)
    return [...children.slice(0, at), ...removedNodes, ...children.slice(at + addedNodes.length)];
  children.splice(at, addedNodes.length, ...removedNodes);
  return children;
}

/** Gives a parent these children, and moves none that is in its place, which would take the focus from it. */
function setChildren(parent: Node, children: readonly Node[]): void {
  const wanted = new Set(children);
  for (const child of Array.from(parent.childNodes)) if (!wanted.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

export function restoreAttribute({
  target,
  attributeName,
  attributeNamespace,
  oldValue,
}: MutationRecord): void {
  const element = target as HTMLElement;
  if (oldValue === null) element.removeAttributeNS(attributeNamespace, attributeName!);
  // A content security policy blocks the attribute, but not the style object.
  else if (attributeName === 'style') element.style.cssText = oldValue;
  else if (attributeNamespace) element.setAttributeNS(attributeNamespace, attributeName!, oldValue);
  else element.setAttribute(attributeName!, oldValue);
}

/** A part of the page as it was before some changes, worked out from their records. */
export class Past {
  /** The changes to each node, the latest first. */
  readonly #changes: Map<Node, MutationRecord[]>;
  /** For each node that was moved: where it was at first, or `null` if it is new. */
  readonly #parents = new Map<Node, Node | null>();

  constructor(records: readonly MutationRecord[]) {
    const latestFirst = records.toReversed();
    this.#changes = Map.groupBy(latestFirst, ({ target }) => target);
    for (const { target, addedNodes, removedNodes } of latestFirst) {
      for (const node of addedNodes) this.#parents.set(node, null);
      for (const node of removedNodes) this.#parents.set(node, target);
    }
  }

  get changedNodes(): Node[] {
    return [...this.#changes.keys()];
  }

  parentOf(node: Node): Node | null {
    return this.#parents.has(node) ? this.#parents.get(node)! : node.parentNode;
  }

  childrenOf(parent: Node): Node[] {
    return this.#changesTo(parent, 'childList').reduce(reverse, [...parent.childNodes]);
  }

  /** The first change of an attribute, whose `oldValue` it had. */
  changeOf(element: Element, attribute: string): MutationRecord | undefined {
    return this.#changesTo(element, 'attributes').findLast(
      ({ attributeName }) => attributeName === attribute,
    );
  }

  /** Whether a node's own attributes matched a selector. */
  matched(node: Node, selector: string): boolean {
    if (!(node instanceof Element)) return false;
    const changes = this.#changesTo(node, 'attributes');
    if (!changes.length) return node.matches(selector);
    const model = document.createElement('div');
    const names = [...node.getAttributeNames(), ...changes.map(({ attributeName }) => attributeName!)];
    for (const name of names.filter((other) => selector.includes(other) || other === 'class')) {
      const change = this.changeOf(node, name);
      const value = change ? change.oldValue : node.getAttribute(name);
      if (value !== null) model.setAttribute(name, value);
    }
    return model.matches(selector);
  }

  /** Whether a node was one of these, or inside one. */
  wasWithin(start: Node, roots: ReadonlySet<Node>): boolean {
    let node: Node | null = start;
    while (node && !roots.has(node)) node = this.parentOf(node);
    return node !== null;
  }

  /** Takes back every change to these nodes and to what was inside them. */
  undoWithin(roots: ReadonlySet<Node>): void {
    // All is worked out first, since it starts from the page as it is now.
    const changed = this.changedNodes.filter((node) => this.wasWithin(node, roots));
    const parents = changed.filter((node) => this.#changesTo(node, 'childList').length);
    const children = parents.map((parent) => this.childrenOf(parent));
    parents.forEach((parent, at) => setChildren(parent, children[at]!));
    for (const node of changed) {
      for (const change of this.#changesTo(node, 'attributes')) restoreAttribute(change);
      for (const { oldValue } of this.#changesTo(node, 'characterData')) node.nodeValue = oldValue;
    }
  }

  #changesTo(node: Node, type: MutationRecordType): MutationRecord[] {
    return this.#changes.get(node)?.filter((change) => change.type === type) ?? [];
  }
}
