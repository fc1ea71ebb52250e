/** With more new nodes than this in one parent, it is quicker to search the parent once. */
const MOST_SEARCHED_SINGLY = 20;

/** Shows `visit` every custom element of the page, now and as it arrives, in templates and open shadow roots too. */
export function watchCustomElements(visit: (element: Element) => void): void {
  const watched = new WeakSet<Node>();
  const awaited = new Set<string>();
  const observer = new MutationObserver((records) => {
    const parents = new Set(records.map(({ target }) => target));
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    for (const node of added.length > MOST_SEARCHED_SINGLY * parents.size ? parents : added) search(node);
  });

  function watch(root: Node | null | undefined): void {
    if (!root || watched.has(root)) return;
    watched.add(root);
    observer.observe(root, { childList: true, subtree: true });
    search(root);
  }

  function inspect(element: Element): void {
    const { localName } = element;
    if (localName === 'template') watch((element as HTMLTemplateElement).content);
    watch(element.shadowRoot);
    if (!localName.includes('-')) return;
    visit(element);
    if (!element.matches(':defined')) searchWhenDefined(localName);
  }

  /** Another library's elements get their shadow roots when they are defined, which may be never. So none is kept. */
  function searchWhenDefined(tag: string): void {
    if (awaited.has(tag)) return;
    awaited.add(tag);
    void customElements.whenDefined(tag).then(() => watchShadowsOf(tag, document));
  }

  function watchShadowsOf(tag: string, root: ParentNode): void {
    for (const { localName, shadowRoot } of root.querySelectorAll('*')) {
      if (localName === tag) watch(shadowRoot);
      if (shadowRoot) watchShadowsOf(tag, shadowRoot);
    }
  }

  function search(node: Node): void {
    if (node instanceof Element) inspect(node);
    const walker = document.createTreeWalker(node, NodeFilter.SHOW_ELEMENT);
    while (walker.nextNode()) inspect(walker.currentNode as Element);
  }

  watch(document);
}
