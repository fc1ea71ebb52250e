// The very nodes are put back, and no new ones made, so that typing, listeners and nested lists all survive.
// The author's own children stay as the other script left them: they may be new templates or new data.
import { holdsOnlyOutput, isPlaceholder, outletOf, PARTS, type GuardedHost } from './host.js';
import { restoreAttribute, type Past } from './past.js';

/** Those of an area's former children that the element had made. */
function outputAmong(children: Node[], host: GuardedHost, past: Past): Set<Node> {
  if (holdsOnlyOutput(host)) return new Set(children);
  const outlet = outletOf(host);
  const start = outlet ? children.indexOf(outlet.first) : -1;
  const end = start < 0 ? -1 : children.indexOf(outlet!.last);
  const hasParts = past.matched(host, '[data-x]');
  return new Set(
    children.filter((child, at) => (at >= start && at <= end) || (hasParts && past.matched(child, PARTS))),
  );
}

/** The children of `area` that were changed, or have a change inside. */
function changedChildren(area: Element, past: Past): Set<Node> {
  const children = new Set<Node>();
  for (let node of past.changedNodes) {
    while (node.parentNode && node.parentNode !== area) node = node.parentNode;
    if (node.parentNode) children.add(node);
  }
  return children;
}

/** A morph makes the server's nodes out of any that it finds, ours too. Those that are to stay are copied. */
function sortOutArrivals(host: GuardedHost, area: Element, output: ReadonlySet<Node>, past: Past): void {
  const changed = changedChildren(area, past);
  const isOverwritten = !outletOf(host)?.last.isConnected;
  for (const child of Array.from(area.childNodes)) {
    const isUnwanted = area === host && isPlaceholder(host, child);
    const isInPlace = past.parentOf(child) === area;
    if (isInPlace && !changed.has(child)) continue;
    if (!past.wasWithin(child, output)) {
      if (isUnwanted) child.remove();
    } else if (isOverwritten && !isUnwanted && !(child as Partial<Element>).matches?.(PARTS)) {
      child.before(child.cloneNode(true));
    }
  }
}

/** Another copy of a template would have every row made again. */
function keepEqualTemplates(area: Element, former: readonly Node[], past: Past): void {
  const isTemplate = (node: Node): node is Element =>
    node instanceof Element && node.matches('template, x-column');
  const gone = former.filter(isTemplate).filter(({ isConnected }) => !isConnected);
  for (const child of [...area.children].filter(isTemplate)) {
    const at = past.parentOf(child) ? -1 : gone.findIndex(({ outerHTML }) => outerHTML === child.outerHTML);
    if (at >= 0) child.replaceWith(...gone.splice(at, 1));
  }
}

/** Each missing run of nodes goes in front of the first of its former followers that is still there. */
function putBack(area: Element, former: readonly Node[], output: ReadonlySet<Node>): void {
  const run = new DocumentFragment();
  for (const node of former) {
    if (node.parentNode === area) area.insertBefore(run, node);
    else if (output.has(node)) run.append(node);
  }
  area.append(run);
}

/** The server's markup lacks the attributes by which an element shows its state. */
function restoreStateAttributes(host: GuardedHost, past: Past): void {
  const names = ['data-x', 'aria-busy'];
  // A form view's editor stays open, unless the server asks for the other editor.
  if (!/^(edit|insert)$/i.test(host.getAttribute('mode') ?? '')) names.push('mode');
  for (const change of names.map((name) => past.changeOf(host, name)))
    if (typeof change?.oldValue === 'string') restoreAttribute(change);
}

/** Takes back what another script did to an element's output. */
export function repair(host: GuardedHost, area: Element, past: Past): void {
  const former = past.childrenOf(area);
  const output = outputAmong(former, host, past);
  sortOutArrivals(host, area, output, past);
  past.undoWithin(output);
  putBack(area, former, output);
  if (area === host) keepEqualTemplates(area, former, past);
  restoreStateAttributes(host, past);
  host.afterRepair?.();
  host.requestUpdate();
}
