// Stores the visitor's choices when a page is left, and gives them back if Back or Forward loads it anew.
import { ItemContainer } from '../../base/item-container.js';
import type { ListHost } from '../../binding/bound-list.js';
import { isEmpty, isObject } from '../../core/values.js';
import type { Scope } from '../../expression/scope.js';
import { scopeOf } from '../../template/ownership.js';
import { findAllIn } from '../../template/ranges.js';
import type { Choice } from './choice.js';
import { storageName } from './visits.js';

/** Weakly, so that a control which has left the page can be collected. */
const controls = new Set<WeakRef<Element>>();
const choices = new WeakMap<Element, Choice>();
/** The choices of the last visit that no control has taken yet. */
let waiting: Map<string, unknown> | undefined;

/** An editor's control belongs to its record, and `autocomplete="off"` says no here as it does to a browser. */
const isLeftOut = (control: Element): boolean =>
  control.hasAttribute('bind') || Boolean(control.closest('[autocomplete=off i]'));

const describe = (element: Element): string =>
  `${element.localName} ${element.id || (element.getAttribute('name') ?? '')}`;

/** A row goes by its record's key, since the next visit may have another record in its place. */
function nameOfRow(row: Scope): string | undefined {
  if (!(row instanceof ItemContainer)) return undefined;
  const mark = row.index < 0 ? row.type : row.key;
  const list = nameOf(row.list.environment.element!);
  return list && !isEmpty(mark) && !isObject(mark) ? `${list} ${String(mark)}` : undefined;
}

/** What tells an element from the others on the next visit, if anything does. */
function nameOf(element: Element): string | undefined {
  const row = scopeOf(element);
  const place = row ? nameOfRow(row) : 'page';
  if (!place) return undefined;
  const tag = element.localName;
  const sameTags = row
    ? findAllIn(row as ItemContainer, tag)
    : [...(element.getRootNode() as ParentNode).querySelectorAll(tag)];
  const alike = sameTags.filter((one) => scopeOf(one) === row && describe(one) === describe(element));
  return `${place} ${describe(element)} ${alike.indexOf(element)}`;
}

function readStored(): Map<string, unknown> {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  try {
    return new Map(visit?.type === 'back_forward' ? JSON.parse(sessionStorage.getItem(storageName())!) : []);
  } catch {
    // Storage is blocked, or what it has is damaged.
    return new Map();
  }
}

function store(): void {
  const chosen = [...controls].flatMap((reference) => {
    const control = reference.deref();
    if (!control) return [];
    const choice = choices.get(control)!;
    choice.read();
    const isKept = choice.origin === 'user' && control.isConnected && !isLeftOut(control);
    const name = isKept && nameOf(control);
    return name ? [[name, choice.wanted]] : [];
  });
  try {
    if (chosen.length) sessionStorage.setItem(storageName(), JSON.stringify(chosen));
    else sessionStorage.removeItem(storageName());
  } catch {
    // Storage is full, and the controls start afresh.
  }
}

export function keep(control: ListHost, choice: Choice): void {
  if (!waiting) {
    waiting = readStored();
    addEventListener('pagehide', store);
  }
  if (!choices.has(control)) controls.add(new WeakRef(control));
  choices.set(control, choice);
  if (!waiting.size || isLeftOut(control)) return;
  const name = nameOf(control);
  if (!name) return;
  const values = waiting.get(name);
  waiting.delete(name);
  choice.read();
  if (!Array.isArray(values) || choice.origin === 'user') return;
  choice.set(values.map(String), 'user');
  control.boundList.requestBind();
}
