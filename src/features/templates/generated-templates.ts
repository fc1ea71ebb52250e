import type { ItemType } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { translatorOf } from '../../core/languages.js';
import { latestResult } from '../../core/values.js';
import type { Template } from '../../template/template.js';
import { DEFAULT_TEMPLATES } from './default-templates.js';

/** How to generate the template of one slot. */
export interface Recipe {
  /** Everything that `make` reads. While it stays the same, so do the template and its rows. */
  inputs: readonly unknown[];
  make(): Template | undefined;
}

/** Gives the recipe for a slot, or nothing if the author's `own` template or the default is to serve as it is. */
export type RecipeFinder = (type: ItemType, own: Template | undefined) => Recipe | undefined;

/** Supplies each slot of a list with a template: a generated one, else the author's, else the default. */
export class GeneratedTemplates {
  readonly #list: BoundList;
  readonly #recipeFor: RecipeFinder;
  readonly #latest: Partial<Record<ItemType, ReturnType<typeof latestResult<Template | undefined>>>> = {};

  constructor(list: BoundList, recipeFor: RecipeFinder) {
    this.#list = list;
    this.#recipeFor = recipeFor;
  }

  get(type: ItemType): Template | undefined {
    const own = this.#list.slots.get(type);
    const standIn = own ? undefined : this.#standInFor(type);
    if (standIn) return this.get(standIn);
    const recipe = this.#recipeFor(type, own);
    if (!recipe) return own ?? DEFAULT_TEMPLATES[type];
    // Its buttons and headers are written in one language.
    const language = translatorOf(this.#list.environment.culture ?? '');
    return (this.#latest[type] ??= latestResult())([own, language, ...recipe.inputs], recipe.make);
  }

  /** The slot whose template serves for one that the author left out. */
  #standInFor(type: ItemType): ItemType | undefined {
    if (type === 'selected-item' || type === 'alternating-item') return 'item';
    return type === 'insert-item' && this.#list.slots.get('edit-item') ? 'edit-item' : undefined;
  }
}
