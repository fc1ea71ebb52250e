import { ExpressionError } from './syntax.js';

export interface Token {
  kind: 'literal' | 'name' | 'symbol' | 'end';
  text: string;
  position: number;
  value?: unknown;
}

const TOKEN =
  /((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([\p{ID_Start}$_][\p{ID_Continue}$]*)|('(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*")|([=!]==?|[<>]=?|&&|\|\||\?\?|\?\.(?!\d)|[-+*/%!?:.,|()[\]{}])|\S/gsu;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

function unquote(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(
      /\\(u[\da-fA-F]{4}|u\{(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}|x[\da-fA-F]{2}|.)/gs,
      (_, escape: string) =>
        escape[1]
          ? String.fromCodePoint(parseInt(escape.replace(/[ux{]/g, ''), 16))
          : (ESCAPES[escape] ?? escape),
    );
}

function strayProblem(character: string): string {
  if (character === '=') return 'there is no assignment; compare with == instead of "="';
  return `'"`.includes(character) ? 'a quote is never closed' : `unexpected "${character}"`;
}

export function tokenize(source: string): Token[] {
  const tokens = Array.from(source.matchAll(TOKEN), (match): Token => {
    const [text, number, name, quoted, symbol] = match;
    const position = match.index;
    if (number || quoted)
      return { kind: 'literal', text, position, value: quoted ? unquote(quoted) : Number(number) };
    if (name || symbol) return { kind: name ? 'name' : 'symbol', text, position };
    throw new ExpressionError(strayProblem(text), source, position);
  });
  return [...tokens, { kind: 'end', text: '', position: source.length }];
}
