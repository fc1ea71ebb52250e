import { DataboundError } from '../core/errors.js';
import { toText } from '../core/text.js';
import type { Expression } from '../expression/compile.js';
import type { Evaluator, Scope } from '../expression/scope.js';
import { bindCode } from './bind-code.js';
import { attributePart, booleanPart, propertyPart, safeUrl } from './parts/attributes.js';
import { checkBindingTarget, cssEscaper, isUrlTarget, keptOnHost, urlEscaper } from './safety.js';
import type { Part } from './template.js';

/** What compiling an attribute needs from the template around it. */
export interface ExpressionReader {
  split(text: string): string[];
  expression(source: string): Expression;
}

const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** A lone expression keeps its value's type. Several pieces make text. */
export function compileValue(pieces: string[], reader: ExpressionReader, kind?: 'url' | 'css'): Evaluator {
  if (pieces.length === 3 && !`${pieces[0]}${pieces[2]}`.trim())
    return reader.expression(pieces[1]!).evaluate;
  let fixedText = '';
  const writers = pieces.map((piece, at): Evaluator => {
    if (at % 2 === 0) {
      fixedText += piece;
      return () => piece;
    }
    const { evaluate, syntax } = reader.expression(piece);
    const isEncoded = syntax.kind === 'call' && syntax.name === 'url';
    const escape =
      kind === 'css'
        ? cssEscaper(fixedText)
        : kind && !isEncoded
          ? urlEscaper(fixedText, pieces[at + 1]!, at === 1 && !fixedText)
          : toText;
    return (scope) => escape(evaluate(scope));
  });
  const join = (scope: Scope): string => writers.reduce((text, write) => text + write(scope), '');
  // In `/{{ a }}/{{ b }}`, an empty `a` would turn `b` into a host name.
  const isRooted = kind === 'url' && /^\/(?!\/)/.test(pieces[0]!);
  if (isRooted) return (scope) => join(scope).replace(/^\/+/, '/');
  const namesHost = kind === 'url' && pieces[0]!.includes('//');
  return namesHost ? (scope) => keptOnHost(join(scope), pieces[0]!, pieces[2] ?? '') : join;
}

function compileAttribute(element: Element, attribute: Attr, reader: ExpressionReader): Part | undefined {
  // A nested list may name the very marks that are in use.
  if (attribute.name === 'delimiters') return undefined;
  const pieces = reader.split(attribute.value);
  const prefix = /^[.?]/.exec(attribute.name)?.[0];
  if (pieces.length === 1 && !prefix) return undefined;
  if (pieces.length === 1) {
    throw new DataboundError(
      'bad-template',
      `${attribute.name}="${attribute.value}" has no expression. Put the value in delimiters.`,
    );
  }
  const bare = prefix ? attribute.name.slice(1) : attribute.name;
  const name = prefix === '.' ? camelCase(bare) : bare;
  checkBindingTarget(element, name);
  const isUrl = prefix !== '?' && isUrlTarget(element, name);
  const value = compileValue(pieces, reader, isUrl ? 'url' : name === 'style' ? 'css' : undefined);
  const evaluate = isUrl ? safeUrl(value, element, name) : value;
  element.removeAttributeNode(attribute);
  if (prefix === '?') return booleanPart(name, evaluate);
  // A select has no `value` attribute, but authors write one.
  const isProperty = prefix === '.' || (name === 'value' && element.localName === 'select');
  return isProperty ? propertyPart(name, evaluate) : attributePart(attribute, evaluate);
}

/** The parts for an element's attributes, in the order in which they must be written. */
export function compileAttributes(element: Element, reader: ExpressionReader): Part[] {
  // As a submit button it would also be the one that Enter presses in a surrounding form.
  if (element.matches('button[data-command]')) element.setAttribute('type', 'button');
  // A range's `.value` is clamped by its `max`, so properties come after attributes.
  const attributes = [...element.attributes].sort(
    (a, b) => Number(a.name[0] === '.') - Number(b.name[0] === '.'),
  );
  const isBound = element.hasAttribute('bind');
  const parts = attributes.flatMap((attribute) => compileAttribute(element, attribute, reader) ?? []);
  return isBound ? [...parts, bindCode().bindPart] : parts;
}
