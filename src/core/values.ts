export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function isPlainObject(value: unknown): value is Fields {
  return isObject(value) && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype;
}

export function isEmpty(value: unknown): value is null | undefined | '' {
  return value === null || value === undefined || value === '' || Number.isNaN(value);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

export function sameEntries(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((entry, at) => Object.is(entry, b[at]));
}

/** Keeps the latest result, and computes again only when an input differs. */
export function latestResult<Result>(): (inputs: readonly unknown[], compute: () => Result) => Result {
  let latest: { inputs: readonly unknown[]; result: Result } | undefined;
  return (inputs, compute) => {
    if (!latest || !sameEntries(inputs, latest.inputs)) latest = { inputs, result: compute() };
    return latest.result;
  };
}

/** Remembers results by key. The cache is bounded, because keys may come from data. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= 1000) results.clear();
      results.set(key, (result = compute(key)));
    }
    return result;
  };
}
