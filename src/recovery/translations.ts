import type { Past } from './past.js';

/** Text nodes that a translator took away, and what it put in their place. */
interface Swap {
  originals: Text[];
  standIns: ChildNode[];
}

export const isFont = ({ nodeName }: Node): boolean => nodeName === 'FONT';

/** The nodes that are only in `nodes`, by the node in front of them that both lists have. */
function runsOnlyIn(nodes: readonly Node[], others: readonly Node[]): Map<Node | null, ChildNode[]> {
  const shared = new Set(others);
  const runs = new Map<Node | null, ChildNode[]>();
  let previous: Node | null = null;
  for (const node of nodes) {
    if (shared.has(node)) previous = node;
    else runs.set(previous, [...(runs.get(previous) ?? []), node as ChildNode]);
  }
  return runs;
}

/** A press on a row starts a render. If the pressed node left the page even for a moment, no click would follow. */
const isPressed = (node: Node): boolean => node instanceof Element && node.matches(':active');

function showOriginals({ originals, standIns }: Swap): void {
  standIns.find(({ parentNode }) => parentNode)?.before(...originals);
  if (!standIns.some(isPressed)) for (const node of standIns) node.remove();
}

function showStandIns({ originals, standIns }: Swap): void {
  if (originals.at(-1)!.nextSibling !== standIns[0]) originals[0]!.before(...standIns);
  for (const node of originals) node.remove();
}

const textOf = (swaps: readonly Swap[]): string =>
  JSON.stringify(swaps.map(({ originals }) => originals.map((text) => text.parentNode && text.data)));

/**
 * A page translator swaps text nodes for `<font>` elements, while templates go on writing to the nodes
 * that they made. So those are put back for the length of each render. Where their text is still the
 * same afterwards, the translation returns. Elsewhere the translator finds new text to work on.
 */
export class Translations {
  readonly #swaps = new Map<Node, Swap[]>();

  /** Takes in what was done to the children of `parent`. */
  note(parent: Node, past: Past): void {
    const [before, after] = [past.childrenOf(parent), [...parent.childNodes]];
    const [removed, added] = [runsOnlyIn(before, after), runsOnlyIn(after, before)];
    let swaps = this.#swaps.get(parent) ?? [];
    for (const previous of new Set([...removed.keys(), ...added.keys()])) {
      const [gone, come] = [removed.get(previous) ?? [], added.get(previous) ?? []];
      if (![...gone, ...come].every((node) => isFont(node) || node instanceof Text)) continue;
      // A sentence may lose its words on one side of a link and gain them on the other. Empty text keeps the place.
      if (!come.length)
        come.push(parent.insertBefore(new Text(), previous ? previous.nextSibling : parent.firstChild));
      // It may translate again, or go back to the page's own language.
      const earlier = swaps.filter(({ standIns }) => standIns.some((node) => gone.includes(node)));
      const originals = gone.flatMap((node) => {
        const swap = earlier.find(({ standIns }) => standIns.includes(node));
        if (swap) return swap.standIns.find((other) => gone.includes(other)) === node ? swap.originals : [];
        return node instanceof Text ? [node] : [];
      });
      swaps = swaps.filter((swap) => !earlier.includes(swap));
      if (!originals.some((text) => text.parentNode))
        swaps.push({ originals: originals.length ? originals : [new Text()], standIns: come });
    }
    this.#swaps.set(parent, swaps);
  }

  /** Puts the original text back. The function that it returns brings back the translations that still hold. */
  lift(area: Element | undefined): () => void {
    const lifted = Array.from(this.#swaps, ([parent, swaps]) => {
      swaps.forEach(showOriginals);
      return { parent, swaps, text: textOf(swaps) };
    });
    return () => {
      for (const { parent, swaps, text } of lifted) {
        // All of a parent's or none, since its words may have been shared out among them in any way.
        if (area?.contains(parent) && text === textOf(swaps)) {
          swaps.forEach(showStandIns);
          continue;
        }
        for (const node of swaps.flatMap(({ standIns }) => standIns)) node.remove();
        this.#swaps.delete(parent);
      }
    };
  }
}
