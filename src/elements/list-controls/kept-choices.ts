// Stores the visitor's choices when a page is left, and gives them back if Back or Forward loads it anew.
import type { ListHost } from '../../binding/bound-list.js';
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

/** What tells a control from the others on the next visit. */
function nameOf(control: Element): string {
  const describe = (one: Element): string => `${one.localName} ${one.id || (one.getAttribute('name') ?? '')}`;
  const root = control.getRootNode() as ParentNode;
  const alike = [...root.querySelectorAll(control.localName)].filter(
    (one) => describe(one) === describe(control),
  );
  return `${describe(control)} ${alike.indexOf(control)}`;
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
    return isKept ? [[nameOf(control), choice.wanted]] : [];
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
  const values = waiting.get(name);
  waiting.delete(name);
  choice.read();
  if (!Array.isArray(values) || choice.origin === 'user') return;
  choice.set(values.map(String), 'user');
  control.boundList.requestBind();
}
