/** A visitor's query, parsed once. Each provider translates this tree, never the text. */
export type QueryNode =
  | { kind: 'word'; text: string; field?: string }
  | { kind: 'prefix'; text: string; field?: string }
  | { kind: 'phrase'; text: string; field?: string }
  | { kind: 'site'; site: string }
  | { kind: 'not'; operand: QueryNode }
  /** Terms side by side. `match="any"` asks for one of them, and still applies every `not` and `site`. */
  | { kind: 'and'; operands: QueryNode[] }
  | { kind: 'or'; operands: QueryNode[] };
