import { ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';

/** Sent to the parent of a declaration that changed. It does not bubble. */
export const DECLARATION_CHANGED = 'x-declaration-changed';

/** A child that configures the element around it, and shows nothing itself. */
export abstract class DeclarationElement extends ReactiveElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, oldValue, options);
    this.parentElement?.dispatchEvent(new Event(DECLARATION_CHANGED));
  }
}
