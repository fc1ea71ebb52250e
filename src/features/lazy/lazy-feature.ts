import type { BoundList } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';

/** Stands in for a feature whose code loads when a list first wants it. The list waits for it. */
export class LazyFeature<Loaded extends Feature & { dispose?(): void }> implements Feature {
  /** The feature, while it is wanted and its code is here. */
  current?: Loaded;
  readonly #list: BoundList;
  readonly #isWanted: () => unknown;
  readonly #load: () => Promise<Loaded>;
  #loading?: Promise<void>;
  #leave?: () => void;

  constructor(list: BoundList, isWanted: () => unknown, load: () => Promise<Loaded>) {
    this.#list = list;
    this.#isWanted = isWanted;
    this.#load = load;
    list.join(this);
  }

  whenReady(): Promise<void> | undefined {
    if (this.current && !this.#isWanted()) this.#drop();
    return this.current || !this.#isWanted() ? undefined : this.load();
  }

  /** Starts on the code before a bind asks for it. */
  load(): Promise<void> {
    this.#loading ??= this.#load().then((feature) => {
      this.current = feature;
      this.#leave = this.#list.join(feature);
    });
    return this.#loading;
  }

  #drop(): void {
    this.#leave!();
    this.current!.dispose?.();
    this.current = undefined;
    this.#loading = undefined;
  }
}
