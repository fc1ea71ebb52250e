import { DataboundError } from '../core/errors.js';
import type { Fields } from '../core/values.js';
import { readMember } from './read.js';
import { getTypeDescriptor } from './registry.js';

/** Calls a method of any record, with arguments in order or by their declared names. */
export function invokeMethod(
  instance: unknown,
  name: string,
  args: readonly unknown[] | Fields = [],
): unknown {
  const method = readMember(instance, name);
  if (typeof method !== 'function') {
    throw new DataboundError('unknown-function', `the value has no method "${name}". Check the spelling.`);
  }
  if (Array.isArray(args)) return method.apply(instance, args);
  const declared = getTypeDescriptor(instance).methods.find((candidate) => candidate.name === name);
  const names = declared?.parameters?.map((parameter) => parameter.name) ?? [];
  const stray = Object.keys(args).find((given) => !names.includes(given));
  if (stray !== undefined) {
    throw new DataboundError(
      'unknown-parameter',
      `${name}() declares no parameter "${stray}". Pass an array.`,
    );
  }
  return method.apply(
    instance,
    names.map((parameter) => (args as Fields)[parameter]),
  );
}
