import { sameEntries } from '../../core/values.js';

export type Native = HTMLOptionElement | HTMLInputElement;

/** What a choice asks of its control. */
export interface Chooser {
  natives(): Native[];
  /** The values that the markup asks for, to which a form's reset goes back. */
  defaults(): string[];
  isMultiple(): boolean;
  /** Whether the first item stands in when no other is chosen, as in a drop-down. */
  needsOne(): boolean;
  onChange(): void;
}

const isChosen = (native: Native): boolean => ('checked' in native ? native.checked : native.selected);

const valuesOf = (natives: Native[]): string[] => natives.map(({ value }) => value);

/**
 * The values that a control should have, whether or not it has items for them yet. It finds the
 * user's changes by looking at the native controls, so it is right before any listener has run.
 */
export class Choice {
  /** Who chose last. */
  origin: 'markup' | 'code' | 'user' = 'markup';
  #wanted: string[] = [];
  /** What the native controls had when last seen. Unknown while a render changes them. */
  #shown?: string[] = [];
  readonly #chooser: Chooser;

  constructor(chooser: Chooser) {
    this.#chooser = chooser;
  }

  get wanted(): string[] {
    return this.origin === 'markup' ? this.#chooser.defaults() : this.#wanted;
  }

  /** Takes in what the user did since `show()`, and returns the values on show. */
  read(): string[] {
    const natives = this.#chooser.natives();
    const chosen = valuesOf(natives.filter(isChosen));
    if (this.#shown && !sameEntries(chosen, this.#shown)) {
      const offered = new Set(valuesOf(natives));
      // Items that a filter hides are still chosen when they come back.
      const unseen = this.#chooser.isMultiple() ? this.wanted.filter((value) => !offered.has(value)) : [];
      this.#wanted = [...chosen, ...unseen];
      this.#shown = chosen;
      this.origin = 'user';
      this.#chooser.onChange();
    }
    return [...chosen];
  }

  /** Until the next `show()`, a change to the native controls is not the user's. */
  hold(): void {
    this.read();
    this.#shown = undefined;
  }

  /** Without values, it goes back to the defaults. */
  set(values?: string[], origin: Choice['origin'] = values ? 'code' : 'markup'): void {
    this.origin = origin;
    this.#wanted = values ?? [];
    this.show();
  }

  /** Writes the choice to the native controls. */
  show(): void {
    const chooser = this.#chooser;
    const natives = chooser.natives();
    const matching = (values: string[]): Native[] => {
      const set = new Set(values);
      return natives.filter(({ value }) => set.has(value)).slice(0, chooser.isMultiple() ? undefined : 1);
    };
    const defaults = matching(chooser.defaults());
    if (!defaults.length && chooser.needsOne())
      defaults.push(...natives.filter(({ disabled }) => !disabled).slice(0, 1));
    const found = matching(this.wanted);
    // A value from code that has no item leaves the control blank, rather than pass for another.
    const fallsBack = !found.length && this.origin !== 'code' && !chooser.isMultiple();
    const [initial, chosen] = [new Set(defaults), new Set(fallsBack ? defaults : found)];

    for (const native of natives) {
      const state = 'checked' in native ? 'checked' : 'selected';
      native.toggleAttribute(state, initial.has(native));
      if (isChosen(native) !== chosen.has(native)) Object.assign(native, { [state]: chosen.has(native) });
    }
    // A drop-down answers the loss of its selected option by choosing another.
    const select = natives[0]?.closest('select');
    if (select && !chosen.size) select.selectedIndex = -1;
    this.#shown = valuesOf(natives.filter(isChosen));
    chooser.onChange();
  }
}
