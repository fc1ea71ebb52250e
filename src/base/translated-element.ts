import { whenTranslated } from '../core/languages.js';
import { LightElement } from './light-element.js';

/** An element with built-in texts, which waits for its language so that a visitor sees no English first. */
export abstract class TranslatedElement extends LightElement {
  protected override scheduleUpdate(): void | Promise<unknown> {
    const translated = whenTranslated(this);
    return translated ? translated.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }
}
