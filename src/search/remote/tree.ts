import type { QueryNode } from '../query.js';

export type TermNode = Extract<QueryNode, { text: string }>;

export function isTerm(node: QueryNode): node is TermNode {
  return 'text' in node;
}

/** The parts that must all hold. */
export function clausesOf(node: QueryNode): QueryNode[] {
  return node.kind === 'and' ? node.operands.flatMap(clausesOf) : [node];
}

/** The terms that are searched for, without those that are left out. */
export function wantedTerms(node: QueryNode): TermNode[] {
  if (isTerm(node)) return [node];
  return 'operands' in node ? node.operands.flatMap(wantedTerms) : [];
}

/** Whether a result's address is enough to tell if it matches. */
export function isAboutSites(node: QueryNode): boolean {
  if (node.kind === 'not') return isAboutSites(node.operand);
  return 'operands' in node ? node.operands.every(isAboutSites) : node.kind === 'site';
}

/** Whether it is only words side by side, with no operator. */
export function isPlain(node: QueryNode): boolean {
  return clausesOf(node).every((clause) => clause.kind === 'word' && !clause.field);
}
