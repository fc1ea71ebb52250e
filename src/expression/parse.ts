import { MAX_NESTING } from '../core/limits.js';
import { ExpressionError, type Syntax } from './syntax.js';
import { tokenize, type Token } from './tokenize.js';

/** Words from SQL and Visual Basic, and what stands for them here. */
const HABITS = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['like', 'like(text, part)'],
]);

/** Binary operators, loosest first. */
const PRECEDENCE = [
  ['??'],
  ['||'],
  ['&&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];

const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/** Turns the text of an expression into a syntax tree, or throws an `ExpressionError`. */
export function parse(source: string): Syntax {
  const tokens = tokenize(source);
  let at = 0;
  let depth = 0;

  const peek = (): Token => tokens[at]!;
  const take = (text: string): boolean => peek().text === text && ++at > 0;

  function fail(expected: string): never {
    const { text, position } = peek();
    const meant = HABITS.get(text.toLowerCase());
    throw new ExpressionError(
      meant
        ? `write ${meant} instead of "${text}"`
        : `expected ${expected} but found ${text ? `"${text}"` : 'the end'}`,
      source,
      position,
    );
  }

  function expect(text: string): void {
    if (!take(text)) fail(`"${text}"`);
  }

  function name(): string {
    return peek().kind === 'name' ? tokens[at++]!.text : fail('a name');
  }

  /** A chain such as `a.b.c` or `a + b + c` nests as deeply as brackets do, so both count. */
  function deepen(): void {
    if (++depth <= MAX_NESTING) return;
    throw new ExpressionError(
      `nesting passes the limit of ${MAX_NESTING}`,
      source,
      peek().position,
      'too-deep',
    );
  }

  function nested(read: () => Syntax): Syntax {
    const outerDepth = depth;
    deepen();
    const node = read();
    depth = outerDepth;
    return node;
  }

  function listUntil<Entry>(closer: string, entry: () => Entry): Entry[] {
    const entries: Entry[] = [];
    while (!take(closer)) {
      entries.push(entry());
      if (peek().text !== closer && !take(',')) fail(`"," or "${closer}"`);
    }
    return entries;
  }

  const inner = (): Syntax => nested(pipeline);
  const args = (): Syntax[] | undefined => (take('(') ? listUntil(')', inner) : undefined);

  function objectEntry(): [string, Syntax] {
    const key = peek().kind === 'literal' ? String(tokens[at++]!.value) : name();
    expect(':');
    return [key, inner()];
  }

  function primary(): Syntax {
    if (peek().kind === 'literal') return { kind: 'literal', value: tokens[at++]!.value };
    if (take('[')) return { kind: 'array', items: listUntil(']', inner) };
    if (take('{')) return { kind: 'object', entries: listUntil('}', objectEntry) };
    if (take('(')) {
      const node = inner();
      expect(')');
      return node;
    }
    const word = peek().kind === 'name' ? name() : fail('a value');
    if (KEYWORDS.has(word)) return { kind: 'literal', value: KEYWORDS.get(word) };
    const given = args();
    return given ? { kind: 'call', name: word, args: given } : { kind: 'name', name: word };
  }

  function memberKey(): Syntax | undefined {
    const isDotted = take('.') || (take('?.') && peek().text !== '[');
    if (isDotted) return { kind: 'literal', value: name() };
    if (!take('[')) return undefined;
    const key = inner();
    expect(']');
    return key;
  }

  function unary(): Syntax {
    const operator = peek().text;
    if (take('!') || take('-') || take('+')) return { kind: 'unary', operator, operand: nested(unary) };
    let object = primary();
    for (let key = memberKey(); key; key = memberKey()) {
      deepen();
      const given = args();
      object = given ? { kind: 'method', object, key, args: given } : { kind: 'member', object, key };
    }
    return object;
  }

  function binary(loosest: number): Syntax {
    let left = unary();
    for (;;) {
      const operator = peek().text;
      const level = PRECEDENCE.findIndex((operators) => operators.includes(operator));
      if (level < loosest) return left;
      at++;
      left = { kind: 'binary', operator, left, right: nested(() => binary(level + 1)) };
      deepen();
    }
  }

  function conditional(): Syntax {
    const test = binary(0);
    if (!take('?')) return test;
    const yes = inner();
    expect(':');
    return { kind: 'conditional', test, yes, no: nested(conditional) };
  }

  function pipeline(): Syntax {
    let node = conditional();
    while (take('|')) {
      deepen();
      node = { kind: 'call', name: name(), args: [node, ...(args() ?? [])] };
    }
    return node;
  }

  const root = pipeline();
  return peek().kind === 'end' ? root : fail('an operator');
}
