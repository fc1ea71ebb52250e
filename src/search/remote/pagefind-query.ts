import type { QueryNode } from '../query.js';
import type { FacetValue } from '../types.js';
import type { Filters, PagefindIndex, PagefindResult } from './pagefind-index.js';
import { clausesOf, type TermNode } from './tree.js';

/** Pagefind itself takes only words side by side, each of which matches as a prefix. */
function isNative(node: QueryNode): node is TermNode {
  return (node.kind === 'word' || node.kind === 'prefix') && !node.field;
}

function wordsOf(nodes: TermNode[]): string {
  return nodes.map((node) => node.text).join(' ');
}

function idsOf(results: PagefindResult[]): Set<string> {
  return new Set(results.map((result) => result.id));
}

export function filterNamed(index: PagefindIndex, name: string): string | undefined {
  return Object.keys(index.filters).find((filter) => filter.toLowerCase() === name.toLowerCase());
}

/** Every match, best first. Pagefind has no OR or exclusion, so the results of several searches are combined. */
export async function findAll(
  index: PagefindIndex,
  tree: QueryNode,
  filters: Filters,
): Promise<PagefindResult[]> {
  const search = async (term: string | null, by = filters): Promise<PagefindResult[]> =>
    (await index.search(term, by)).results;

  async function findByFilter({ kind, text, field = '' }: TermNode): Promise<PagefindResult[]> {
    const name = filterNamed(index, field)!;
    const wanted = text.toLowerCase();
    const any = Object.keys(index.filters[name] ?? {}).filter((value) =>
      kind === 'prefix' ? value.toLowerCase().startsWith(wanted) : value.toLowerCase() === wanted,
    );
    const chosen = any.filter((value) => filters[name]?.any.includes(value) ?? true);
    return chosen.length ? search(null, { ...filters, [name]: { any: chosen } }) : [];
  }

  /** The pages in both. The first list gives the order and the excerpts, so words come first. */
  async function findEvery(clauses: QueryNode[], isWanted: boolean): Promise<PagefindResult[]> {
    const words = isWanted ? clauses.filter(isNative) : [];
    const others = clauses.filter((node) => node.kind !== 'not' && !words.includes(node as TermNode));
    others.sort((a, b) => Number('field' in a) - Number('field' in b));
    const [required, excluded] = await Promise.all([
      Promise.all([
        ...(words.length ? [search(wordsOf(words))] : []),
        ...others.map((node) => find(node, isWanted)),
      ]),
      Promise.all(clauses.flatMap((node) => (node.kind === 'not' ? find(node.operand, !isWanted) : []))),
    ]);
    const [first = await search(null), ...rest] = required;
    const needed = rest.map(idsOf);
    const unwanted = idsOf(excluded.flat());
    return first.filter(({ id }) => !unwanted.has(id) && needed.every((ids) => ids.has(id)));
  }

  async function find(node: QueryNode, isWanted: boolean): Promise<PagefindResult[]> {
    if (node.kind === 'or') {
      const lists = await Promise.all(node.operands.map((operand) => find(operand, isWanted)));
      const byId = new Map<string, PagefindResult>();
      for (const result of lists.flat()) {
        const known = byId.get(result.id);
        byId.set(result.id, known ? { ...known, score: known.score + result.score } : result);
      }
      return [...byId.values()].sort((a, b) => b.score - a.score);
    }
    if (!('text' in node)) return findEvery(clausesOf(node), isWanted);
    if (node.field) return findByFilter(node);
    // Quotes make a match exact, so that `-toy` does not take "Toyota" with it.
    return search(
      node.kind === 'phrase' || (node.kind === 'word' && !isWanted) ? `"${node.text}"` : node.text,
    );
  }

  return find(tree, true);
}

/** Counts the values of one filter among the matches. */
export async function countValues(
  index: PagefindIndex,
  tree: QueryNode,
  filters: Filters,
  name: string,
): Promise<FacetValue[]> {
  const clauses = clausesOf(tree);
  let counts: [string, number][];
  if (clauses.every(isNative)) {
    counts = Object.entries((await index.search(wordsOf(clauses), filters)).filters[name] ?? {});
  } else {
    const matches = idsOf(await findAll(index, tree, filters));
    counts = await Promise.all(
      Object.keys(index.filters[name] ?? {}).map(async (value) => {
        const { results } = await index.search(null, { [name]: { any: [value] } });
        return [value, results.filter(({ id }) => matches.has(id)).length];
      }),
    );
  }
  return counts
    .filter(([, count]) => count)
    .map(([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count);
}
