import { DataboundError } from '../core/errors.js';
import type { Fields } from '../core/values.js';
import { readMember } from './read.js';
import { getTypeDescriptor } from './registry.js';

export function callMethod(instance: unknown, name: string, args: readonly unknown[]): unknown {
  const method = readMember(instance, name);
  if (typeof method === 'function') return method.apply(instance, args);
  throw new DataboundError('unknown-function', `the value has no method "${name}". Check the spelling.`);
}

/** Arguments that are given by name, in the order in which the method declares them. */
function inDeclaredOrder(instance: unknown, name: string, args: Fields): unknown[] {
  const declared = getTypeDescriptor(instance).methods.find((candidate) => candidate.name === name);
  const names = declared?.parameters?.map((parameter) => parameter.name) ?? [];
  const stray = Object.keys(args).find((given) => !names.includes(given));
  if (stray !== undefined && typeof readMember(instance, name) === 'function') {
    throw new DataboundError(
      'unknown-parameter',
      `${name}() declares no parameter "${stray}". Pass an array.`,
    );
  }
  return names.map((parameter) => args[parameter]);
}

/** Calls a method of any record, with arguments in order or by their declared names. */
export function invokeMethod(
  instance: unknown,
  name: string,
  args: readonly unknown[] | Fields = [],
): unknown {
  return callMethod(
    instance,
    name,
    Array.isArray(args) ? args : inDeclaredOrder(instance, name, args as Fields),
  );
}
