import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ProblemsController } from '../../../base/problems.js';
import { TranslatedElement } from '../../../base/translated-element.js';

/**
 * A button that opens a modal search with instant results, as Ctrl+K, Command+K and `/` do too.
 * Given a `<button>` as its child, it uses that. Its `<template>` children are the slots of `<x-search-results>`.
 * @tag x-search-dialog
 * @slot item - One result. The arrow keys move through its links.
 * @slot status - Above the results. Its item is the response, with the positions `first` and `last`.
 * @slot suggestion - One corrected query, as `{ query, url }`.
 * @slot empty - Shown when a search finds nothing.
 * @slot header - Above the results.
 * @slot footer - Below the results.
 */
export class SearchDialog extends TranslatedElement {
  /** The id of the `<x-search-provider>`. By default the one around it, or the only one. */
  @property() provider = '';

  /** The text of the button, and the name of the dialog. By default "Search". */
  @property() label = '';

  /** The hint in the empty input. By default the label. */
  @property() placeholder = '';

  /** @internal What it asks of its provider. */
  readonly instant = true;
  /** @internal */
  readonly sections = true;
  /** @internal */
  readonly problems = new ProblemsController(this, () => this.requestUpdate());
  /** The launcher does all of the work. It loads with the element. */
  #loading?: Promise<void>;

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#loading ??= this.#load();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  /** Keys that come before the launcher are kept for it. */
  async #load(): Promise<void> {
    const keys: KeyboardEvent[] = [];
    const keep = (event: KeyboardEvent): void => {
      keys.push(event);
      // The browser has uses of its own for both shortcuts, which would take the focus away.
      const isShortcut =
        event.ctrlKey || event.metaKey
          ? event.key === 'k'
          : event.key === '/' && event.target === document.body;
      if (isShortcut) event.preventDefault();
    };
    document.addEventListener('keydown', keep);
    try {
      new (await import('./launcher.js')).Launcher(this).catchUp(keys);
    } catch (error) {
      this.problems.report(error);
    }
    document.removeEventListener('keydown', keep);
  }
}
