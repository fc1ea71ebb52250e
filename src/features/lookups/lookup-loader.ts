import type { BoundList } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import type { Scene } from '../../binding/list-renderer.js';
import type { LookupSources } from './lookup-sources.js';

/** Loads the code for look-ups once a field declares one, or an expression calls `lookup()`. */
export class LookupLoader implements Feature {
  readonly #list: BoundList;
  #sources?: LookupSources;
  #loading?: Promise<unknown>;

  constructor(list: BoundList) {
    this.#list = list;
    list.environment.lookUp = (key, sourceId): unknown => this.#load()?.recordOf(key, sourceId);
  }

  shapeScene(scene: Scene): void {
    // As after `reload()`.
    if (scene.stale.records === 'all') this.#sources?.retry();
    const { descriptor, containers } = this.#list;
    const ids = descriptor?.properties.flatMap(({ attributes }) => attributes?.lookup || []);
    if (!ids?.length) return;
    const isReady = this.#load()?.prepare(ids);
    // The first rows wait, or they would show keys for a moment, and in the keys' order.
    if (!isReady && this.#list.isLoading && !containers.length) scene.records = null;
  }

  disconnect(): void {
    this.#sources?.release();
  }

  #load(): LookupSources | undefined {
    this.#loading ??= import('./lookup-sources.js').then(({ LookupSources }) => {
      this.#sources = new LookupSources(this.#list);
    });
    this.#list.waitFor(this.#loading);
    return this.#sources;
  }
}
