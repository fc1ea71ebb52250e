import { ReactiveElement, type CSSResult } from '@lit/reactive-element';
import { whenMarkupIsReady } from '../core/lookup.js';
import { asOwnChange } from './own-changes.js';
import { adoptStyles } from './styles/adopt.js';

/**
 * An element whose output is light DOM, so that the page's CSS, forms and labels work on it.
 * Its `styles` are adopted by whichever root it is in.
 */
export abstract class LightElement extends ReactiveElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const styles of (this.constructor as typeof LightElement).elementStyles)
      adoptStyles(this, styles as CSSResult);
  }

  protected override performUpdate(): void {
    asOwnChange(this, () => super.performUpdate());
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const parsed = whenMarkupIsReady(this.ownerDocument);
    return parsed ? parsed.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }
}
