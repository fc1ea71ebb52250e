import { warn } from '../core/diagnostics.js';
import { areaOf, holdsOnlyOutput, outletOf, ownTableOf, PARTS, type GuardedHost } from './host.js';
import { Past } from './past.js';
import { repair } from './repair.js';
import { holdScrollingAround } from './scrolling.js';
import { isFont, Translations } from './translations.js';
import { holdFocus, VisitorState } from './visitor-state.js';

/** With the old values, every change can be taken back. */
const EVERYTHING = { subtree: true, childList: true, attributeOldValue: true, characterDataOldValue: true };

/** A script that answers each repair with another removal would otherwise freeze the page. */
const MOST_REPAIRS_IN_A_ROW = 10;

/** Several repeaters may render into one element. */
const guardsByArea = new WeakMap<Node, Set<OutputGuard>>();

/** The guards that would see a change inside this node, the outermost first. */
function guardsAround(start: Node): OutputGuard[] {
  const guards: OutputGuard[] = [];
  for (let node: Node | null = start; node; node = node.parentNode) {
    const here = guardsByArea.get(node);
    if (here) guards.unshift(...here);
  }
  return guards;
}

/**
 * Watches what other scripts do to one element's output, and repairs it when they take it away, as a
 * morph does. It is off while the element renders, so a row costs no record. A script that only moves,
 * decorates or removes some rows is left alone.
 */
export class OutputGuard {
  readonly #host: GuardedHost;
  readonly #observer = new MutationObserver((records) => this.#onChanges(records));
  readonly #translations = new Translations();
  #area?: Element;
  #visitor?: VisitorState;
  /** What the last render left: the outlet, and the comments without which the next cannot work. */
  #left?: { outlet: unknown; marks: Node[]; ownTable?: Element };
  #afterRender?: () => void;
  #isPaused = false;
  #isRendering = false;
  #repairsInARow = 0;

  constructor(host: GuardedHost) {
    this.#host = host;
  }

  /** Runs a change of the element's own. */
  during(change: () => void): void {
    if (this.#isRendering) return change();
    const around = new Set([...guardsAround(this.#area ?? this.#host), this]);
    const guards = [...around].filter((guard) => !guard.#isPaused);
    for (const guard of guards) guard.#onChanges(guard.#observer.takeRecords());
    for (const guard of guards) guard.#pause();
    const layBack = this.#translations.lift(this.#area);
    this.#isRendering = true;
    try {
      change();
    } finally {
      this.#isRendering = false;
      layBack();
      this.#afterRender?.();
      this.#afterRender = undefined;
      this.#survey();
      for (const guard of guards) guard.#resume();
    }
  }

  #pause(): void {
    this.#isPaused = true;
    this.#observer.disconnect();
  }

  #resume(): void {
    this.#isPaused = false;
    if (this.#area) this.#observer.observe(this.#area, EVERYTHING);
  }

  #survey(): void {
    const host = this.#host;
    const outlet = outletOf(host);
    const ownTable = ownTableOf(host);
    const ends = ownTable ? [] : Object.values(host.boundList?.regions ?? {}).map(({ end }) => end);
    const marks = outlet ? [outlet.first, outlet.last, ...ends].filter(({ isConnected }) => isConnected) : [];
    this.#left = { outlet, marks, ownTable };
    this.#moveTo(areaOf(host));
    this.#visitor?.noteChoice();
  }

  #moveTo(area: Element | undefined): void {
    if (area === this.#area) return;
    if (this.#area) guardsByArea.get(this.#area)!.delete(this);
    if (area) guardsByArea.set(area, (guardsByArea.get(area) ?? new Set<OutputGuard>()).add(this));
    this.#area = area;
    this.#visitor?.dispose();
    this.#visitor = area && new VisitorState(area);
  }

  #onChanges(records: MutationRecord[]): void {
    if (!records.length) return;
    const host = this.#host;
    const { outlet, ownTable } = this.#left!;
    // A repeater that has left the page takes its rows out of another element, with no render.
    if (outlet !== outletOf(host)) {
      this.#pause();
      this.#survey();
      return this.#resume();
    }
    if (!host.isConnected || !this.#area?.isConnected) return;
    if (this.#isHarmed(records)) this.#repair(new Past(records));
    else this.#noteTranslations(records);
    // The grid takes the page's new table in its next bind.
    if (ownTable && (!ownTable.isConnected || host.querySelector(':scope > table')))
      host.boundList!.requestBind();
  }

  #isHarmed(records: MutationRecord[]): boolean {
    const host = this.#host;
    if (this.#left!.marks.some(({ isConnected }) => !isConnected)) return true;
    const isPart = (node: Node): boolean =>
      holdsOnlyOutput(host) ? !(node instanceof Text) : node instanceof Element && node.matches(PARTS);
    return records.some(
      ({ target, attributeName, removedNodes }) =>
        target === host &&
        ((attributeName === 'data-x' && !host.hasAttribute('data-x')) ||
          [...removedNodes].some((node) => !node.isConnected && isPart(node))),
    );
  }

  #repair(past: Past): void {
    const host = this.#host;
    if (!this.#repairsInARow++) setTimeout(() => (this.#repairsInARow = 0));
    if (this.#repairsInARow > MOST_REPAIRS_IN_A_ROW) {
      const mend = 'Have that script skip this element, or hide it with CSS.';
      return warn(host, 'output-removed', `another script keeps removing its output. ${mend}`);
    }
    holdScrollingAround(this.#area!);
    repair(host, this.#area!, past);
    this.#observer.takeRecords();
    this.#visitor!.restore();
    // A form view takes the return of its `mode` for the opening of its editor, and would focus the first field.
    if (past.changeOf(host, 'mode')) this.#afterRender = holdFocus(host);
  }

  #noteTranslations(records: MutationRecord[]): void {
    const swapsFonts = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
      [...addedNodes].some(isFont) || [...removedNodes].some(isFont);
    const parents = new Set(records.filter(swapsFonts).map(({ target }) => target));
    if (!parents.size) return;
    const past = new Past(records);
    for (const parent of parents) {
      const innermost = guardsAround(parent).at(-1);
      if (innermost && innermost.#area === this.#area && !isFont(parent))
        this.#translations.note(parent, past);
    }
    this.#observer.takeRecords();
  }
}
