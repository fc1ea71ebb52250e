import { toText } from '../core/text.js';

const wantedValues = new WeakMap<HTMLSelectElement, string[]>();

function apply(select: HTMLSelectElement): void {
  const wanted = wantedValues.get(select) ?? [];
  if (select.multiple) for (const option of select.options) option.selected = wanted.includes(option.value);
  else select.value = wanted[0] ?? '';
}

/** Selects by value, and goes on doing so as options arrive or change. */
export function chooseOptions(select: HTMLSelectElement, value: unknown): void {
  if (!wantedValues.has(select)) {
    // The observer is reachable only from the select, so the two are collected together.
    new MutationObserver(() => apply(select)).observe(select, {
      childList: true,
      subtree: true,
      attributeFilter: ['value'],
    });
    select.addEventListener('change', () =>
      wantedValues.set(
        select,
        Array.from(select.selectedOptions, (option) => option.value),
      ),
    );
  }
  wantedValues.set(
    select,
    [value ?? []].flat().map((entry) => toText(entry)),
  );
  apply(select);
}
