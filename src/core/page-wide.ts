/** State that every copy of the package on a page shares, so that loading it twice is harmless. */
export function pageWide<State>(name: string, create: () => State): () => State {
  const key = Symbol.for(`databound.${name}`);
  let state: State | undefined;
  return () => (state ??= (globalThis as Record<symbol, State>)[key] ??= create());
}
