import { DataboundError } from '../core/errors.js';

export type Syntax =
  | { kind: 'literal'; value: unknown }
  | { kind: 'name'; name: string }
  | { kind: 'array'; items: Syntax[] }
  | { kind: 'object'; entries: [string, Syntax][] }
  | { kind: 'member'; object: Syntax; key: Syntax }
  | { kind: 'call'; name: string; args: Syntax[] }
  | { kind: 'method'; object: Syntax; key: Syntax; args: Syntax[] }
  | { kind: 'unary'; operator: string; operand: Syntax }
  | { kind: 'binary'; operator: string; left: Syntax; right: Syntax }
  | { kind: 'conditional'; test: Syntax; yes: Syntax; no: Syntax };

/** Text that is not an expression. `position` counts from 0, and from 1 in the message. */
export class ExpressionError extends DataboundError {
  constructor(
    problem: string,
    source: string,
    readonly position: number,
    code = 'bad-expression',
  ) {
    const excerpt = source.length > 120 ? `${source.slice(0, 120)}…` : source;
    super(code, `${problem} at position ${position + 1} in "${excerpt}".`);
  }
}
