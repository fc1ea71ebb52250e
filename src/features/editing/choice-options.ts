import type { ItemContainer } from '../../base/item-container.js';
import { toText } from '../../core/text.js';
import { sameEntries } from '../../core/values.js';
import { findProperty, getProperty } from '../../descriptors/read.js';
import { declaredDescriptorOf } from '../../descriptors/registry.js';
import type { FieldChoice } from '../../expression/scope.js';
import { boundControls } from '../../template/extract.js';
import { chooseOptions } from '../../template/select-value.js';
import { choicesOf } from '../fields/choices.js';

/** The drop-downs whose options come from their field, with the values and texts that each has. */
const filled = new WeakMap<HTMLSelectElement, readonly string[]>();

function fillSelect(
  select: HTMLSelectElement,
  choices: readonly FieldChoice[],
  wanted: unknown,
  stored: unknown,
): void {
  const offered = new Map(choices.map(({ value, text }) => [toText(value), text]));
  // A key that cannot be found stays a choice, or opening the editor would be enough to lose it.
  const unknown = [stored, wanted]
    .flat()
    .map((value) => toText(value))
    .filter((value) => value && !offered.has(value));
  const entries = [...new Set(select.multiple ? unknown : ['', ...unknown])]
    .map((value) => [value, value])
    .concat([...offered]);
  const signature = entries.flat();
  if (sameEntries(signature, filled.get(select) ?? [])) return;
  filled.set(select, signature);
  const options = new DocumentFragment();
  for (const [value, text] of entries) options.append(new Option(text, value));
  select.replaceChildren(options);
  Object.assign(select, { exampleValue: select.multiple ? [choices[0]?.value] : choices[0]?.value });
  chooseOptions(select, wanted ?? '');
}

/** Gives each bound `<select>` with no options of its own those of its field's `options` or `lookup`. */
export function fillChoices(item: ItemContainer): void {
  const { list, dataItem, draft } = item;
  if (!item.find('select[bind]')) return;
  for (const [path, [select]] of boundControls(item)) {
    if (!(select instanceof HTMLSelectElement) || (select.length && !filled.has(select))) continue;
    const field =
      findProperty(list.descriptor, path) ?? findProperty(declaredDescriptorOf(list.records[0]), path);
    const choices = choicesOf(list, field);
    const stored = getProperty(dataItem, path);
    if (choices) fillSelect(select, choices, draft?.has(path) ? draft.get(path) : stored, stored);
  }
}
