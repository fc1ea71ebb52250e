import { asDataboundError, DataboundError } from '../core/errors.js';
import { toDate } from '../core/iso-dates.js';
import { callMethod } from '../descriptors/invoke.js';
import { fieldReader, orUndefined, readExact, readField, readMember } from '../descriptors/read.js';
import { BUILT_IN_FUNCTIONS, registeredFunctions } from './functions.js';
import { compileName, pageValuesWith, SPECIALS, warnIfAmbiguous } from './names.js';
import { parse } from './parse.js';
import { USES_ALL, USES_DATA, type Evaluator, type Scope } from './scope.js';
import type { Syntax } from './syntax.js';

export interface Expression {
  /** Never throws: a failure goes to the environment, and the value is `undefined`. */
  evaluate: Evaluator;
  /** `USES_*` bits. */
  uses: number;
  syntax: Syntax;
}

/** The operators take any values, as in JavaScript. Calling them numbers satisfies the compiler. */
type Operand = (scope: Scope) => number;

/** A `Date` compares with an ISO string by time, where JavaScript would say false both ways. */
function ordered(compare: (a: number, b: number) => boolean) {
  const time = (value: unknown): number => (toDate(value) ?? value) as number;
  return (left: Evaluator, right: Evaluator): Evaluator =>
    (scope) => {
      const a = left(scope);
      const b = right(scope);
      return a instanceof Date || b instanceof Date
        ? compare(time(a), time(b))
        : compare(a as number, b as number);
    };
}

const BINARY: Record<string, (left: Operand, right: Operand) => Evaluator> = {
  '??': (left, right) => (scope) => left(scope) ?? right(scope),
  '||': (left, right) => (scope) => left(scope) || right(scope),
  '&&': (left, right) => (scope) => left(scope) && right(scope),
  // oxlint-disable-next-line eqeqeq -- The language has JavaScript's loose equality.
  '==': (left, right) => (scope) => left(scope) == right(scope),
  // oxlint-disable-next-line eqeqeq -- As above.
  '!=': (left, right) => (scope) => left(scope) != right(scope),
  '===': (left, right) => (scope) => left(scope) === right(scope),
  '!==': (left, right) => (scope) => left(scope) !== right(scope),
  '<': ordered((a, b) => a < b),
  '<=': ordered((a, b) => a <= b),
  '>': ordered((a, b) => a > b),
  '>=': ordered((a, b) => a >= b),
  '+': (left, right) => (scope) => left(scope) + right(scope),
  '-': (left, right) => (scope) => left(scope) - right(scope),
  '*': (left, right) => (scope) => left(scope) * right(scope),
  '/': (left, right) => (scope) => left(scope) / right(scope),
  '%': (left, right) => (scope) => left(scope) % right(scope),
};

const UNARY: Record<string, (operand: Operand) => Evaluator> = {
  '!': (operand) => (scope) => !operand(scope),
  '-': (operand) => (scope) => -operand(scope),
  '+': (operand) => (scope) => +operand(scope),
};

/** The page's functions come before built-in ones, so that a new built-in never changes a page. */
function callFunction(scope: Scope, name: string, args: unknown[]): unknown {
  const values = pageValuesWith(scope, name);
  if (typeof readMember(values, name) === 'function') return callMethod(values, name, args);
  const registered = registeredFunctions().get(name);
  if (registered) return registered(...(args as never[]));
  if (Object.hasOwn(BUILT_IN_FUNCTIONS, name)) return BUILT_IN_FUNCTIONS[name]!(scope, ...(args as never[]));
  if (typeof readMember(scope.dataItem, name) === 'function') return callMethod(scope.dataItem, name, args);
  const known = [...Object.keys(BUILT_IN_FUNCTIONS), ...registeredFunctions().keys()].join(', ');
  throw new DataboundError(
    'unknown-function',
    `no function "${name}". Add it to the element's scope, or use one of: ${known}.`,
  );
}

/** How many items outwards `$parent.$parent…` reaches, or 0 for any other expression. */
function parentSteps(node: Syntax): number {
  if (node.kind === 'name') return node.name === '$parent' ? 1 : 0;
  const isParent = node.kind === 'member' && node.key.kind === 'literal' && node.key.value === '$parent';
  const steps = isParent ? parentSteps(node.object) : 0;
  return steps && steps + 1;
}

function outwards(steps: number, read: Evaluator): Evaluator {
  return steps ? outwards(steps - 1, (scope) => scope.outer && read(scope.outer)) : read;
}

/** Compiles text to a closure. `place` is how messages quote it, such as `{{ total }}`. */
export function compileExpression(source: string, place = `"${source}"`): Expression {
  let uses = USES_DATA;

  function name(word: string): Evaluator {
    const special = word[0] === '$' ? SPECIALS[word] : undefined;
    uses |= special?.[1] ?? 0;
    return special?.[0] ?? compileName(word, place);
  }

  function member(object: Syntax, key: Syntax): Evaluator {
    const holder = compile(object);
    if (key.kind !== 'literal' || typeof key.value !== 'string') {
      const computed = compile(key);
      // A key from data is matched exactly: in a look-up table, `a` is not `A`.
      return (scope) => {
        const [table, entry] = [holder(scope), computed(scope)];
        return table instanceof Map ? table.get(entry) : orUndefined(readExact(table, String(entry)));
      };
    }
    const steps = parentSteps(object);
    if (steps) {
      uses = USES_ALL;
      return outwards(steps, name(key.value));
    }
    const read = fieldReader(key.value, readField);
    const isItem = object.kind === 'name' && object.name === '$item';
    return (scope) => orUndefined(read(holder(scope), isItem ? scope.list.descriptor : undefined));
  }

  /** An operand that is taken as a number or a date. */
  function quantity(node: Syntax): Evaluator {
    const read = compile(node);
    if (node.kind !== 'name') return read;
    let checked: unknown;
    return (scope) => {
      if (checked !== scope.list.descriptor) warnIfAmbiguous(scope.list, node.name);
      checked = scope.list.descriptor;
      return read(scope);
    };
  }

  function list(nodes: Syntax[]): (scope: Scope) => unknown[] {
    const items = nodes.map(compile);
    return (scope) => items.map((item) => item(scope));
  }

  /** Arguments are spread before anything sees them, so constant ones can share an array. */
  function argumentList(nodes: Syntax[]): (scope: Scope) => unknown[] {
    const constants = nodes.flatMap((node) => (node.kind === 'literal' ? [node.value] : []));
    return constants.length === nodes.length ? () => constants : list(nodes);
  }

  function compile(node: Syntax): Evaluator {
    switch (node.kind) {
      case 'literal':
        return () => node.value;
      case 'name':
        return name(node.name);
      case 'array':
        return list(node.items);
      case 'object': {
        const values = list(node.entries.map(([, value]) => value));
        return (scope) => Object.fromEntries(values(scope).map((value, at) => [node.entries[at]![0], value]));
      }
      case 'member':
        return member(node.object, node.key);
      case 'call': {
        const args = argumentList(node.args);
        return (scope) => callFunction(scope, node.name, args(scope));
      }
      case 'method': {
        const [object, key, args] = [compile(node.object), compile(node.key), argumentList(node.args)];
        // Looked up once, because a filter may call it on 100,000 strings.
        const ofText = node.key.kind === 'literal' && readMember('', String(node.key.value));
        return (scope) => {
          const holder = object(scope);
          if (typeof holder === 'string' && typeof ofText === 'function')
            return ofText.apply(holder, args(scope));
          return holder === null || holder === undefined
            ? undefined
            : callMethod(holder, String(key(scope)), args(scope));
        };
      }
      case 'unary':
        return UNARY[node.operator]!(compile(node.operand) as Operand);
      case 'binary': {
        const operand = /^([-*/%]|[<>]=?)$/.test(node.operator) ? quantity : compile;
        return BINARY[node.operator]!(operand(node.left) as Operand, operand(node.right) as Operand);
      }
      case 'conditional': {
        const [test, yes, no] = [compile(node.test), compile(node.yes), compile(node.no)];
        return (scope) => (test(scope) ? yes(scope) : no(scope));
      }
    }
  }

  const syntax = parse(source);
  const root = compile(syntax);
  const evaluate: Evaluator = (scope) => {
    try {
      return root(scope);
    } catch (cause) {
      const { code, message } = asDataboundError(cause, 'expression-failed');
      scope.list.environment.fail(new DataboundError(code, `${place} failed: ${message}`, { cause }));
      return undefined;
    }
  };
  return { evaluate, uses, syntax };
}
