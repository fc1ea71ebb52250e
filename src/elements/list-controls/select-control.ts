import { h, setAttributes } from '../../core/dom.js';
import { toText } from '../../core/text.js';
import { ChoiceControl } from './choice-control.js';

/** A list control that is one native `<select>`. `group-by` gives it `<optgroup>` elements. */
export abstract class SelectControl extends ChoiceControl {
  /** @internal */
  override afterRender(): void {
    for (const [group, items] of Map.groupBy(this.items, (item) => item.group)) {
      const label = toText(group?.key);
      if (!label) continue;
      const element = h('optgroup', { label });
      items[0]!.first.before(element);
      for (const { first } of items) element.append(first);
    }
    super.afterRender();
  }

  protected override startRender(): void {
    super.startRender();
    // A render needs its rows to be siblings.
    for (const group of this.box.querySelectorAll('optgroup')) {
      while (group.firstChild) group.before(group.firstChild);
      group.remove();
    }
  }

  protected override createBox(): HTMLElement {
    return h('select');
  }

  protected override createItem(): HTMLElement {
    return h('option');
  }

  protected override fillItem(option: HTMLElement, value: string, disabled: boolean): void {
    setAttributes(option, { value, disabled });
  }

  protected override looksEmpty(): boolean {
    return false;
  }

  protected override boxAttributes(): ReturnType<ChoiceControl['boxAttributes']> {
    const { name, required, disabled, multiple } = this;
    return { ...super.boxAttributes(), name: name || null, required, disabled, multiple };
  }

  protected override natives(): HTMLOptionElement[] {
    return [...this.box.querySelectorAll('option')];
  }
}
