import type { ReactiveElement } from 'lit';
import type { NodeRange } from '../template/template.js';

interface Region {
  readonly end: Comment;
  readonly outlet?: NodeRange;
}

/** An element as recovery sees it. Only lists have most of these. */
export interface GuardedHost extends ReactiveElement {
  readonly boundList?: {
    readonly regions?: Readonly<Record<'header' | 'status' | 'items' | 'footer', Region>>;
    requestBind(): void;
  };
  /** A grid's table. */
  readonly table?: Element;
  keepsChild?(child: Element): boolean;
  clearOutput?(): void;
  /** The output is back. The element mends what it had added to the author's own nodes. */
  afterRepair?(): void;
}

/** What elements add to their children, beside a list's outlet. */
export const PARTS = '.x-toolbar, [data-list-part], [data-generated]';

/** Every child of these is output. */
export const holdsOnlyOutput = (host: Element): boolean => host.matches('x-pager, x-search-facet');

export const outletOf = (host: GuardedHost): NodeRange | undefined => host.boundList?.regions?.items.outlet;

/** The author's `<table>` that a grid has taken for its data. The page may change that as it likes. */
export const ownTableOf = ({ table }: GuardedHost): Element | undefined =>
  table?.hasAttribute('data-own') ? table : undefined;

/** The element that holds the output. Only a repeater, which has no look of its own, may use another. */
export function areaOf(host: GuardedHost): Element | undefined {
  return host.hasAttribute('data-x') ? host : (outletOf(host)?.first.parentElement ?? undefined);
}

/** Whether a child that is not output only stands in for it, as the server's markup has it. */
export function isPlaceholder(host: GuardedHost, child: Node): boolean {
  if (holdsOnlyOutput(host)) return true;
  if (!outletOf(host)) return false;
  if (child instanceof Element) return !host.keepsChild!(child);
  return child instanceof Text && child.data.trim() !== '';
}
